import { at } from './lists.js';
import { gcd, isZero, numeratorOf, type Rational, rational, ZERO } from './rational.js';

/**
 * A row of a tableau, with its right-hand side last: whole numbers over one positive denominator, in lowest terms.
 * A row operation then costs about one gcd, where a fraction in each cell would cost two for each cell.
 */
export interface Row {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

export function rowOf(values: readonly Rational[]): Row {
  let denominator = 1n;
  for (const { d } of values) {
    if (d !== 1n) denominator *= d / gcd(denominator, d);
  }
  if (denominator === 1n) return { numerators: values.map(numeratorOf), denominator };
  const numerators = values.map((value) => (isZero(value) ? 0n : numeratorOf(value) * (denominator / value.d)));
  return { numerators, denominator };
}

export function entry(row: Row, column: number): Rational {
  const numerator = at(row.numerators, column);
  return numerator === 0n ? ZERO : rational(numerator, row.denominator);
}

/** The index of the right-hand side. */
export function rhsColumn(row: Row): number {
  return row.numerators.length - 1;
}

export function rhs(row: Row): Rational {
  return entry(row, rhsColumn(row));
}

/** Every entry, the right-hand side last. */
export function entries(row: Row): Rational[] {
  return row.numerators.map((_, column) => entry(row, column));
}

export function entrySign(row: Row, column: number): -1 | 0 | 1 {
  const numerator = at(row.numerators, column);
  if (!numerator) return 0;
  return numerator < 0n ? -1 : 1;
}

export function rhsSign(row: Row): -1 | 0 | 1 {
  return entrySign(row, rhsColumn(row));
}

export function compareIntegers(left: bigint, right: bigint): -1 | 0 | 1 {
  if (left === right) return 0;
  return left < right ? -1 : 1;
}

/** R ÷ R[column], which puts 1 in that column. */
export function normalised(row: Row, column: number): Row {
  const pivot = at(row.numerators, column);
  return inLowestTerms(pivot < 0n ? row.numerators.map((value) => -value) : row.numerators, abs(pivot));
}

/** R − R[column] · P, which puts 0 in that column. The pivot row P must have 1 there. */
export function eliminated(row: Row, pivotRow: Row, column: number): Row {
  const multiplier = at(row.numerators, column);
  if (multiplier === 0n) return row;
  const common = gcd(abs(multiplier), pivotRow.denominator);
  const scale = pivotRow.denominator / common;
  const times = multiplier / common;
  // Most of a solve is spent here, so each entry is cancelled as it is made. P is in lowest terms, so only a factor of
  // R's denominator can cancel, and the first entries nearly always settle which.
  let factor = row.denominator;
  const numerators = row.numerators.slice();
  for (let index = 0; index < numerators.length; index++) {
    const own = numerators[index];
    const above = pivotRow.numerators[index];
    if (!own && !above) continue;
    const value = above ? (own ?? 0n) * scale - times * above : (own ?? 0n) * scale;
    const quotient = value / factor;
    if (quotient * factor === value) {
      numerators[index] = quotient;
      continue;
    }
    const smaller = gcd(factor, abs(value));
    multiplyFirst(numerators, index, factor / smaller);
    numerators[index] = value / smaller;
    factor = smaller;
  }
  return { numerators, denominator: (row.denominator / factor) * scale };
}

/** The row with only its first `count` columns and its right-hand side. */
export function truncated(row: Row, count: number): Row {
  return inLowestTerms([...row.numerators.slice(0, count), at(row.numerators, rhsColumn(row))], row.denominator);
}

function inLowestTerms(numerators: readonly bigint[], denominator: bigint): Row {
  const factor = numerators.reduce((common, value) => (value ? gcd(abs(value), common) : common), denominator);
  if (factor === 1n) return { numerators, denominator };
  return { numerators: numerators.map((value) => value / factor), denominator: denominator / factor };
}

function multiplyFirst(numerators: bigint[], count: number, times: bigint): void {
  for (let index = 0; index < count; index++) {
    const value = numerators[index];
    if (value) numerators[index] = value * times;
  }
}

function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}
