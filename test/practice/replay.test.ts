import { expect, test } from 'vitest';
import { momentOf } from '../../src/course/sessions/replay.js';
import { basicNames } from '../../src/simplex/state.js';
import type { Session } from '../../src/store/queries/sessions.js';
import { classicProblem } from '../../src/tutor/problems/classics.js';
import type { Event } from '../../src/tutor/session/log.js';
import { PLAIN } from '../support/random-problems.js';

function session(events: Event[], setup: Partial<Session> = {}): Session {
  return {
    id: 'id',
    owner: { platform: 'local', course: '', user: 'ann' },
    problem: classicProblem('product-mix'),
    style: 'tableau',
    conventions: PLAIN,
    depth: 'pivots',
    log: events.map((event) => ({ ...event, by: 'ann', at: 0 })),
    isFinished: false,
    ...setup,
  };
}

const basisAt = (played: Session, revision?: number) => basicNames(momentOf(played, revision).position.state).join(' ');

test('a session can be seen at any revision, and wrong moves are kept but not played', () => {
  const played = session([
    { type: 'pivot', entering: 'x2', leaving: 'x5', verdict: 'wrong', kind: 'not-minimum-ratio' },
    { type: 'pivot', entering: 'x2', leaving: 'x4', verdict: 'correct' },
    { type: 'undo', count: 1 },
  ]);
  expect([0, 1, 2, 3].map((revision) => basisAt(played, revision))).toEqual([
    'x3 x4 x5',
    'x3 x4 x5',
    'x3 x2 x5',
    'x3 x4 x5',
  ]);
  expect(momentOf(played, 1).last?.entry).toMatchObject({ kind: 'not-minimum-ratio' });
});

test('pivots made elsewhere are followed while they are legal, and can be undone', () => {
  const pivots = [
    { entering: 'x2', leaving: 'x4' },
    { entering: 'x1', leaving: 'x3' },
  ];
  const opened = session([{ type: 'undo', count: 1 }], { pivots, depth: 'full' });
  expect([basisAt(opened, 0), basisAt(opened)]).toEqual(['x3 x2 x5', 'x3 x4 x5']);
  expect(momentOf(opened, 0).position.task.kind).toBe('choice');
});

test('a long log is not replayed twice, and still shows any revision and any other log', () => {
  const pivot = { type: 'pivot', entering: 'x2', leaving: 'x4', verdict: 'correct' } as const;
  const toAndFro = Array.from({ length: 60 }, (_, index): Event => (index % 2 ? { type: 'undo', count: 1 } : pivot));
  const played = session([...toAndFro, pivot, { type: 'hint', rung: 1 }], { id: 'long' });
  expect(momentOf(played).position.state).toBe(momentOf(played).position.state);
  const revisions = [62, 3, 50, 51, 62, 44];
  const wanted = revisions.map((revision) => (revision % 2 || revision === 62 ? 'x3 x2 x5' : 'x3 x4 x5'));
  expect(revisions.map((revision) => basisAt(played, revision))).toEqual(wanted);

  // As after a database has lost its last commits.
  const hints = played.log.map(() => ({ type: 'hint', rung: 1, by: 'ann', at: 1 }) as const);
  expect(basisAt({ ...played, log: hints })).toBe('x3 x4 x5');
});
