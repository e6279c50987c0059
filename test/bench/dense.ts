// Dense problems, and the engine beside a plain tableau.
import Fraction from 'fraction.js';
import { mannerOf } from '../../commands/shared/manner.js';
import { readProblem } from '../../src/parse/read.js';
import { range } from '../../src/simplex/lists.js';
import type { Problem } from '../../src/simplex/problem.js';
import { solve } from '../../src/simplex/solve.js';
import { Random } from '../../src/tutor/problems/random.js';
import { median, print, target, timed } from './figures.js';

const [PROBLEMS, ROUNDS] = [40, 7];

/** max cx with Ax ≤ b, where A and c hold whole numbers from 1 to `most`. */
export function denseText(rows: number, variables: number, seed: number, most = 9) {
  const random = new Random(`dense ${seed}`);
  const list = (length: number, low: number, high: number) =>
    range(length)
      .map(() => random.between(low, high))
      .join(' ');
  const matrix = range(rows).map(() => list(variables, 1, most));
  const [b, c] = [list(rows, most * variables, 2 * most * variables), list(variables, 1, most)];
  return `max c^T x st Ax <= b, x >= 0\nA = [${matrix.join('; ')}]\nb = [${b}]\nc = [${c}]`;
}

export function problemIn(text: string): Problem {
  const reading = readProblem(text);
  if ('error' in reading) throw new Error(reading.error.message);
  return reading.problem;
}

export function solveByDefault(problem: Problem) {
  return solve(problem, { ...mannerOf(problem, {}).conventions, basis: undefined });
}

/** A gcd takes longer on longer numbers, so the gain depends on them. */
export async function thirtyByThirty() {
  for (const most of [9, 99, 999]) await compare(most);
}

async function compare(most: number) {
  const problems = range(PROBLEMS).map((seed) => problemIn(denseText(30, 30, seed, most)));
  const tableaux = problems.reduce((sum, problem) => sum + agreedTableaux(problem), 0) / PROBLEMS;
  const each = async (solver: (problem: Problem) => unknown) => {
    const [time] = await timed(() => {
      for (const problem of problems) solver(problem);
    });
    return time / PROBLEMS;
  };
  const rounds = [];
  for (const _ of range(ROUNDS)) rounds.push({ engine: await each(solveByDefault), plain: await each(plainTableaux) });
  const inMs = (side: 'engine' | 'plain') => `${median(rounds.map((round) => round[side])).toFixed(1)} ms`;
  print(`the engine, entries 1 to ${most}`, `${inMs('engine')} for ${tableaux.toFixed(1)} tableaux and the proof`);
  print('a Fraction in each cell', inMs('plain'));
  const gain = median(rounds.map(({ engine, plain }) => plain / engine));
  target(`${gain.toFixed(1)} times faster, for at least 10`, gain >= 10);
}

function agreedTableaux(problem: Problem) {
  const [{ steps, outcome }, tableaux] = [solveByDefault(problem), plainTableaux(problem)];
  const isSame = outcome.status === 'optimal' && outcome.value.equals(tableaux.at(-1)!.at(-1)!.at(-1)!);
  if (!isSame || steps.length !== tableaux.length) throw new Error('The engine and the plain tableau differ');
  return steps.length;
}

/** Dantzig's rule from the slack basis, with the objective row last. It leaves alone a row that needs no change. */
function plainTableaux({ objective, constraints }: Problem) {
  const unit = (row: number) => constraints.map((_, index) => new Fraction(index === row ? 1 : 0));
  let tableau = [
    ...constraints.map(({ coefficients, rhs }, row) => [...coefficients, ...unit(row), rhs]),
    [...objective.map((cost) => cost.neg()), ...unit(-1), new Fraction(0)],
  ];
  const tableaux = [tableau];
  for (;;) {
    const costs = tableau.at(-1)!.slice(0, -1);
    const column = costs.reduce((best, cost, index) => (cost.lt(costs[best]!) ? index : best), 0);
    if (costs[column]!.gte(0)) return tableaux;
    const ratio = (row: Fraction[]) => row.at(-1)!.div(row[column]!);
    const limiting = tableau.slice(0, -1).filter((row) => row[column]!.gt(0));
    const leaving = limiting.reduce((best, row) => (ratio(row).lt(ratio(best)) ? row : best));
    const pivotRow = leaving.map((value) => value.div(leaving[column]!));
    tableau = tableau.map((row) => {
      if (row === leaving) return pivotRow;
      return row[column]!.equals(0) ? row : row.map((value, index) => value.sub(row[column]!.mul(pivotRow[index]!)));
    });
    tableaux.push(tableau);
  }
}
