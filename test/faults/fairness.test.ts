import { setImmediate } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { AT_ONCE, BURST, rateLimited } from '../../src/reply/rate-limit.js';
import { ok, scriptedBot } from '../fakes/script.js';
import { message, openBot, User } from '../support/bot.js';
import { HOMEWORK, openClassroom } from '../support/classroom.js';
import { kleeMinty } from '../support/klee-minty.js';

it('gives each user a burst and then two requests a second, and stores nothing of the rest', async () => {
  const { bot, clock, store } = await openBot();
  const limited = rateLimited(bot, { now: () => clock.now, busyMs: () => 0, sleep: async () => {} });
  const [ann, bob] = [new User(limited, 'ann'), new User(limited, 'bob')];
  const answered = async (user: User, count: number) => {
    const replies = await Promise.all(Array.from({ length: count }, () => user.command('help')));
    return replies.filter((reply) => !message(reply).refusal).length;
  };
  expect(await answered(ann, BURST + 40)).toBe(BURST);
  expect((await ann.json('solve', { problem: HOMEWORK })).error.kind).toBe('busy');
  expect(await store.db.selectFrom('exercises').selectAll().execute()).toEqual([]);
  expect(await answered(bob, 3)).toBe(3);
  clock.now += 1500;
  expect(await answered(ann, 10)).toBe(3);
  clock.now += 3_600_000;

  const typing = { kind: 'command', name: 'course', actor: ann.actor, values: { timezone: 'Berl' } } as const;
  for (let key = 0; key < BURST; key++) expect(await limited.suggest(typing, 'timezone')).not.toEqual([]);
  expect(await limited.suggest(typing, 'timezone')).toEqual([]);
  expect(await answered(ann, BURST + 1)).toBe(BURST);
});

it('lets another user in before the rest of a burst', async () => {
  const limited = rateLimited((await openBot()).bot);
  const answered: string[] = [];
  const ask = (name: string) => new User(limited, name).command('help').then(() => answered.push(name));
  await Promise.all(['ann', 'ann', 'ann', 'ann', 'ann', 'bob'].map(ask));
  expect(answered).toEqual(['ann', 'ann', 'ann', 'bob', 'ann', 'ann']);
});

it.each([
  [2, 50],
  [40, 200],
  [900, 400],
])('spreads a burst whose requests take %i ms each by %i ms', async (cost, wanted) => {
  const time = { busy: 0, slept: 0 };
  const sleep = async (ms: number) => {
    await setImmediate();
    time.slept += ms;
  };
  const began: number[] = [];
  const { bot } = scriptedBot(() => {
    began.push(time.slept);
    if (began.length >= AT_ONCE) time.busy += cost;
    return ok();
  });
  const ann = new User(rateLimited(bot, { now: () => 0, busyMs: () => time.busy, sleep }), 'ann');
  await Promise.all(Array.from({ length: AT_ONCE + 2 }, () => ann.command('go')));
  expect(began).toEqual([0, 0, 0, wanted, 2 * wanted]);
});

it('solves one user’s large problem while another’s exponential paths hold a thread', async () => {
  const { ann, bob } = await openClassroom({ budget: { seconds: 60, megabytes: 256 } });
  const refusals: string[] = [];
  for (let count = 0; count < 5; count++) {
    void ann.json('solve', { problem: kleeMinty(20) }).then(({ error }) => refusals.push(error?.kind));
  }
  expect((await bob.json('solve', { problem: kleeMinty(7) })).objective).toBe(`${5 ** 7}`);
  expect(refusals).toEqual(['busy', 'busy']);
});

it('lives when a thread cannot even start', async () => {
  const { ann } = await openClassroom({ budget: { seconds: 50, megabytes: 4 } });
  for (const size of [7, 8]) {
    expect((await ann.json('solve', { problem: kleeMinty(size) })).error.message).toContain('4 MB of memory');
  }
});

it('stops a job at its memory budget, and then runs the next', async () => {
  const { ann, faults } = await openClassroom({ budget: { seconds: 50, megabytes: 24 } });
  expect((await ann.json('solve', { problem: kleeMinty(16) })).error.message).toContain('24 MB of memory');
  expect((await ann.json('solve', { problem: kleeMinty(7) })).objective).toBe(`${5 ** 7}`);
  expect(faults).toEqual([]);
});
