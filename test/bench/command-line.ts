// Whole files: the Netlib problems beside glpsol, and the built command line from its start to its exit.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { solve } from '../../src/index.js';
import { MAX_CONSTRAINTS, MAX_VARIABLES } from '../../src/parse/limits.js';
import { range } from '../../src/simplex/lists.js';
import { Sandbox } from '../support/program.js';
import { denseText } from './dense.js';
import { median, print, target, timed } from './figures.js';

const NETLIB = ['adlittle', 'afiro', 'blend', 'kb2', 'recipe', 'sc105', 'sc50a', 'sc50b', 'share2b', 'stocfor1'];
const NETLIB_FOLDER = resolve(process.env.NETLIB ?? '../shared/cases/files');
const ROUNDS = 7;

const inMs = (times: readonly number[]) => `${median(times).toFixed(0)} ms`;

export async function netlib() {
  const files = NETLIB.map((name) => join(NETLIB_FOLDER, `${name}.mps`));
  if (!files.every(existsSync)) return print('not run', `set NETLIB to a folder with ${NETLIB.join('.mps, ')}.mps`);
  if (spawnSync('glpsol', ['--version']).error) return print('not run', 'install glpsol, which is in glpk-utils');
  const rounds = [];
  for (const _ of range(ROUNDS)) {
    const [ours, results] = await timed(() => files.map((file) => solve(readFileSync(file, 'utf8'))));
    const [theirs] = await timed(() => glpsol(files));
    const [whole, answers] = await solveInNewFolder(files);
    const isSolved = [...results, ...answers].every(({ status }) => status === 'optimal');
    if (!isSolved) throw new Error('A Netlib file was not solved');
    rounds.push({ ours, theirs, whole });
  }
  const timesTheirs = (side: 'ours' | 'whole') => median(rounds.map((round) => round[side] / round.theirs));
  print(`solve(), median of ${ROUNDS}`, inMs(rounds.map(({ ours }) => ours)));
  print('glpsol --exact, once a file', inMs(rounds.map(({ theirs }) => theirs)));
  target(`${timesTheirs('ours').toFixed(1)} times, for at most 4`, timesTheirs('ours') <= 4);
  const whole = inMs(rounds.map((round) => round.whole));
  print('the command line, start to exit', `${whole}: ${timesTheirs('whole').toFixed(1)} times`);
}

export async function startUp() {
  const rounds = [];
  for (const _ of range(ROUNDS)) {
    const [ours] = await solveInNewFolder(['max 3x + 2y st x + y <= 4, x + 3y <= 6']);
    const [node] = await timed(() => spawnSync(process.execPath, ['-e', ''], { env: {} }));
    rounds.push({ ours, node });
  }
  print(`a 2×2 problem, median of ${ROUNDS}`, inMs(rounds.map(({ ours }) => ours)));
  print('Node with nothing to do', inMs(rounds.map(({ node }) => node)));
}

export async function large() {
  for (const seed of range(5)) {
    const [time, [answer]] = await solveInNewFolder(['-'], denseText(MAX_CONSTRAINTS, MAX_VARIABLES, seed));
    const result = answer.error?.message ?? `${answer.steps.length} tableaux`;
    print(`${MAX_CONSTRAINTS}×${MAX_VARIABLES}, dense`, `${(time / 1000).toFixed(1)} s: ${result}`);
  }
}

/** The time includes making the database. */
async function solveInNewFolder(inputs: readonly string[], stdin = '') {
  const sandbox = new Sandbox();
  const [time, { stdout }] = await timed(() => sandbox.run(['solve', ...inputs, '--json'], { stdin }));
  await sandbox.close();
  const lines = stdout.trimEnd().split('\n');
  return [time, lines.map((line) => JSON.parse(line))] as const;
}

/** One shell starts them all, since starting a program from this large process takes longer than some of the solves. */
function glpsol(files: readonly string[]) {
  const script = 'for file; do glpsol --exact --mps "$file"; done';
  const { stdout } = spawnSync('sh', ['-c', script, 'sh', ...files], { encoding: 'utf8' });
  if (stdout.match(/OPTIMAL SOLUTION FOUND/g)?.length !== files.length) throw new Error('glpsol did not solve a file');
}
