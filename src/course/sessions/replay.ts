import { LRUCache } from 'lru-cache';
import { at } from '../../simplex/lists.js';
import { entrySign } from '../../simplex/row.js';
import { start } from '../../simplex/start.js';
import type { Cell } from '../../simplex/tableau.js';
import type { Session, Setup } from '../../store/queries/sessions.js';
import { isWhole } from '../../tutor/judge.js';
import { isMistake, type LogEntry } from '../../tutor/session/log.js';
import { choiceOf } from '../../tutor/session/names.js';
import { opening, type Position, positionAfter } from '../../tutor/session/position.js';

/** A session at one revision. */
export interface Moment {
  /** With its log cut off at this revision. */
  readonly session: Session;
  readonly position: Position;
  /** The entry that led here, and where it was made. */
  readonly last?: { readonly entry: LogEntry; readonly from: Position };
}

/** Where the first `length` entries of a log lead. The `time` of the last of them shows that it is the same log. */
interface Bookmark {
  readonly length: number;
  readonly time: number;
  readonly position: Position;
}

/** A longer log is bookmarked. Replaying hundreds of pivots at every click would keep everyone else waiting. */
const LONGEST_REPLAY = 40;
const TABLEAUX_BOOKMARKED = 1000;

const bookmarks = new LRUCache<string, Bookmark>({
  maxSize: TABLEAUX_BOOKMARKED,
  sizeCalculation: ({ position }) => position.number,
});

export function firstPosition({ problem, conventions, depth, pivots }: Setup): Position {
  const state = start(problem, conventions);
  if ('trouble' in state) throw new Error('A session was opened on a basis that cannot start');
  return opening(state, depth, pivots);
}

export function momentOf(session: Session, revision: number = session.log.length): Moment {
  const log = session.log.slice(0, revision);
  const entry = log.pop();
  const earlier = { ...session, log, isFinished: false };
  const before = { session: earlier, position: replayed(earlier) };
  return entry ? momentAfter(before, entry) : before;
}

function replayed(session: Session): Position {
  const { id, log } = session;
  const mark = bookmarks.get(id);
  const from = mark && log[mark.length - 1]?.at === mark.time ? mark : { length: 0, position: firstPosition(session) };
  const position = log.slice(from.length).reduce(positionAfter, from.position);
  const { length } = log;
  if (length > LONGEST_REPLAY) bookmarks.set(id, { length, time: at(log, length - 1).at, position });
  return position;
}

export function momentAfter({ session, position: from }: Moment, entry: LogEntry): Moment {
  const position = positionAfter(from, entry);
  const isFinished = position.task.kind === 'done';
  return { session: { ...session, log: [...session.log, entry], isFinished }, position, last: { entry, from } };
}

/** The student's latest wrong move, and the revision that it made. */
export function lastMistake({ log, owner }: Session): { kind: string; revision: number } | undefined {
  const index = log.findLastIndex((entry) => entry.by === owner.user && isMistake(entry));
  const entry = log[index];
  return entry && 'kind' in entry && entry.kind !== undefined ? { kind: entry.kind, revision: index + 1 } : undefined;
}

/** The wrong pivot that was just tried, if it can be carried out at all. */
export function refusedPivot({ last }: Moment): Cell | undefined {
  if (last?.entry.type !== 'pivot' || last.entry.verdict !== 'wrong') return undefined;
  const { state } = last.from;
  const cell = choiceOf(state, last.entry);
  if (!isWhole(cell) || state.tableau.basis.includes(cell.column)) return undefined;
  return entrySign(at(state.tableau.rows, cell.row), cell.column) === 0 ? undefined : cell;
}
