// Taking students off the queue, and letting them go.
import { helpedBy, queueOf } from '../../src/course/queue.js';
import { paragraph } from '../../src/reply/blocks.js';
import type { Undelivered } from '../../src/reply/messenger.js';
import type { Block } from '../../src/reply/reply.js';
import { at } from '../../src/simplex/lists.js';
import { courseSettings } from '../../src/store/queries/courses.js';
import {
  deleteQuestion,
  putBackQuestion,
  type Question,
  setCard,
  takeQuestion,
} from '../../src/store/queries/questions.js';
import { mention, studentOf, studentsOf, yourRoom } from '../../src/wording/office/board.js';
import type { Context } from '../shared/command.js';
import { card, cardBody, closeCard } from './card.js';

/** `shown` was first on the board that was clicked. If this TA has them already it was a double click. */
export async function takeNext(context: Context, waiting: readonly Question[], shown?: string): Promise<Block[]> {
  const { store, actor } = context;
  const isRepeat = async (): Promise<boolean> =>
    shown !== undefined && helpedBy(await queueOf(store, actor), actor.user).some(({ id }) => id === shown);
  for (const { id } of waiting) {
    if (await isRepeat()) return [];
    const question = await takeQuestion(store, id, { id: actor.user, name: actor.name });
    if (question) return meet(context, [question]);
  }
  return (await isRepeat()) ? [] : meet(context, []);
}

/** Passes over any that another TA gets first. */
export async function takeAll(context: Context, wanted: readonly Question[]): Promise<Block[]> {
  const { store, actor } = context;
  const taken: Question[] = [];
  for (const { id } of wanted) {
    const question = await takeQuestion(store, id, { id: actor.user, name: actor.name });
    if (question) taken.push(question);
  }
  return meet(context, taken);
}

/** Brings the TA and the students together, and says how it went. */
async function meet(context: Context, taken: readonly Question[]): Promise<Block[]> {
  if (taken.length === 0) return [paragraph('There was nobody to take: they have left, or another TA has them.')];
  const room = await openRoom(context, taken);
  if ('failure' in room) return withoutRoom(context, taken, room);

  return [paragraph('You are helping ', ...studentsOf(taken), ' in ', yourRoom(room.channel), '.')];
}

async function openRoom(context: Context, taken: readonly Question[]): Promise<{ channel: string } | Undelivered> {
  const { store, actor, request } = context;
  const messenger = context.messenger(actor.platform);
  const { channel = at(taken, 0).channel ?? request.channel ?? '' } = await courseSettings(store, actor);
  const users = [actor.user, ...taken.map(({ student }) => student.user)];
  const room = await messenger.openRoom(channel, users, `Help for ${taken.map(({ name }) => name).join(', ')}`);
  if ('failure' in room) return room;
  for (const question of taken) {
    const posted = await messenger.post(room.channel, await card(context, question));
    if ('failure' in posted) return posted;
    await setCard(store, question.id, posted);
  }
  return room;
}

async function withoutRoom(context: Context, taken: readonly Question[], { remedy }: Undelivered): Promise<Block[]> {
  const lines = [
    paragraph('You are helping ', ...studentsOf(taken), `, but I could not open a room. ${remedy}`),
    paragraph('Their work is under “Open a card” below.'),
  ];
  for (const question of taken) lines.push(await tell(context, question));
  return lines;
}

/** By DM, and failing that with a line where they asked, which shows nothing of their work. */
async function tell(context: Context, question: Question): Promise<Block> {
  const { actor } = context;
  const messenger = context.messenger(actor.platform);
  const ready = [mention({ id: actor.user, name: actor.name }), ' is ready to help you. '];
  const again = 'Run /lp ask in the course to see your card as it is now.';
  const body = [paragraph(...ready, again), ...(await cardBody(context, question))];
  const sent = await messenger.postToUser(question.student.user, { body });
  if (!('failure' in sent)) return paragraph('I sent ', studentOf(question), ' their card by DM.');
  const line = { body: [paragraph(studentOf(question), ', ', ...ready, again)] };
  const posted = question.channel === undefined ? sent : await messenger.post(question.channel, line);
  const instead = 'failure' in posted ? 'Tell them yourself to run /lp ask.' : 'I left them a line where they asked.';
  return paragraph('I could not DM ', studentOf(question), `. ${sent.remedy} ${instead}`);
}

export async function putBack(context: Context, questions: readonly Question[]): Promise<Block[]> {
  for (const question of questions) {
    await putBackQuestion(context.store, question.id);
    await closeCard(context, question, 'This question is back in the queue, at its old place.');
  }
  return [questions.length === 0 ? NOBODY : paragraph('Back in the queue: ', ...studentsOf(questions), '.')];
}

export async function finish(context: Context, questions: readonly Question[]): Promise<Block[]> {
  for (const question of questions) {
    await deleteQuestion(context.store, question.id);
    await closeCard(context, question, 'This question is done. /lp resume goes on with your practice.');
  }
  return [questions.length === 0 ? NOBODY : paragraph('Done with ', ...studentsOf(questions), '.')];
}

const NOBODY: Block = paragraph('You are not helping anybody just now.');
