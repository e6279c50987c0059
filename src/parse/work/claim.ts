// Reads a claimed answer: "x1 = 2, x2 = 3, z = 13", "(x, y) = (2, 3)" or "so it is unbounded".
import { tidyName } from '../names.js';
import { readCell } from './expression.js';
import type { Claimed, Written } from './page.js';

/** The name of a value that is given in words, as in "the profit is 21". */
export const IN_WORDS = 'objective';

const NAME = String.raw`\p{L}[\p{L}\d_]{0,30}[⁺⁻′]?`;
const NUMBER = String.raw`-? ?(?:\d+ (?=\d+[/⁄]))?(?:\d{1,40}(?:\.\d{1,40}|,\d{1,9}(?![\d\p{L}]))?|\.\d{1,40})(?: ?[/⁄] ?\d{1,40})?`;
const ENDS = String.raw`(?![\d/⁄(]|\.\d|\p{L}| ?[-+*<>=/] ?[\d(\p{L}]| {1,9}(?:[\d./]{1,40}|x) {1,9}-?\d| (?:iteration|pivot|step))`;
const VALUES = new RegExp(
  String.raw`(?<![\p{L}\d_]|[-+*/] ?)((?:${NAME}\*? ?= ?){1,30})(?:[-+*/\d.() ]{1,60}= ?)?(${NUMBER})${ENDS}`,
  'gu',
);
/** A list under a name other than x, such as the basis or the dual's values, is not the point. */
const OTHER_LIST = /(?<![\p{L}\d_])(?:[BNbcdyλπ]|[xc]_?[BN]|basis)\*? ?= ?\([^()]{1,400}\)/gu;
const THOUSANDS = /(?<=(?:=|\bis|\bof) ?-?)[1-9]\d{0,2}(?:[, ]\d{3}){1,9}(?![\d/⁄])/g;
const DECIMAL_COMMA = /= ?-?(?:0,\d|\d{1,40},\d{1,2}(?!\d))/;
const TUPLE = /(?:\(([^()=]{1,400})\)\*? ?= ?)?\(([-\d./⁄ ]{1,40}(?:[,;][-\d./⁄ ]{1,40}){1,60})\)/gu;
const VALUE_IN_WORDS = new RegExp(
  String.raw`\b(?:max(?:imum)?|min(?:imum)?|optimum|value|objective function|profit|cost|answer|i g[eo]t)(?: is| of|:)? ?(${NUMBER})${ENDS}`,
  'giu',
);
const DOUBT =
  /(?:\bnot|n′t) (?:yet |be |the )?(?:optimal|done|finished)|so far|as far as|(?:if|whether) the current|\bcurrent(?! \w{1,12} is optimal)|\bnext\b|(?<!\b(?:no variable|nothing) (?:can )?)\benters?\b|stuck|\bcan (?:still|be improved)|keep going|optimal ?\?|\bis (?:this|it|that) optimal/i;
/** "I will do the final pivot tonight" has a word of an ending in it, and claims none. */
const PUT_OFF = /(?:\bwill|′ll|\b(?:need|have|yet) to) (?:do|finish|continue|pivot)\b|\bunfinished|out of time/i;
/** Talk of the next pivot, or of Phase I alone, claims no optimum. */
const UNDER_WAY =
  /(?<!\bno |\bmore )\b(?:entering|leaving|leaves|pivot on)\b|\b(?:phase (?:1|i|one)|auxiliary)\b(?!.*\bphase (?:2|ii|two)\b)/is;
const ASKS_THE_WAY = /\bhow (?:do|to|can)\b|\bwhat (?:now|do)\b|\bhelp\b|\bnot sure\b|n′?t know\b/i;

/** "I get 26, but the book says 28" claims 26. In "optimal, but a2 = 4, so infeasible" the conclusion comes last. */
const SOMEBODY_ELSES =
  /\b(?:but(?!.{0,200}\b(?:so|hence|therefore|thus)\b.{0,60}(?:feasible|unbounded))|book|should be|supposed to|(?<=and the )answer is)\b.*/gi;
/** The dual's values often go by the names of the slacks. */
const DUAL_VALUES = /\b(?:shadow price|dual (?:price|value)|reduced cost|marginal)[^.;\n=]{0,40}=.*/gi;
/** A region may be unbounded, or a point infeasible, where the problem is neither. */
const OF_A_PART =
  /\b(?:region|set) is unbounded|\bunbounded (?:feasible )?(?:region|set)|(?:\)|point|corner|vertex|basis) is (?:in|not )feasible/gi;
/** So may the dual, or an earlier tableau. */
const OF_ANOTHER =
  /\b(?:dual(?: problem| lp)? (?:is|must be)|(?:first|initial|starting) \w{1,12} was|no longer|initially|started) (?:unbounded|infeasible)|\binfeasible (?:at (?:first|the start)|before|initially|start)/gi;
/** How the dual simplex speaks of a tableau that is not its last. */
const DUAL_FEASIBLE = /\boptimal,? but (?:still )?(?:in|not )feasible/i;
/** These deny an optimum, even beside the word "optimal", and name no other ending. */
const NO_OPTIMUM = /\bno (?:solution|optim|maximum)|\bbut\b.{0,200}\bartificial/i;
/** "It is not unbounded or infeasible" claims neither. */
const DENIED = /(?:\b(?:not|neither|never)|n′t) (?:\w{1,9} )?(?:unbounded|infeasible)(?: n?or \w{1,12})?/gi;

const STATUSES: readonly (readonly [NonNullable<Claimed['status']>, RegExp])[] = [
  ['unbounded', /\bunbounded|no finite (?:optim|max|min)/i],
  ['infeasible', /\binfeasible|no feasible|not feasible/i],
  [
    'optimal',
    /\boptim(?:al|um)\b|\b(?:max|min)(?:imum)?(?! ratio)(?: \p{L}{1,12}){0,4} ?(?:=|:| is| of| at)? -?\d|\b(?:max|min)\w{0,5} (?:is )?at\b|\banswer|\bfinal|\b(?:done|finished)\b(?! (?!since|because|as\b|and|with|now|here)\p{L})|\b(?:i|we) stop|\bi g[eo]t\b/iu,
  ],
];
/** A sentence that only supposes an ending. */
const SUPPOSES = /\b(?:if|unless|whether|would|should)\b/i;
export const SENTENCE_END = /\n|[.?!] /;
const LINKING_WORDS =
  /\b(?:so|and|then|with|when|at|thus|hence|therefore|the|my|is|are|we|get|have|gives?|solution|result|objective)\b/gi;

/** Undefined if the text claims nothing, or only says where the work has got to. */
export function claimIn(text: string): Claimed | undefined {
  const own = [SOMEBODY_ELSES, DUAL_VALUES, DENIED, OF_A_PART, OF_ANOTHER, OTHER_LIST].reduce(
    (rest, aside) => rest.replace(aside, ''),
    DECIMAL_COMMA.test(text) ? text : text.replace(THOUSANDS, (number) => number.replace(/[, ]/g, '')),
  );
  const plain = own.replace(/[␟|]/g, ' ').replace(/(?<=\p{L})\(\p{L}[^()=]{0,40}\)(?= ?=)/gu, '');
  if (DOUBT.test(plain) || PUT_OFF.test(plain) || DUAL_FEASIBLE.test(text)) return undefined;
  const asserted = plain.split(SENTENCE_END).filter((sentence) => !SUPPOSES.test(sentence));
  const status = STATUSES.find(([, pattern]) => asserted.some((sentence) => pattern.test(sentence)))?.[0];
  if (status === 'unbounded' || status === 'infeasible') return { status, values: [], points: [] };
  if (UNDER_WAY.test(plain) || NO_OPTIMUM.test(text)) return undefined;
  const values = [...plain.matchAll(VALUES)].flatMap(([, names = '', number = '']) =>
    paired(names.split('=').slice(0, -1), () => number),
  );
  for (const [, number] of plain.matchAll(VALUE_IN_WORDS)) values.push(...paired([IN_WORDS], () => number));
  const points: Written[][] = [];
  for (const [, names, list = ''] of plain.matchAll(TUPLE)) {
    const numbers = list.split(list.includes(';') ? ';' : ',');
    if (names?.split(/[,;]/).length === numbers.length)
      values.push(...paired(names.split(/[,;]/), (index) => numbers[index]));
    else points.push(paired(numbers, (index) => numbers[index]).map(({ value }) => value));
  }
  const stated = values.filter(({ name }) => !/^(?:R\d+|ratio|θ)$/.test(name));
  const isClaim = points.length > 0 || stated.length > 0 || (status && !ASKS_THE_WAY.test(plain));
  return isClaim ? { status, values: stated, points, sense: senseIn(plain) } : undefined;
}

function senseIn(text: string): Claimed['sense'] {
  const named = (['max', 'min'] as const).filter((sense) => text.toLowerCase().includes(sense));
  return named.length === 1 ? named[0] : undefined;
}

export function withoutValues(text: string): string {
  return text.replace(VALUE_IN_WORDS, '').replace(VALUES, '').replace(TUPLE, '');
}

/** Whether the text gives a whole solution and says nothing else about its numbers. */
export function isBareAnswer(text: string, { values, points }: Claimed): boolean {
  const rest = (sentence: string): string => withoutValues(sentence).replace(LINKING_WORDS, '');
  const isBare = (sentence: string): boolean => !/\d/.test(sentence) || !/\d|\p{L}{2}/u.test(rest(sentence));
  const isWhole = points.length > 0 || values.length > 1 || values.some(({ name }) => !/\d$/.test(name));
  return isWhole && text.replace(SOMEBODY_ELSES, '').split(SENTENCE_END).every(isBare);
}

function paired(
  names: readonly string[],
  numberAt: (index: number) => string | undefined,
): Claimed['values'][number][] {
  return names.flatMap((name, index) => {
    const value = readCell((numberAt(index) ?? '').trim().replace(',', '.'));
    return value ? [{ name: tidyName(name.replace(/[ *]/g, '')), value }] : [];
  });
}
