// Each TA has a copy of the board in a room of their own, since only an ordinary message can be edited later.
import { faultFields } from '../../src/reply/log.js';
import type { MessageRef, Undelivered } from '../../src/reply/messenger.js';
import { courseSettings } from '../../src/store/queries/courses.js';
import { type BoardRow, boardsSince, dropBoard, saveBoard } from '../../src/store/queries/offices.js';
import type { Context } from '../shared/command.js';
import { board, snapshot } from './board.js';
import { placeOver } from './card.js';

/** After this a board stops, so that somebody who is no longer a TA does not go on seeing the queue. */
const LIFE_MS = 12 * 60 * 60 * 1000;

/** The courses whose boards are being edited, and for each the latest change that they do not show yet. */
const editing = new Map<string, Context | undefined>();

function liveBoards({ store, actor, now }: Context): Promise<BoardRow[]> {
  return boardsSince(store, actor, now() - LIFE_MS);
}

export async function ownBoard(context: Context): Promise<MessageRef | undefined> {
  return (await liveBoards(context)).find(({ user_id }) => user_id === context.actor.user);
}

export async function openBoard(context: Context): Promise<MessageRef | Undelivered> {
  const { store, actor, request } = context;
  const messenger = context.messenger(actor.platform);
  const content = board(await snapshot(context), actor.user);
  const old = await ownBoard(context);
  const edited = old && (await messenger.edit(old, content));
  if (edited && !('failure' in edited && edited.failure === 'gone')) return edited;
  const { channel = request.channel ?? '' } = await courseSettings(store, actor);
  const room = await messenger.openRoom(channel, [actor.user], 'The queue');
  const posted = 'failure' in room ? room : await messenger.post(room.channel, content);
  if (!('failure' in posted)) await saveBoard(store, actor, posted, context.now());
  return posted;
}

/** Nobody waits for it, and a rush of changes becomes a few edits, in order. */
export function refreshBoards(context: Context): void {
  if (context.request.unpaged) return;
  const course = `${context.actor.platform}:${context.actor.course}`;
  const isUnderWay = editing.has(course);
  editing.set(course, context);
  if (!isUnderWay) void editUntilCurrent(course);
}

async function editUntilCurrent(course: string): Promise<void> {
  for (let context = editing.get(course); context; context = editing.get(course)) {
    const { log } = context;
    editing.set(course, undefined);
    await editBoards(context).catch((fault: unknown) =>
      log.warn(faultFields(fault), 'A board was not brought up to date'),
    );
  }
  editing.delete(course);
}

async function editBoards(context: Context): Promise<void> {
  const { store, actor } = context;
  // A board that was clicked is left to the reply, which also says what the click did.
  const rows = (await liveBoards(context)).filter((each) => placeOver(context, each) === 'in-place');
  if (rows.length === 0) return;
  const queue = await snapshot(context);
  for (const row of rows) {
    const edited = await context.messenger(actor.platform).edit(row, board(queue, row.user_id));
    if ('failure' in edited && edited.failure === 'gone') await dropBoard(store, { ...actor, user: row.user_id });
  }
}
