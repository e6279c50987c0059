import { expect, test } from 'vitest';
import { checkWork } from './report.js';

const UNFINISHED = `max 5x1 + 4x2
6x1 + 4x2 <= 24
x1 + 2x2 <= 6

x1 x2 s1 s2 rhs
s1 6 4 1 0 24
s2 1 2 0 1 6
z -5 -4 0 0 0

x1 1 2/3 1/6 0 4
s2 0 4/3 -1/6 1 2
z 0 -2/3 5/6 0 20
`;
const FINISHED = `${UNFINISHED}
x1 1 0 1/4 -1/2 3
x2 0 1 -1/8 3/4 3/2
z 0 0 3/4 1/2 21
`;
const INFEASIBLE = `max 3x1 + 2x2
2x1 + x2 <= 2
3x1 + 4x2 >= 12

x1 x2 s1 e2 a2 rhs
s1 2 1 1 0 0 2
a2 3 4 0 -1 1 12
w 3 4 0 -1 0 12

x2 2 1 1 0 0 2
a2 -5 0 -4 -1 1 4
w -5 0 -4 -1 0 4
`;

test.each([
  ['a what-if', 'Optimal. If b1 were 28, then x1 = 4, z = 24'],
  ['a what-if over several lines', 'Optimal.\nWhat if b1 = 28?\nx1 = 4, x2 = 1\nz = 24'],
  ['a what-if with its own optimum', 'Optimal. For a capacity of 28 the answer is x1 = 4, x2 = 1.'],
  ['a what-if with its own ending', 'x1 = 3, x2 = 1.5, z = 21. Adding x1 >= 5 makes it infeasible.'],
  ['values under a heading', 'Optimal.\nAt the origin:\nx1 = 0, x2 = 0'],
  ['values amid other words', 'Optimal. The first product brings a profit of 15.'],
  ['values of an earlier step', 'Optimal. Before the last pivot we had z = 20.'],
  ['a denied value', 'Optimal.\nNote: x1 = 4 is not possible here.'],
  ['the next question', 'Optimal.\nQuestion 2\nmax x1 + x2 with x1 = 1'],
  ['the optimum of the dual', 'Done. The optimal dual solution is (3/4, 1/2).'],
  ['an earlier tableau', 'It was infeasible at the start, but now it is optimal.'],
  ['the ending of the dual', 'Optimal, so it is false that the dual is infeasible.'],
  ['a list of trials', 'x1 = 0, x2 = 0\nx1 = 4, x2 = 0\nThe winner has x1 = 3, x2 = 1.5'],
  ['a table of corners', 'x1 x2 z\n0 0 0\n4 0 20\n3 1.5 21\n0 3 12'],
])('%s is not taken for the answer', (_, closing) => {
  expect(checkWork(`${FINISHED}\n${closing}`)).toMatchObject({ mistakes: [], isFinished: true });
});

test('another optimum is not held against the last tableau', () => {
  const work = 'max x1 + x2\nx1 + x2 <= 4\n\nx1 x2 s1 rhs\ns1 1 1 1 4\nz -1 -1 0 0\n\nx1 1 1 1 4\nz 0 0 1 4';
  const closing = 'Max z = 4. There are infinitely many optimal solutions, such as x1 = 1, x2 = 3.';
  expect(checkWork(`${work}\n\n${closing}`)).toMatchObject({ mistakes: [], isFinished: true });
});

test.each([
  'The solution here is x1 = 4, z = 20 and I will do the final pivot tonight.',
  'x1 = 4, z = 20.\nIncreasing x2 would still help.',
  'Now z = 20. Is the rest done the same way?',
  'I see no optimal solution in this.',
  'Not sure whether the current solution is optimal. x1 = 4, z = 20',
])('unfinished work claims no optimum: %j', (closing) => {
  expect(checkWork(`${UNFINISHED}\n${closing}`)).toMatchObject({ mistakes: [], isFinished: false });
});

test.each([
  'The tableau is optimal. If an artificial stays positive there is no solution. So it is infeasible.',
  'Optimal, but a2 = 4, so it was infeasible.',
  'Optimal, but an artificial variable is still positive.',
])('an optimal tableau of an infeasible problem claims no optimum: %j', (closing) => {
  expect(checkWork(`${INFEASIBLE}\n${closing}`)).toMatchObject({ mistakes: [], isFinished: true });
});

test.each([
  'Optimal: x1 = 4, x2 = 3/2, z = 21. If b1 were 5, then x1 = 3, z = 21',
  'The shadow prices are (3/4, 1/2).\nThe optimal solution is (3, 2).',
  'Optimal.\nz cannot be increased.\nx1 = 3, x2 = 2',
  'No variable enters. The optimum is x1 = 3, x2 = 2.',
  'The current solution is optimal: x1 = 3, x2 = 2',
  'Reading off the last tableau, x1 = 3 and x2 = 2.',
  'Optimal. x1 = 3 tons of paint, x2 = 2 tons of glue.',
  'This is optimal.\nThe company earns z = 23.',
  'Optimal.\nOur conclusion for the factory is as follows:\nx1 = 3, x2 = 2',
  'Optimal solution: x1 = 3, x2 = 2, with shadow prices 3/4 and 1/2.',
  'Optimal. The total profit is 23.',
  'Optimal.\nThe maximum value of the objective function is 23.',
])('a wrong answer is found among remarks: %j', (closing) => {
  expect(checkWork(`${FINISHED}\n${closing}`)).toMatchObject({ mistakes: [{ kind: 'misread-solution' }] });
});

test('b1 is new data, unless it is a variable', () => {
  const answered = (closing: string) => checkWork(`${FINISHED}\n${closing}`.replace(/x([12])/g, 'b$1'));
  expect(answered('Optimal: x1 = 4, x2 = 3/2')).toMatchObject({ mistakes: [{ kind: 'misread-solution' }] });
  expect(answered('Optimal.\nc1 = 9\nx1 = 4, x2 = 0')).toMatchObject({ mistakes: [], isFinished: true });
});
