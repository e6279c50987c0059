// What a student sends to be checked: a problem, tableaux or dictionaries, and an answer. Any of them may be missing.
import { at } from '../../simplex/lists.js';
import { MAX_TEXT_BYTES, TEXT_TOO_LARGE } from '../limits.js';
import { readProblem } from '../read.js';
import type { Reading } from '../reading.js';
import { claimIn } from './claim.js';
import { closingClaim } from './closing.js';
import { isBlank, type Line, linesOf } from './lines.js';
import { type Claimed, isUnreadable, type Page, troubleAt, type Unreadable } from './page.js';
import { findPages } from './pages.js';
import type { Hints, Layout } from './tableaux.js';
import type { Extent } from './tables.js';

export interface Submission {
  readonly reading?: Reading;
  readonly pages: readonly Page[];
  /** The same pages in the less likely layouts that their headings and labels leave open. */
  readonly alternatives: readonly (readonly Page[])[];
  readonly claimed?: Claimed;
}

const OBJECTIVE =
  /\b(?:max|min)(?:imi[a-z]{1,6})?\b[^<>]*?(?:\d ?\*? ?\p{L}|[-+] ?\p{L}|\p{L}_?\d|\bc\W?[Tᵀ]?\W?x\b|=[ ␟]*[-\d\p{L}])|^(?:max|min)\w*:?(?: \S+)?$|-> ?(?:max|min)/iu;
const WORK_BEGINS =
  /standard form|slack|surplus|artificial|tableau|dictionar|iteration|\bphase\b|^\W*(?:my )?(?:work|working|solution|answer|attempt)\b/i;
const ADDS_SLACKS = /^[^<>=]*\b(?:introduc|add)[^<>=]{0,30}\b(?:slack|surplus)/i;
/** The space before an answer that shares a line with the problem, as it must where a command has only one line. */
const RUN_ON_ANSWER =
  /(?<=[<>=≤≥] ?-?[\d./]{1,40}[.,;]?) (?=(?:my )?answer\b|i g[eo]t\b|solution\b)|(?<=[<>≤≥]=? ?-?[\d./]{1,40}[.,;]?) (?=(?:[a-z]\w{0,19} ?= ?-?[\d./]{1,40}[,; ]{0,3}){2,300}\s*$)/i;
/** `b = [4 6]`, or the last row of a matrix. */
const MATRIX_LINE = /(?<!\p{L})[abc] ?= ?\[|^[-\d ␟.,;/[]+\]/iu;
const STARTS_AGAIN =
  /\b(?:redo|restart|(?:start|tr[yi])\w{0,3} (?:over|again)|from scratch|(?:second|2nd|another) (?:attempt|try)|attempt 2|go(?:ing)? back to)\b/i;
const NOTHING_TO_CHECK: Unreadable = {
  error: {
    kind: 'syntax',
    message:
      'I found no work to check. Send your tableaux or dictionaries with one row on each line, or the problem and your answer, such as x1 = 2, x2 = 3, z = 13.',
  },
};
const FLATTENED: Unreadable = {
  error: {
    kind: 'syntax',
    message:
      'Your work reached me on one line, so I cannot tell where its rows end. A slash command drops line breaks. Send the check command with nothing after it, and paste your work into the form that opens, or attach it as a file.',
  },
};

export function readSubmission(text: string, objectiveAt?: Hints['objectiveAt']): Submission | Unreadable {
  if (Buffer.byteLength(text) > MAX_TEXT_BYTES) return { error: { kind: 'too-large', message: TEXT_TOO_LARGE } };
  const lines = linesOf(text);
  const [opening] = findPages(lines, {}).extents;
  if (!opening) {
    const answer = readAnswer(text.replace(RUN_ON_ANSWER, '\n'));
    return isUnreadable(answer) && lines.some(isFlattened) ? FLATTENED : answer;
  }
  const reading = problemIn(text, lines.slice(0, opening.first));
  if (reading && isUnreadable(reading)) return reading;
  const found = findPages(lines, { problem: reading?.problem, objectiveAt });
  const pages = found.read();
  if (isUnreadable(pages)) return pages;
  if (pages.length === 0) return NOTHING_TO_CHECK;
  const restart = restartIn(lines, found.extents);
  if (restart) return troubleAt(restart.number, 'Your work starts again here. Send me one attempt at a time.');
  const alternatives = (reading ? otherLayouts(at(pages, 0)) : [])
    .map(found.read)
    .filter((other): other is Page[] => !isUnreadable(other));
  return { reading, pages, alternatives, claimed: claimAfter(lines, found.extents, at(pages, 0)) };
}

function otherLayouts({ rows, columns }: Page): Layout[] {
  const ends = rows.every(({ label }) => label === undefined) ? [false, true] : [false];
  const sides = columns.includes(undefined) ? [false, true] : [false];
  return sides.flatMap((isRhsFirst) => ends.map((isUpsideDown) => ({ isRhsFirst, isUpsideDown }))).slice(1);
}

/** Only words tell a second attempt from a pivot back to an earlier basis. */
function restartIn(lines: readonly Line[], extents: readonly Extent[]): Line | undefined {
  return lines.slice(extents[0]?.last, extents.at(-1)?.first).find(({ text }) => STARTS_AGAIN.test(text));
}

/** Whether a line holds several rows of a tableau, or several equations of a dictionary. */
function isFlattened({ text }: Line): boolean {
  const rows = text.replace(/[|␟]/g, ' ').match(/(?: +-?[\d./]{1,40}(?![^ ])){4}/g) ?? [];
  const equations = text.match(/(?<=\p{L}\d{0,9} )\p{L}\d{0,9} ?= ?[-\d./]{1,40} ?[-+]/gu) ?? [];
  return (rows.length > 1 && !/= ?\[/.test(text)) || equations.length > 1;
}

function textOf(lines: readonly Line[]): string {
  return lines.map(({ text }) => text).join('\n');
}

/** Values that follow every tableau are its basic solution, and those amid other talk may be anything. */
function claimAfter(lines: readonly Line[], extents: readonly Extent[], first: Page): Claimed | undefined {
  const after = (index: number): string => textOf(lines.slice(at(extents, index).last + 1, extents[index + 1]?.first));
  const earlier = extents.length > 1 ? claimIn(after(extents.length - 2)) : undefined;
  const isHabit = Boolean(earlier?.values.length || earlier?.points.length);
  const variables = [...first.columns, ...first.rows.map(({ label }) => label)].filter((name) => name !== undefined);
  return closingClaim(after(extents.length - 1), variables, !isHabit);
}

/** The answer is what follows the last line that only a problem could have. */
function readAnswer(text: string): Submission | Unreadable {
  const lines = linesOf(text);
  const isStating = ({ text }: Line): boolean =>
    MATRIX_LINE.test(text) ||
    /[<>]|\p{L}\d* ?[-+] ?[\d./]* ?\p{L}.*=|\d ?\p{L}\d* ?=|\b(?:free|urs|unrestricted|non-?negative|end)\b/iu.test(
      text,
    );
  const last = lines.findLastIndex(isStating);
  const gap = lines.findIndex((line, index) => index > last && isBlank(line));
  const isSetOff = gap >= 0 && claimIn(textOf(lines.slice(gap))) !== undefined;
  const first = isSetOff ? gap : last + 1;
  const claimed = claimIn(textOf(lines.slice(first)));
  const reading = claimed && problemIn(text, lines.slice(0, first));
  if (!reading) return NOTHING_TO_CHECK;
  return isUnreadable(reading) ? reading : { reading, pages: [], alternatives: [], claimed };
}

/** The problem ends where the student starts to rewrite it. */
function problemIn(text: string, lines: readonly Line[]): Reading | Unreadable | undefined {
  const isSentence = (line: Line): boolean => /\b(?:is|at|so|get|got)\b/.test(line.text);
  const plain = lines.findIndex((line) => OBJECTIVE.test(line.text) && !isSentence(line));
  const first = plain >= 0 ? plain : lines.findIndex((line) => OBJECTIVE.test(line.text));
  if (first < 0) return undefined;
  const end = lines.findIndex((_, index) => index > first && beginsWork(lines, first, index));
  const stated = lines.slice(0, end < 0 ? undefined : end);
  const last = stated.findLast((line) => !isBlank(line)) ?? at(lines, first);
  // A spreadsheet's empty cells trail each line.
  const written = text.slice(0, last.end).replace(/[,;]{2,}(?=\r?$)/gm, '');
  const whole = readProblem(written);
  const above = text.slice(0, at(lines, first).start);
  const hasAnswerAbove = stated.slice(0, first).some((line) => isSentence(line) && line.text.includes('='));
  if (first === 0 || (!isUnreadable(whole) && !hasAnswerAbove)) return whole;
  const isProblemAbove = stated.slice(0, first).some((line) => /[<>]=/.test(line.text));
  return isProblemAbove ? whole : readProblem(above.replace(/[^\r\n]/g, ' ') + written.slice(above.length));
}

function beginsWork(lines: readonly Line[], first: number, index: number): boolean {
  const { text } = at(lines, index);
  const stated = textOf(lines.slice(Math.max(first, index - 300), index));
  if (ADDS_SLACKS.test(text) || (WORK_BEGINS.test(text) && !/[<>]=/.test(text))) return true;
  if (/^(?:max|min)/i.test(text) && OBJECTIVE.test(text)) return true;
  const isSetOff = isBlank(at(lines, index - 1));
  const hasSigns = />= ?0\W*$|\bfree$/m.test(stated);
  const isRemark =
    /\p{L}{2,} \p{L}{2,} \p{L}/u.test(text) && !/[<>=]|free|unrestricted|integer|negative|sign/i.test(text);
  if (isSetOff && /[<>=]/.test(stated) && (/\bI\b/.test(text) || (hasSigns && isRemark))) return true;
  // After the signs, an equation with a new name in it is the standard form.
  const isEquation = /(?<![<>])=/.test(text) && !/[<>]/.test(text);
  const isAfterProblem = hasSigns || (stated.includes('<=') && isSetOff);
  const names = isEquation && isAfterProblem ? (text.match(/\p{L}[\p{L}\d_]*/gu) ?? []) : [];
  return names.some((name) => !stated.includes(name) || /^[zζ]$/i.test(name));
}
