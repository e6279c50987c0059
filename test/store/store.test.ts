import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Libsql from 'libsql';
import { expect, it, onTestFinished } from 'vitest';
import { StoreError } from '../../src/store/fault.js';
import { FORMAT } from '../../src/store/migrate.js';
import { findDraft, saveDraft } from '../../src/store/queries/drafts.js';
import { openStore } from '../../src/store/store.js';
import { scratchFolder } from '../support/bot.js';

const ANN = { platform: 'local', course: 'local', user: 'ann' } as const;

async function opened(path: string) {
  const store = await openStore(`file:${path}`);
  onTestFinished(() => store.close());
  return store;
}

it('keeps what was stored, and records its format', async () => {
  const path = join(scratchFolder(), 'state.db');
  const draft = { problem: "max x'; drop table drafts; --\0" };
  const id = await saveDraft(await opened(path), ANN, draft, 1);
  const again = await opened(path);
  expect(await findDraft(again, ANN, id)).toEqual(draft);
  expect(await again.db.selectFrom('format').selectAll().execute()).toEqual([{ version: FORMAT }]);
});

it('refuses a newer database, untouched', async () => {
  const path = join(scratchFolder(), 'newer.db');
  const newer = new Libsql(path);
  newer.exec(`create table format (version integer); insert into format values (${FORMAT + 1})`);
  newer.close();
  const before = readFileSync(path);
  await expect(openStore(`file:${path}`)).rejects.toThrow(/upgrade simplex-tutor/);
  expect(readFileSync(path)).toEqual(before);
});

it('refuses the database of another program, untouched', async () => {
  const path = join(scratchFolder(), 'grades.db');
  const other = new Libsql(path);
  other.exec('create table grades (mark integer)');
  other.close();
  const before = readFileSync(path);
  await expect(openStore(`file:${path}`)).rejects.toThrow(/another program/);
  expect(readFileSync(path)).toEqual(before);
});

it('makes a database and its journal for their owner alone', async () => {
  const path = join(scratchFolder(), 'state.db');
  await saveDraft(await opened(path), ANN, { problem: 'max x' }, 1);
  expect([path, `${path}-wal`].map((file) => statSync(file).mode & 0o777)).toEqual([0o600, 0o600]);
});

it('says in a sentence what is wrong with a path, a file or a URL', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'notes.txt'), 'These are not the tables you are looking for.'.repeat(20));
  for (const url of [`file:${folder}/no/such/folder.db`, `file:${folder}/notes.txt`, 'mysql://127.0.0.1/db']) {
    await expect(openStore(url), url).rejects.toBeInstanceOf(StoreError);
  }
});

it('waits for another process to let go of its lock', async () => {
  const path = join(scratchFolder(), 'state.db');
  const store = await opened(path);
  const other = new Libsql(path);
  other.exec('begin immediate');
  setTimeout(() => other.exec('commit'), 50);
  const id = await saveDraft(store, ANN, { problem: 'max x' }, 1);
  expect(await findDraft(store, ANN, id)).toEqual({ problem: 'max x' });
  other.close();
});

it('undoes a transaction that fails', async () => {
  const store = await opened(join(scratchFolder(), 'state.db'));
  const failing = store.transaction(async (inner) => {
    await saveDraft(inner, ANN, {}, 1);
    throw new Error('after the write');
  });
  await expect(failing).rejects.toThrow('after the write');
  expect(await store.db.selectFrom('drafts').selectAll().execute()).toEqual([]);
});
