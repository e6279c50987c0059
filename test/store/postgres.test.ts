import { readFileSync } from 'node:fs';
import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { COMMANDS } from '../../commands/table.js';
import { copyToPostgres, tablesOf } from '../../src/store/copy.js';
import { FORMAT } from '../../src/store/migrate.js';
import { sweep } from '../../src/store/queries/retention.js';
import { openStore, type Store } from '../../src/store/store.js';
import { SIGNING_SECRET } from '../fakes/slack/events.js';
import { FakeSlack } from '../fakes/slack/server.js';
import { SlackUser } from '../fakes/slack/user.js';
import { fillCourse, people } from '../fixtures/course.js';
import { message, openBot, textOf } from '../support/bot.js';
import { DAY, HOMEWORK, openClassroom } from '../support/classroom.js';
import { Cluster, connect, query, skipsPostgres } from '../support/postgres.js';
import { Sandbox } from '../support/program.js';
import { firstFormat, useEveryRecord } from './records.js';

describe.skipIf(skipsPostgres)('PostgreSQL', () => {
  let cluster: Cluster;
  beforeAll(async () => {
    cluster = await Cluster.create();
  });
  afterAll(() => cluster?.remove());

  /** The rows of each table that has any. */
  async function contents(store: Store) {
    const all: Record<string, Set<object>> = {};
    for (const table of await tablesOf((await openBot()).store)) {
      const rows = await store.db.selectFrom(table).selectAll().execute();
      if (rows.length > 0) all[table] = new Set(rows);
    }
    return all;
  }

  it('keeps every kind of record for another process to use, and erases them', async () => {
    const url = await cluster.database();
    const [first, second] = [await openBot({ url }), await openBot({ url })];
    await useEveryRecord(second, await fillCourse(first));

    const { tia, ann, bob, cat } = people(first);
    await tia.command('course', { 'remove-ta': 'user:tom', solutions: 'after-attempt' });
    expect((await cat.json('solve', { problem: 'max x st x <= 7' })).error.kind).toBe('locked');
    await tia.command('assign', { name: 'HW1', due: 'now' });
    await tia.click(await tia.command('assign', { name: 'HW2', withdraw: 'true' }), 'Withdraw it');
    expect((await tia.json('assign')).assignments).toEqual([{ name: 'HW1', due: '2026-09-14T12:00:00.000Z' }]);
    const exported = async () => `${message(await ann.command('me', { data: 'export' })).files![0]!.bytes}`;
    expect(await exported()).toContain('max 3x + st');
    await ann.act('me.erase');
    expect(await exported()).not.toContain('max 3x + st');
    await first.user('n\0l').command('ask', { question: 'A NUL \0 and half an emoji \ud83e' });
    expect((await bob.json('ask')).place).toBe(1);

    await sweep(first.store, first.clock.now + 201 * DAY);
    expect(Object.keys(await contents(first.store))).toEqual(['courses', 'preferences', 'offices', 'page_marks']);
    await tia.command('course', { erase: 'true', yes: 'true' });
    expect(Object.keys(await contents(first.store))).toEqual(['page_marks']);
    expect([...first.faults, ...second.faults]).toEqual([]);
  });

  it('is migrated once when several open it at once, and refused when it is newer', async () => {
    const url = await cluster.database();
    for (const store of await Promise.all([url, url, url, url].map(openStore))) await store.close();
    expect(await query(url, 'update format set version = version + 1 returning *')).toEqual([{ version: FORMAT + 1 }]);
    await expect(openStore(url)).rejects.toThrow(/upgrade simplex-tutor/);
  });

  it('lets one of two processes win a move, and one win a student in the queue', async () => {
    const [url, sandbox, slack] = [await cluster.database(), new Sandbox(), await FakeSlack.start()];
    onTestFinished(async () => {
      await sandbox.close();
      await slack.close();
    });
    const env = { ...slack.env, SLACK_APP_TOKEN: '', SLACK_SIGNING_SECRET: SIGNING_SECRET, DATABASE_URL: url };
    const replicas = await Promise.all([sandbox.start(env), sandbox.start(env)]);
    slack.events.requestUrls = replicas.map((replica) => `${replica.url}/slack/events`);
    const user = (name: string, manager = false) => new SlackUser(slack, { commands: COMMANDS }, { name, manager });
    const [ann, tia, tom] = [user('ann'), user('tia', true), user('tom', true)];

    /** Slack sends requests to each replica in turn. Both have read the row before either may write it. */
    async function race(table: string, clicks: () => Promise<unknown>[]) {
      const holder = await connect(url);
      await holder.query(`begin; select from ${table} for update`);
      const answered = Promise.all(clicks());
      const waiting = "select from pg_stat_activity where wait_event_type = 'Lock'";
      await vi.waitFor(async () => expect(await query(url, waiting)).toHaveLength(2), { timeout: 4000 });
      await holder.end();
      await answered;
    }

    const { message: session } = await ann.command('practice', { problem: HOMEWORK });
    await race('sessions', () => [ann.click(session, 'x1 enters'), ann.click(session, 'x2 enters')]);
    expect(await query(url, 'select revision from sessions')).toEqual([{ revision: 1 }]);

    await ann.command('ask', { question: 'Why?' });
    await race('questions', () => [tia, tom].map((ta) => ta.command('queue', { do: 'next' })));
    for (const replica of replicas) expect(await replica.stop()).toMatchObject({ status: 0, stderr: '' });
    const said = [...(await tia.messages()), ...(await tom.messages())].map(({ text }) => text);
    expect(said.filter((text) => text.includes('You are helping'))).toHaveLength(1);
    expect(said.filter((text) => text.includes('There was nobody to take'))).toHaveLength(1);
    expect(slack.workspace.violations).toEqual([]);
  });

  it('takes a copy of a SQLite database, and never over its own data', async () => {
    const [url, sandbox, { file, old }] = [await cluster.database(), new Sandbox(), firstFormat()];
    onTestFinished(() => sandbox.close());
    const before = readFileSync(file);
    const copied = await sandbox.run(['copy', file], { env: { DATABASE_URL: url } });
    expect(copied).toEqual({ status: 0, stdout: expect.stringMatching(/^Rows copied: \d+/), stderr: '' });
    expect(readFileSync(file).equals(before)).toBe(true);
    await expect(copyToPostgres(file, url)).rejects.toThrow(/holds data already/);

    const world = await openBot({ url });
    expect(await contents(world.store)).toEqual(await contents((await openBot({ url: `file:${file}` })).store));
    await useEveryRecord(world, old);
  });

  it('takes all the rows of a long table, or no row at all', async () => {
    const [url, { file }] = [await cluster.database(), firstFormat()];
    const [source, target] = [await openBot({ url: `file:${file}` }), await openBot({ url })];
    const marks = Array.from({ length: 450 }, (_, index) => ({ message: `${index}`, mark: 'x', created_at: index }));
    await source.store.db.insertInto('page_marks').values(marks).execute();
    await query(url, 'alter table page_marks add constraint early check (created_at != 449)');
    await expect(copyToPostgres(file, url)).rejects.toThrow(/23514/);
    expect(await contents(target.store)).toEqual({});
    await query(url, 'alter table page_marks drop constraint early');
    await copyToPostgres(file, url);
    expect(await query(url, 'select from page_marks')).toHaveLength(451);
  });

  it('names the fix for a wrong password, name, address or encoding', async () => {
    const url = await cluster.database();
    await expect(openStore(url.replace(cluster.password, 'wrong'))).rejects.toThrow(/the user and the password/);
    await expect(openStore(`${url}_missing`)).rejects.toThrow(/createdb/);
    await expect(openStore(url.replace(/:\d+\//, ':port/'))).rejects.toThrow(/check DATABASE_URL/);
    await expect(openStore(`${url}?sslmode=verify-full`)).rejects.toThrow(/sslmode/);
    await query(url, "create database latin encoding 'LATIN1' template template0");
    await expect(openStore(url.replace(/\w+$/, 'latin'))).rejects.toThrow(/UTF8/);
  });

  it('is honest while the server is away or a table is locked, and recovers', async () => {
    const url = await cluster.database();
    const { ann, store } = await openClassroom({ url });
    const session = await ann.command('practice', { problem: HOMEWORK });
    await cluster.stop();
    expect(textOf(await ann.click(session, 'x2 enters'))).toContain('may not have been saved');
    await expect(store.ping()).rejects.toThrow(/ECONNREFUSED/);
    await cluster.start();

    const holder = await connect(url);
    await holder.query('begin; select from sessions for update');
    expect(textOf(await ann.click(session, 'x2 enters'))).toContain('may not have been saved');
    const waiting = await sql`select from pg_stat_activity where wait_event_type = 'Lock'`.execute(store.db);
    expect(waiting.rows).toEqual([]);
    await holder.end();
    expect(message(await ann.click(session, 'x2 enters')).refusal).toBeUndefined();
  });
});
