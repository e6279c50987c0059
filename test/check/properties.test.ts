import { describe, expect, test } from 'vitest';
import { range } from '../../src/simplex/lists.js';
import { checkWork } from './report.js';
import { correctWork, PLANTS, plantedWork } from './students.js';

const CORRECT_WORKS = 2000;
const PLANTED_OF_EACH_KIND = 20;
const FIRST_SEED = Number(process.env.CHECK_SEED ?? 0);
const seeds = (count: number) => range(count).map((index) => FIRST_SEED + index);
const PATIENCE = { timeout: 300_000 };

test(`no mistake is found in ${CORRECT_WORKS} correct works`, PATIENCE, () => {
  const accused = seeds(CORRECT_WORKS)
    .map(correctWork)
    .filter((text) => {
      const report = checkWork(text);
      return (
        'error' in report || report.mistakes.length > 0 || report.notes.some(({ kind }) => kind === 'unmatched-problem')
      );
    });
  expect(accused).toEqual([]);
});

describe('a planted mistake is found at its tableau, and nearly always by its name', () => {
  test.each(Object.keys(PLANTS))('%s', PATIENCE, (kind) => {
    const named = seeds(PLANTED_OF_EACH_KIND).filter((seed) => {
      const { text, tableau } = plantedWork(kind, seed);
      const report = checkWork(text);
      const mistakes = 'error' in report ? [] : report.mistakes;
      expect(mistakes[0]?.tableau, text).toBe(tableau);
      return mistakes.length === 1 && mistakes[0]?.kind === kind;
    });
    expect(named.length / PLANTED_OF_EACH_KIND).toBeGreaterThanOrEqual(0.95);
  });
});
