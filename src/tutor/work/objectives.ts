// Works out which objective a written row is, and in which signs.
import { isCalled, isDifferenceRow, namesFirstStage } from '../../parse/work/labels.js';
import { at, minima } from '../../simplex/lists.js';
import { isZero, ONE, type Rational } from '../../simplex/rational.js';
import { differing, type Entries, type Entry, exactly, type Grid, NOTHING, scaled } from '../slips/entry.js';
import { last, type Objective, priced, type Sign, type Variable } from './position.js';
import { held, widened } from './rounding.js';
import { cornerOf, filled, type Sheet, type SheetRow } from './sheet.js';

/** What the first tableau cannot show. Each way is tried, and the one that finds the fewest mistakes is believed. */
export interface Convention {
  /** The corner holds the objective's value even though its row holds c_j − z_j. */
  readonly cornerIsValue: boolean;
  /** With no problem to say: whether a positive entry improves, in the first objective and in the one after it. */
  readonly flips: readonly [boolean, boolean];
  /** The student reads the objective row with the opposite sign to the one that they wrote it in. */
  readonly misreadsSign: boolean;
}

/** What a written row may be, with `entries` as they should then stand. */
export interface Guess extends Objective {
  /** The same row before the pivot, if it carries on from the last tableau. */
  readonly before?: Entries;
  readonly tolerance?: readonly Rational[];
  readonly doubt?: readonly Rational[];
}

export interface ObjectiveFit {
  readonly guess: Guess;
  readonly row: SheetRow;
  /** In the engine's signs. */
  readonly written: Entries;
  readonly scale?: Rational;
  readonly wrong: number;
  /** The cells that were worked out afresh from the rows above, and not by a row operation. */
  readonly afresh?: readonly (Entry | undefined)[];
}

export function bestGuess(sheet: Sheet, row: SheetRow, guesses: readonly Guess[]): ObjectiveFit {
  const fits = guesses.map((guess) => fitOf(sheet, row, { ...guess, label: row.source.label }));
  return at(
    minima(fits, (one, other) => one.wrong - other.wrong || Number(!other.scale) - Number(!one.scale)),
    0,
  );
}

function fitOf(sheet: Sheet, row: SheetRow, guess: Guess): ObjectiveFit {
  const fitAt = (scale: Rational | undefined): ObjectiveFit => {
    const written = widened(filled(inEngineSigns(sheet, row, guess, scale), guess.entries), guess.tolerance);
    return { guess, row, written, scale, wrong: differing(written, guess.entries).length };
  };
  const stated = row.source.scale?.plain.abs();
  const fit = fitAt(stated && !isZero(stated) && !stated.equals(ONE) ? stated : undefined);
  const isFractional = guess.entries.some(({ plain }) => plain.d !== 1n);
  if (fit.wrong < (isFractional ? 1 : 2) || sheet.page.kind === 'dictionary') return fit;
  // With no z column, nothing says that the row was multiplied up to whole numbers, or is in hundreds.
  const column = guess.entries.findIndex(({ plain }) => !isZero(plain));
  const ratio = fit.written[column]?.plain.div(at(guess.entries, column).plain);
  const multiplied = ratio?.gt(fit.wrong > 1 ? 0n : 1n) && !stated ? fitAt(ratio) : fit;
  return multiplied.wrong === 0 ? multiplied : fit;
}

function inEngineSigns(
  sheet: Sheet,
  row: SheetRow,
  { sign, cornerSign }: Pick<Objective, 'sign' | 'cornerSign'>,
  scale: Rational = ONE,
): SheetRow['values'] {
  const corner = row.values.length - 1;
  const factors = { 1: scale.inverse(), [-1]: scale.inverse().neg() };
  return row.values
    .with(corner, cornerOf(sheet, row))
    .map((value, column) => value && scaled(value, factors[column === corner ? cornerSign : sign]));
}

/** The sign in which this layout shows an objective that is maximised. */
export function naturalSign({ page }: Sheet, { source }: SheetRow): Sign {
  const isMoved = source.scale?.plain.lt(0n);
  return page.kind === 'dictionary' || source.label === 'cj-zj' || isMoved ? -1 : 1;
}

/** A row is an equation, so its corner shares its sign, unless the objective stands alone on the other side. */
function cornerSignOf(sheet: Sheet, row: SheetRow, sign: Sign, mayBeValue: boolean): Sign {
  const { label, scale } = row.source;
  const isInZj =
    sheet.zj !== undefined && cornerOf(sheet, row) === last(sheet.zj.values.map((value) => value ?? NOTHING));
  if (sheet.page.kind === 'dictionary' || (isInZj && label !== 'zj-cj' && !isCalled(label, 'δj'))) return flipped(sign);
  const isFree = isDifferenceRow(label) || isCalled(label, 'δj') || (!scale && !label?.startsWith('-'));
  return isFree && mayBeValue && label !== 'zj-cj' ? flipped(sign) : sign;
}

export function flipped(sign: Sign): Sign {
  return sign > 0 ? -1 : 1;
}

/** A row of costs that a phase may open with. `plainSign` is the sign in which they read as the problem states them. */
export interface Costs {
  readonly costs: Entries;
  readonly phase: 1 | 2;
  readonly plainSign: Sign;
}

export function artificialCosts(columns: readonly Variable[]): Entries {
  return [...columns.map(({ role }) => (role === 'artificial' ? exactly(ONE) : NOTHING)), NOTHING];
}

/** Every way in which these costs may stand in a tableau: in either sign, priced out or not, with or without the constant. */
export function openings(
  { costs, phase, plainSign }: Costs,
  place: { sheet: Sheet; row: SheetRow; rows: Grid; basis: readonly number[]; convention: Convention },
): Guess[] {
  const { sheet, row, rows, basis, convention } = place;
  const natural = naturalSign(sheet, row);
  const constants = isZero(last(costs).plain) ? [costs] : [costs, costs.with(costs.length - 1, NOTHING)];
  return constants.flatMap((unpriced) => {
    const entries = priced(unpriced, rows, basis);
    return [natural, flipped(natural)].flatMap((sign): Guess[] => {
      const mayBeValue = convention.cornerIsValue && (sign === plainSign || row.source.label === 'cj-zj');
      const guess = { phase, sign, cornerSign: cornerSignOf(sheet, row, sign, mayBeValue), costs: unpriced, entries };
      return entries === unpriced ? [guess] : [guess, { ...guess, entries: unpriced, isUnpriced: true }];
    });
  });
}

/** With no problem to hold it against, a row is taken as it stands. */
export function asWritten(
  sheet: Sheet,
  row: SheetRow,
  phase: 1 | 2,
  isFlipped: boolean,
  convention: Convention,
): Guess {
  const natural = naturalSign(sheet, row);
  const sign = isFlipped ? flipped(natural) : natural;
  const signs = {
    sign,
    cornerSign: cornerSignOf(sheet, row, sign, convention.cornerIsValue && (sign < 0 || row.source.label !== 'z')),
  };
  const stated = row.source.scale?.plain.abs();
  const entries = inEngineSigns(sheet, row, signs, stated && !isZero(stated) ? stated : ONE).map(
    (value) => value ?? NOTHING,
  );
  const doubt = entries.map(({ plain, margin }) => (margin && plain.d !== 1n ? margin : NOTHING.plain));
  return { ...signs, phase, entries, doubt };
}

export function soundsLikePhaseOne({ source }: SheetRow): boolean {
  return namesFirstStage(source.label) || isCalled(source.label?.replace(/^-|′$/g, ''), 'w', 'ξ', 'xi', 'r', 'v', 'η');
}

/** What to go on from. */
export function objectiveOf({ guess, written, afresh }: ObjectiveFit): Objective {
  const entries = held(written, guess.entries, guess.doubt).map((value, column) => {
    const own = afresh?.[column];
    return own ? { ...value, plain: own.plain, inM: own.inM } : value;
  });
  const { phase, sign, cornerSign, label, costs, isUnpriced } = guess;
  return { entries, phase, sign, cornerSign, label, costs, isUnpriced };
}
