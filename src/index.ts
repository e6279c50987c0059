// The package's API. Results are the command line's JSON, and bad input is a value.
import { checkJob } from '../commands/check/job.js';
import { checkJson } from '../commands/check/screen.js';
import { MANNER_OPTIONS, type Manner, mannerOf } from '../commands/shared/manner.js';
import { validate } from '../commands/shared/validate.js';
import type { StyleName } from './notation/styles/index.js';
import { readProblem } from './parse/read.js';
import type { Reading } from './parse/reading.js';
import type { Pictures } from './render/pictures.js';
import { figureText } from './render/text.js';
import { type CheckJson, type ReadingJson, readingJson, type SolutionJson, solvedJson } from './reply/json.js';
import type { Refused } from './reply/reply.js';
import { range } from './simplex/lists.js';
import type { Method, Rule, SlackLetter } from './simplex/method.js';
import { solveWithin } from './simplex/solve.js';
import { start } from './simplex/start.js';
import type { State } from './simplex/state.js';
import { badStartRefusal } from './wording/bad-basis.js';
import { pageCount, workedPage } from './wording/solution/worked.js';

export type { Refused };

const MOST_PAGES = 100;

export interface Options {
  readonly style?: StyleName;
  readonly method?: Method;
  readonly rule?: Rule;
  readonly slack?: SlackLetter;
  /** Such as `x1,x4` or `1,4`. */
  readonly basis?: string;
}

export interface Page {
  readonly title: string;
  readonly sentences: readonly string[];
  /** The figure in monospace. */
  readonly text: string;
  readonly alt: string;
  /** Absent when the figure is too big to read as a picture. */
  readonly png?: Uint8Array;
}

export function read(text: string): ReadingJson | Refused {
  const reading = readOrRefuse(text);
  return 'error' in reading ? reading : readingJson(reading);
}

/** It runs on the caller's thread, with no time limit. */
export function solve(text: string, options: Options = {}): (ReadingJson & SolutionJson) | Refused {
  const begun = begin(text, options);
  return 'error' in begun ? begun : { ...readingJson(begun.reading), ...solvedJson(begun.first) };
}

/** `text` is the problem and then the work, or the work alone. The options only settle what the work leaves open. */
export function check(text: string, options: Pick<Options, 'style' | 'rule'> = {}): CheckJson | Refused {
  const valid = validate(MANNER_OPTIONS, { ...options });
  const output = 'error' in valid ? valid : checkJob({ work: text, options: valid.values });
  return 'error' in output ? output : checkJson(output.report, { depth: 'answers' });
}

let pictures: Pictures | undefined;

/** The worked solution, page by page. */
export async function render(text: string, options: Options = {}): Promise<{ readonly pages: Page[] } | Refused> {
  const begun = begin(text, options);
  if ('error' in begun) return begun;
  const solution = solveWithin(begun.first, MOST_PAGES);
  if (!solution) return { error: { kind: 'too-large', message: `That takes more than ${MOST_PAGES} steps.` } };
  pictures ??= new (await import('./render/pictures.js')).Pictures();
  const pages: Page[] = [];
  for (const index of range(pageCount(solution))) {
    const { title, sentences, figure } = workedPage(solution, begun.style, 'fractions', index);
    pages.push({
      title,
      sentences,
      text: figureText(figure),
      alt: figure.alt,
      png: (await pictures.draw(figure))?.png,
    });
  }
  return { pages };
}

function readOrRefuse(text: string): Reading | Refused {
  const result = readProblem(text);
  if (!('error' in result)) return result;
  const { readings: _, ...error } = result.error;
  return { error };
}

function begin(text: string, options: Options): (Manner & { reading: Reading; first: State }) | Refused {
  const valid = validate(MANNER_OPTIONS, { ...options });
  if ('error' in valid) return valid;
  const reading = readOrRefuse(text);
  if ('error' in reading) return reading;
  const manner = mannerOf(reading.problem, valid.values);
  const first = start(reading.problem, manner.conventions);
  return 'trouble' in first ? { error: badStartRefusal(first) } : { ...manner, reading, first };
}
