import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tableauAsProblem } from '../../src/parse/work/as-problem.js';
import { parses, readCell } from '../../src/parse/work/expression.js';
import { formatRational } from '../../src/simplex/rational.js';
import { solve } from '../../src/simplex/solve.js';
import { PLAIN } from '../support/random-problems.js';
import { checkWork } from './report.js';
import { correctWork } from './students.js';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

function found(text: string) {
  const report = checkWork(text);
  if ('error' in report) return `line ${report.error.line}`;
  return report.mistakes.map(({ tableau, kind }) => `${tableau} ${kind}`).join(', ') || 'right';
}

describe('planted cases', () => {
  const cases: {
    id: string;
    text: string;
    expect: { mistakes: { tableau: number; kind: string; cell?: string[] }[] };
  }[] = JSON.parse(read('../cases/work.json'));
  test.each(cases)('$id', ({ text, expect: { mistakes } }) => {
    const wanted = mistakes.map(({ cell, ...mistake }) => ({
      ...mistake,
      ...(cell && { cells: [{ row: cell[0], column: cell[1] }] }),
    }));
    expect(checkWork(text)).toMatchObject({ mistakes: wanted });
  });
});

describe('work as textbooks and students lay it out', () => {
  const cases = read('by-hand.txt')
    .split('### ')
    .slice(1)
    .map((each) => /^(.*?) => (.*?)\n(.*)$/s.exec(each)!.slice(1));
  test.each(cases)('%s: %s', (_, wanted, text) => expect(found(text!)).toBe(wanted));
});

test.each([
  'x1 x2 s1 rhs\ns1 1 1 1 4\nz -3 -2 0 0',
  '| x1 | x2 | s1 | b |\n| 1 | 1 | 1 | 4 |\n| -3 | -2 | 0 | 0 |',
  'z = 3x1 + 2x2\nw1 = 4 - x1 - x2\n\nz = 12 - 3w1 - x2\nx1 = 4 - w1 - x2',
])('work that has lost its line breaks is told how to keep them: %j', (work) => {
  const text = `max 3x1 + 2x2\nx1 + x2 <= 4\n\n${work}`;
  expect(checkWork(text)).toMatchObject({ mistakes: [] });
  expect(checkWork(text.replaceAll('\n', ' '))).toMatchObject({ error: { message: expect.stringContaining('form') } });
});

test('damaged work gets a report or a refusal, and never a fault', () => {
  const damage = fc.tuple(
    fc.nat(),
    fc.nat(6),
    fc.constantFrom('', '\n', ' ', '0', '-', 'M', 'x1', 'z', '|', '=', '1/0', '\n\n'),
  );
  const damaged = fc.tuple(fc.nat(500), fc.array(damage, { minLength: 1, maxLength: 3 })).map(([seed, edits]) =>
    edits.reduce((text, [place, length, put]) => {
      const from = (place * 7919) % text.length;
      return text.slice(0, from) + put + text.slice(from + length);
    }, correctWork(seed)),
  );
  const isAnswered = (text: string) => {
    const report = checkWork(text);
    expect('error' in report ? report.error.message : report.headline).toMatch(/\w/);
  };
  fc.assert(fc.property(damaged, isAnswered), { seed: 6, numRuns: 100 });
});

test.each([
  ['1/2M', '0', '1/2'],
  ['5/4-(7/2)M', '5/4', '-7/2'],
  ['(3 - 2M)/4', '3/4', '-1/2'],
  ['-1 1/2', '-3/2', '0'],
  ['[4]', '4', '0'],
])('the cell %s', (text, plain, inM) => {
  const cell = readCell(text)!;
  expect([formatRational(cell.plain), formatRational(cell.inM)]).toEqual([plain, inM]);
});

test.each(['-1/2x1 + -3*x2 - x3/4', '3(4 - w1) + 2M a1', '2/-3 x'])('the grammar has one parse of %s', (text) => {
  expect(parses(text)).toHaveLength(1);
});

describe('a tableau or dictionary as the problem', () => {
  const outcome = (text: string) => {
    const problem = tableauAsProblem(text)!;
    const solution = solve(problem, { ...PLAIN, basis: problem.basis });
    return (
      'outcome' in solution &&
      (solution.outcome.status === 'optimal' ? formatRational(solution.outcome.value) : solution.outcome.status)
    );
  };

  test.each([
    ['ζ = 5 + x3 − x1; x2 = 5 + 2x3 − 3x1; x4 = 7 − 4x1; x5 = x1', 'unbounded'],
    ['ζ = 3+x1+6x2\nw1 = 1+x1−x2\nw2 = 5−2x1−3x2', '59/5'],
    ['x1 x2 s1 s2 rhs\ns1 2/3 0 1 -1/3 2\nx2 1/3 1 0 1/3 2\nz -7/3 0 0 2/3 4', '12'],
    ['x1 x2 s1 rhs\ns1 1 1 1 4\n-z -3 2 0 0', '-12'],
  ])('%s', (text, wanted) => expect(outcome(text)).toBe(wanted));

  test.each(['max z = 3x + 2y\nx = 4 - y\nx + 3y <= 6', 'A = [1 1\n1 3\n2 1]\nb = [4 6 8]', 'hello'])(
    '%s is none',
    (text) => {
      expect(tableauAsProblem(text)).toBeUndefined();
    },
  );
});

test('an answer is checked against a problem that is given as matrices', () => {
  const problem = 'max c^T x st Ax <= b, x >= 0\nc = [3 2]\nb = [4 6]\nA = [1 1\n1 3]\n';
  expect(checkWork(`${problem}x1 = 4, x2 = 0, z = 12`)).toMatchObject({ mistakes: [], isFinished: true });
  expect(checkWork(`${problem}\nx1 = 3, x2 = 1, z = 11`)).toMatchObject({ mistakes: [{}] });
});
