import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import Libsql from 'libsql';
import { expect, it, onTestFinished, vi } from 'vitest';
import { backUp } from '../../src/store/backup.js';
import { saveDraft } from '../../src/store/queries/drafts.js';
import { firstFormat } from '../store/records.js';
import { message, scratchFolder } from '../support/bot.js';
import { HOMEWORK, openClassroom } from '../support/classroom.js';
import { Sandbox } from '../support/program.js';

async function classroomInFolder() {
  const folder = scratchFolder();
  const file = join(folder, 'state.db');
  return { folder, file, ...(await openClassroom({ url: `file:${file}` })) };
}

it('says that it is full, keeps what it had, and recovers', async () => {
  const { ann, store, faults } = await classroomInFolder();
  await ann.command('practice', { problem: HOMEWORK });
  expect(await store.ping()).toBe(true);
  await sql`pragma max_page_count = 1`.execute(store.db);
  const long = { problem: `max ${'x + '.repeat(300)}`.padEnd(1400, '≤') };
  for (let count = 0; count < 5; count++) await ann.command('solve', long);
  expect(message(await ann.command('solve', long)).refusal?.kind).toBe('unavailable');
  expect(faults.at(-1)).toMatchObject({ code: 'SQLITE_FULL' });
  await expect(store.transaction((inner) => saveDraft(inner, ann.actor, long, 1))).rejects.toThrow(/disk has room/);
  expect((await ann.json('resume')).step.rhs).toEqual(['4', '12', '18']);
  await sql`pragma max_page_count = 100000`.execute(store.db);
  expect(message(await ann.command('solve', long)).refusal?.kind).toBe('syntax');

  expect(await store.ping()).toBe(false);
  vi.setSystemTime(Date.now() + 60_000);
  onTestFinished(() => void vi.useRealTimers());
  expect(await store.ping()).toBe(true);
});

it('waits out a lock with a write that returns rows, and leaves none of its own', async () => {
  const { ann, ta, file } = await classroomInFolder();
  await ann.command('ask', { question: 'Why?' });
  await ta.json('queue');
  const other = new Libsql(file);
  other.exec('begin immediate');
  setTimeout(() => other.exec('commit'), 100);
  expect((await ta.json('queue', { do: 'next' })).helping).toMatchObject([{ user: 'ann' }]);
  other.exec('begin immediate; commit');
  other.close();
});

it('still commits after it has given up on a lock', async () => {
  const { ann, file, faults } = await classroomInFolder();
  await ann.command('practice', { problem: HOMEWORK });
  const other = new Libsql(file);
  other.exec('begin immediate');
  await Promise.all([ann.command('hint'), ann.act('me.erase')]);
  expect(faults).toMatchObject([{ code: 'SQLITE_BUSY' }, { code: 'SQLITE_BUSY' }]);
  other.exec('commit');
  await ann.command('me', { style: 'cj-zj' });
  expect(other.prepare('select style from preferences').all()).toEqual([{ style: 'cj-zj' }]);
  other.close();
});

it('leaves erased text in none of its files', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const { ann, folder } = await classroomInFolder();
  const isOnDisk = () => readdirSync(folder).some((name) => readFileSync(join(folder, name)).includes('gooseberries'));
  await ann.command('solve', { problem: 'max gooseberries st gooseberries <= 3' });
  vi.advanceTimersByTime(10_000);
  expect(isOnDisk()).toBe(true);
  await ann.act('me.erase');
  vi.advanceTimersByTime(10_000);
  expect(isOnDisk()).toBe(false);
});

it('backs up neither over a file, nor from one that is not its database', () => {
  const [folder, { file }] = [scratchFolder(), firstFormat()];
  const [notes, missing] = [join(folder, 'notes.txt'), join(folder, 'missing.db')];
  writeFileSync(notes, 'Mine. '.repeat(100));
  expect(() => backUp(file, notes)).toThrow(/exists already/);
  for (const source of [notes, missing]) expect(() => backUp(source, `${notes}.db`)).toThrow(/No simplex-tutor/);
  expect(() => backUp(file, join(missing, 'backup.db'))).toThrow(/a folder that exists/);
  expect(readdirSync(folder)).toEqual(['notes.txt']);
});

it.each([
  [['backup', 'out.db'], 'postgres:///none?host=/no/such/folder', 1, 'pg_dump'],
  [['copy', 'in.db'], '', 1, 'Set DATABASE_URL'],
  [['backup'], '', 2, 'backup FILE'],
])('refuses %j with DATABASE_URL=%s, and makes no database', async (words, DATABASE_URL, status, fix) => {
  const sandbox = new Sandbox();
  onTestFinished(() => sandbox.close());
  const ended = await sandbox.run(words, { env: { DATABASE_URL } });
  expect(ended).toMatchObject({ status, stderr: expect.stringContaining(fix) });
  expect(existsSync(join(sandbox.folder, 'simplex-tutor.db'))).toBe(false);
});
