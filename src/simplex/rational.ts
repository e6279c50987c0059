import Fraction from 'fraction.js';

/** An exact number. Build one with `rational` or `parseRational`: fraction.js rounds the floats it is given. */
export type Rational = Fraction;

export function rational(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
  return new Fraction(BigInt(numerator), BigInt(denominator));
}

export const ZERO: Rational = rational(0);
export const ONE: Rational = rational(1);
export const MINUS_ONE: Rational = rational(-1);

/** Reads what `formatRational` writes, such as `-7/2`. */
export function parseRational(text: string): Rational {
  if (text === '0') return ZERO;
  const [numerator = '', denominator = '1'] = text.split('/');
  return rational(BigInt(numerator), BigInt(denominator));
}

/** Lowest terms in ASCII, such as `-7/2`. */
export function formatRational(value: Rational): string {
  return value.d === 1n ? `${numeratorOf(value)}` : `${numeratorOf(value)}/${value.d}`;
}

export function numeratorOf(value: Rational): bigint {
  return value.s < 0n ? -value.n : value.n;
}

export function isZero(value: Rational): boolean {
  return !value.n;
}

export function signOf(value: Rational): -1 | 0 | 1 {
  if (value.n === 0n) return 0;
  return value.s < 0n ? -1 : 1;
}

export function sum(values: readonly Rational[]): Rational {
  return values.reduce((total, value) => (isZero(value) ? total : total.add(value)), ZERO);
}

/** Adds the products over a common denominator, so that only the total needs cancelling. */
export function dot(left: readonly Rational[], right: readonly Rational[]): Rational {
  let numerator = 0n;
  let denominator = 1n;
  left.forEach((value, index) => {
    const other = right[index] ?? ZERO;
    if (isZero(value) || isZero(other)) return;
    const below = value.d * other.d;
    if (denominator % below) {
      const missing = below / gcd(denominator, below);
      numerator *= missing;
      denominator *= missing;
    }
    numerator += numeratorOf(value) * numeratorOf(other) * (denominator / below);
  });
  return rational(numerator, denominator);
}

/** Negates a vector. Zeros stay shared, since large problems are mostly zeros. */
export function negated(values: readonly Rational[]): Rational[] {
  return values.map((value) => (isZero(value) ? ZERO : value.neg()));
}

/** Of two whole numbers that are not negative. */
export function gcd(first: bigint, second: bigint): bigint {
  let larger = first;
  let smaller = second;
  while (smaller) {
    const remainder = larger % smaller;
    larger = smaller;
    smaller = remainder;
  }
  return larger;
}
