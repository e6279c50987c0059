import type { Atom, Formula, Matrix } from '../../notation/figure/figure.js';
import { isWord, nameParts } from '../../notation/figure/names.js';
import { type Box, beside, heightOf, largest, space, total } from './box.js';
import { paintBracket } from './marks.js';
import type { Measure } from './pen.js';

/** How a formula is set. */
export interface Type {
  readonly measure: Measure;
  readonly size: number;
  readonly colour: string;
}

// Lengths below are in ems.
const ASCENT = 0.76;
const DESCENT = 0.26;
/** The height of a minus sign, and so of a fraction's bar. */
const AXIS = 0.29;
const OPERATOR_SPACE = 0.24;
const SCRIPT_SIZE = 0.7;
const FRACTION_SIZE = 0.82;
const BIG_BRACKET_SIZE = 1.45;

export function formulaBox(formula: Formula, type: Type): Box {
  // Most cells are one number.
  if (formula.length < 2) return formula[0] ? atomBox(formula[0], undefined, type) : space(0);
  const tall = bracketsRoundFractions(formula);
  return beside(
    formula.map((atom, index) =>
      atom.kind === 'symbol' && tall.has(index)
        ? bigBracketBox(atom.text, type)
        : atomBox(atom, formula[index + 1], type),
    ),
  );
}

/** The places of the brackets that have a stacked fraction between them. */
function bracketsRoundFractions(formula: Formula): Set<number> {
  const tall = new Set<number>();
  const open: number[] = [];
  for (const [index, atom] of formula.entries()) {
    if (atom.kind === 'number' && atom.text.includes('/')) for (const place of open) tall.add(place);
    if (atom.kind !== 'symbol') continue;
    if (atom.text === '(' || atom.text === '{') open.push(index);
    if ((atom.text === ')' || atom.text === '}') && tall.has(open.pop() ?? -1)) tall.add(index);
  }
  return tall;
}

function bigBracketBox(bracket: string, type: Type): Box {
  const big = textBox(bracket, scaled(type, BIG_BRACKET_SIZE));
  const paint: Box['paint'] = (pen, x, y) => big.paint(pen, x, y + 0.08 * type.size);
  return { width: big.width, ascent: 0, descent: 0, paint };
}

/** The width of a leading minus sign. It hangs to the left in a column, so that the digits line up. */
export function overhang(formula: Formula, type: Type): number {
  const [only] = formula;
  const hangs = formula.length === 1 && only?.kind === 'number' && only.text.startsWith('−');
  return hangs ? type.measure('−', type) : 0;
}

function atomBox(atom: Atom, next: Atom | undefined, type: Type): Box {
  switch (atom.kind) {
    case 'matrix':
      return matrixBox(atom, type);
    case 'name':
      return nameBox(atom.text, type);
    case 'operator':
      return beside([space(OPERATOR_SPACE * type.size), textBox(atom.text, type), space(OPERATOR_SPACE * type.size)]);
    case 'number':
      if (next?.kind !== 'name') return numberBox(atom.text, type);
      return beside([numberBox(atom.text, type), space((isWord(next.text) ? 0.2 : 0.04) * type.size)]);
    default:
      return textBox(atom.text, type);
  }
}

function textBox(text: string, { measure, size, colour }: Type, italic = false): Box {
  if (text === '') return space(0);
  const font = { size, italic };
  return {
    width: measure(text, font),
    ascent: ASCENT * size,
    descent: DESCENT * size,
    paint: (pen, x, y) => pen.text(text, font, colour, x, y),
  };
}

function scaled(type: Type, factor: number): Type {
  return { ...type, size: Math.round(type.size * factor) };
}

function nameBox(name: string, type: Type): Box {
  const { base, subscript, superscript, primes } = nameParts(name);
  const letters = textBox(base, type, true);
  const below = textBox(subscript, scaled(type, SCRIPT_SIZE), /^\p{L}/u.test(subscript));
  const prime = textBox(primes, type);
  const above = textBox(superscript, scaled(type, SCRIPT_SIZE));
  const lean = 0.05 * type.size;
  return {
    ...letters,
    width: letters.width + Math.max(below.width, prime.width + above.width + lean) + 0.02 * type.size,
    paint(pen, x, y) {
      const right = x + letters.width;
      letters.paint(pen, x, y);
      below.paint(pen, right, y + (superscript === '' ? 0.19 : 0.25) * type.size);
      prime.paint(pen, right + lean, y);
      above.paint(pen, right + lean + prime.width, y - 0.38 * type.size);
    },
  };
}

function numberBox(text: string, type: Type): Box {
  if (!text.includes('/')) return textBox(text, type);
  const [numerator = '', denominator = ''] = text.replace('−', '').split('/');
  const fraction = fractionBox(numerator, denominator, type);
  return text.startsWith('−') ? beside([textBox('−', type), fraction]) : fraction;
}

function fractionBox(numerator: string, denominator: string, type: Type): Box {
  const small = scaled(type, FRACTION_SIZE);
  const [above, below] = [textBox(numerator, small), textBox(denominator, small)];
  const { size } = type;
  const side = 0.08 * size;
  const width = Math.max(above.width, below.width) + 4 * side;
  return {
    width,
    ascent: (AXIS + 0.76) * size,
    descent: (0.76 - AXIS) * size,
    paint(pen, x, y) {
      const bar = y - AXIS * size;
      above.paint(pen, x + (width - above.width) / 2, bar - 0.16 * size);
      pen.rectangle(type.colour, x + side, bar - 1, width - 2 * side, 2);
      below.paint(pen, x + (width - below.width) / 2, bar + 0.69 * size);
    },
  };
}

function matrixBox({ rows }: Matrix, type: Type): Box {
  const { size, colour } = type;
  const entries = rows.map((row) => row.map((formula) => formulaBox(formula, type)));
  const widths = (entries[0] ?? []).map((_, column) => largest(entries.map((row) => row[column]?.width ?? 0)));
  const lines = entries.map((row) =>
    beside(row.flatMap((box, column) => [space((widths[column] ?? 0) - box.width + (column ? 0.6 * size : 0)), box])),
  );
  const [gap, side, serif] = [0.24 * size, 0.42 * size, 0.2 * size];
  const width = largest(lines.map((line) => line.width)) + 2 * side;
  const height = Math.max(size, total(lines.map((line) => heightOf(line) + gap)));
  const ascent = height / 2 + AXIS * size;
  return {
    width,
    ascent,
    descent: height - ascent,
    paint(pen, x, y) {
      let top = y - ascent;
      paintBracket(pen, '[', colour, { x: x + 0.14 * size, y: top, width: serif, height });
      paintBracket(pen, ']', colour, { x: x + width - 0.14 * size - serif, y: top, width: serif, height });
      for (const line of lines) {
        line.paint(pen, x + side, top + gap / 2 + line.ascent);
        top += heightOf(line) + gap;
      }
    },
  };
}
