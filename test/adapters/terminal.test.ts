// How a command line becomes requests, and replies become output, with a bot that reports what it was asked.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { afterAll, describe, expect, it } from 'vitest';
import { runTerminal } from '../../src/adapters/terminal/terminal.js';
import { math, notice, refuse } from '../../src/reply/blocks.js';
import type { Messenger } from '../../src/reply/messenger.js';
import type { Reply } from '../../src/reply/reply.js';
import type { Request } from '../../src/reply/request.js';
import { COMMANDS, pager, scriptedBot } from '../fakes/script.js';
import { Sandbox } from '../support/program.js';

const sandbox = new Sandbox();
const path = (name: string) => join(sandbox.folder, name);
sandbox.write('a.txt', 'first');
sandbox.write('b', 'second');
afterAll(() => sandbox.close());

async function report({ values, file, actor }: Request): Promise<Reply> {
  const bytes = await file?.download();
  if (bytes && 'error' in bytes) return refuse(bytes.error);
  const asked = { ...values, file: bytes?.toString(), user: actor.user, ta: await actor.isManager() };
  return { ...notice(asked.file ?? values.problem ?? ''), json: () => asked };
}

async function run(words: string[], script: (request: Request, to: Messenger) => Reply | Promise<Reply> = report) {
  const [stdout, stderr] = [new PassThrough(), new PassThrough()];
  const printed = Promise.all([text(stdout), text(stderr)]);
  const status = await runTerminal(words, {
    stdin: Readable.from([Buffer.from('piped')]),
    stdout,
    stderr,
    commands: [...COMMANDS, { name: 'help', description: 'Helps', options: [] }],
    operators: [{ name: 'start', operands: '', description: 'Runs' }],
    version: () => '1.2.3',
    draw: async ({ title }) => Buffer.from(title),
    open: async (messenger) => ({
      bot: scriptedBot((request) => script(request, messenger)).bot,
      close: async () => {},
    }),
  });
  for (const stream of [stdout, stderr]) stream.end();
  const [out, err] = await printed;
  const answers = () =>
    out
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
  return { status, out, err, answers };
}

describe('the terminal', () => {
  it.each([
    [['max', 'x', '--y', '-h', 'st', 'x/2', '<=', '1.5'], { problem: 'max x --y -h st x/2 <= 1.5' }],
    [['--style=tableau', 'max x'], { problem: 'max x', style: 'tableau', user: 'student', ta: false }],
    [['--problem', 'max x', '--user', 'ada'], { problem: 'max x', user: 'ada', ta: false }],
    [['--ta'], { user: 'ta', ta: true }],
    [['--ta', '--user', 'bob'], { user: 'bob', ta: true }],
    [['--who', '@ada', '--where', '#class'], { who: 'user:ada', where: 'class' }],
    [['--', 'max', '--json'], { problem: 'max --json' }],
    [['--file', '-'], { file: 'piped' }],
    [['--entering', 'Friday', '5', 'pm', '--seed', '1'], { entering: 'Friday 5 pm', seed: '1' }],
    [['--entering', '5pm', '3/12', path('b')], { entering: '5pm 3/12', file: 'second' }],
    [['--entering', 'Friday', 'noon', 'max', 'x'], { entering: 'Friday noon', problem: 'max x' }],
    [['--entering', 'Friday', 'z = x'], { entering: 'Friday', problem: 'z = x' }],
    [['--entering', 'Friday noon', 'x'], { entering: 'Friday noon', problem: 'x' }],
  ])('reads %j', async (words, asked) => {
    expect((await run(['--json', 'go', ...words])).answers()).toMatchObject([asked]);
  });

  it('answers each of many files on one line, in order, past those that it cannot read', async () => {
    const { status, answers } = await run([
      'go',
      path('a.txt'),
      path('no.txt'),
      '-',
      sandbox.folder,
      path('b'),
      '--json',
    ]);
    expect(answers()).toMatchObject([
      { file: 'first' },
      { error: { kind: 'file', message: expect.stringContaining('there is no such file') } },
      { file: 'piped' },
      { error: { kind: 'file', message: expect.stringContaining('it is a folder') } },
      { file: 'second' },
    ]);
    expect(status).toBe(1);
  });

  it('heads each answer with its file, and sends refusals to standard error', async () => {
    const { out, err } = await run(['go', path('a.txt'), 'no.txt']);
    expect(out).toBe(`==> ${path('a.txt')} <==\nfirst\n`);
    expect(err).toContain('I cannot read no.txt');
  });

  it.each([
    [[], 'Usage:'],
    [['--ta', 'start'], 'start takes no options'],
    [['strat'], 'Did you mean start?'],
    [['go', '--styel', 'tableau'], 'Did you mean --style?'],
    [['go', '--out'], '--out needs a value'],
    [['go', '--user', '--ta'], '--user needs a value'],
    [['go', '--ta', '--ta'], 'given twice'],
    [['go', '--ta=yes'], 'takes no value'],
    [['go', '-', '-'], 'only once'],
  ])('exits with 2 for %j', async (words, advice) => {
    expect(await run(words)).toMatchObject({ status: 2, out: '', err: expect.stringContaining(advice) });
    const error = { kind: 'usage', message: expect.stringContaining(advice) };
    expect((await run(['--json', ...words])).answers()).toEqual([{ error }]);
  });

  it('shows help and its version', async () => {
    expect((await run(['--help'])).out).toMatch(/go +Does what the test says[\s\S]*start +Runs/);
    expect((await run(['go', '-h'])).out).toMatch(/--style TEXT +A style \(tableau, dictionary\)/);
    expect(await run(['help'])).toMatchObject({ status: 0, out: (await run(['--help'])).out });
    expect((await run(['help', 'go'])).out).toBe((await run(['go', '-h'])).out);
    expect(await run(['--version'])).toMatchObject({ status: 0, out: '1.2.3\n' });
  });

  it('writes a suggested command as it is typed in a shell', async () => {
    expect((await run(['go', 'x'], () => notice('Try ', math('/lp go y')))).out).toBe('Try simplex-tutor go y\n');
  });

  it('writes pictures and files under --out, none over another and none outside', async () => {
    const reply = (request: Request) => ({
      ...pager('private')(request),
      files: [{ name: '../steps.tex', bytes: Buffer.from('tex') }],
    });
    expect((await run(['go', path('a.txt'), path('a.txt'), '--out', path('out/new')], reply)).status).toBe(0);
    expect(readdirSync(path('out/new')).sort()).toEqual(['2-a-01.png', '2-steps.tex', 'a-01.png', 'steps.tex']);
    expect(readFileSync(path('out/new/a-01.png'), 'utf8')).toBe('figure 1');
    expect((await run(['go'], reply)).out).toContain('Add --out DIR to save');
  });

  it('still prints the answer when --out cannot be written', async () => {
    const { status, out, err } = await run(['go', '--out', path('a.txt')], pager('private'));
    expect([status, out, err]).toEqual([1, expect.stringContaining('Page 1'), expect.stringContaining('cannot write')]);
  });

  it('keeps what is sent to others off standard output under --json', async () => {
    const { answers, err } = await run(['go', '--json'], async (_request, messenger) => {
      await messenger.postToUser('ada', notice('Your turn'));
      return notice('Taken');
    });
    expect(answers()).toEqual([{ message: 'Taken' }]);
    expect(err).toBe('[to ada]\nYour turn\n');
  });

  it("lets no user's text control the terminal", async () => {
    expect((await run(['go', 'a\u001b[2Jb\u009bc'])).out).toBe('a\ufffd[2Jb\ufffdc\n');
  });
});
