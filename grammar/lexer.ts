import moo from 'moo';
import { KEYWORDS } from './keywords.js';
import type { Token, TokenType } from './tokens.js';

type Rule = readonly [type: TokenType, pattern: RegExp, value?: string];

const LETTER = String.raw`[\p{Lu}\p{Ll}\p{Lo}]`;
const INNER = String.raw`[\p{Lu}\p{Ll}\p{Lo}\p{M}\d_]`;

/** moo has no `i` flag. A pattern that ends in a letter must end a word too, unless a term follows: `max3x`. */
function inAnyCase(patterns: readonly string[]): RegExp {
  const cased = patterns.join('|').replace(/\\.|\[[^\]]*\]|\p{Ll}| /gu, (part) => {
    if (part === ' ') return String.raw`\s`;
    if (part.startsWith('\\')) return part;
    const members = part.replace(/^\[|\]$/g, '');
    return `[${members.replace(/\\.|\p{Ll}/gu, (each) => (each.length > 1 ? each : each + each.toUpperCase()))}]`;
  });
  return new RegExp(`(?:${cased})(?:(?<!${INNER})|(?!${INNER})|(?=\\d+${LETTER}))`, 'u');
}

const INDEX = '[ijk]';
const INDEX_VALUE = String.raw`(?:\d{1,4}(?![\p{L}\d]|\.\d| ?[-+*/<>=])|[nm](?![\p{L}\d]))`;
const INDEX_VALUES = String.raw`${INDEX_VALUE}(?: ?(?:,|,? ?(?:\.(?: ?\.){1,3}|to|and) ?,?|:) ?${INDEX_VALUE}){0,300}`;
const FOR = '(?:(?:[Ff]or|para|pour|für) (?:(?:all|each|every|todo|tout|alle) )?|∀ ?)';
const AFTER_INDEXED_NAME = String.raw`(?<=(?<!\p{L})\p{L}[_ ]?${INDEX}(?:_?${INDEX})?(?!\p{L})[^]{1,80})`;
const INDEX_SET = [
  String.raw`${INDEX}(?:, ?${INDEX})? ?(?:=|∈|in) ?(?:${INDEX_VALUES}|[{[] ?${INDEX_VALUES} ?[}\]])`,
  String.raw`\d ?<= ?${INDEX} ?<= ?${INDEX_VALUE}`,
].join('|');
/** `j = 1, ..., n` or `for all i`. Without `for`, a name such as `x_j` must have come first. */
const RANGE = new RegExp(
  String.raw`(?:${FOR}|(?=${INDEX} ?[=∈i,]|\d ?<= ?${INDEX})${AFTER_INDEXED_NAME})(?:${INDEX_SET})|${FOR}${INDEX}(?:(?:, ?| and )${INDEX})?(?![\p{L}\d])`,
  'u',
);

const RELATIONS: readonly Rule[] = [
  ['unequal', /!=|<>|=\/=/u],
  ['inequality', /< ?=|= ?</u, '<='],
  ['inequality', /> ?=|= ?>/u, '>='],
  ['inequality', /[<>]/u],
  ['equals', /:=|==?/u, '='],
];

const OPERATORS: readonly Rule[] = [
  ['plus', /\+/u],
  ['minus', /-/u],
  ['power', /\^|\*\*/u],
  ['times', /\*/u],
  ['divide', /\//u],
  ['open', /[([{]/u],
  ['close', /[)\]}]/u],
  ['comma', /,/u],
  ['colon', /:/u],
  ['semicolon', /[;•]/u],
  ['newline', /\n/u],
];

const algebraRules = (): Rule[] => [
  ['range', RANGE],
  // `Zmax =` and `MaxZ =` are written as one word.
  ['sense', /[zZfFP]_? ?[mM]ax(?= ?=)|(?:[mM]ax|MAX)(?:imi[sz]e)?(?=[zZP] ?=)/u, 'max'],
  ['sense', /[zZfFC]_? ?[mM]in(?= ?=)|(?:[mM]in|MIN)(?:imi[sz]e)?(?=[zZC] ?=)/u, 'min'],
  // Typeset mathematics can lose the space after a keyword.
  ['sense', /[mM]aximi[sz]e(?=[a-zA-Z]\d* ?[-+=]|subject)/u, 'max'],
  ['sense', /[mM]inimi[sz]e(?=[a-zA-Z]\d* ?[-+=]|subject)/u, 'min'],
  ['such', /[sS]ubject ?to(?=[a-zA-Z]_?\d* ?[-+=<>])/u],
  ...KEYWORDS.map(([type, value, patterns]): Rule => [type, inAnyCase(patterns), value]),
  ['within', /∈|in(?= [[(] ?-?(?:[\d.]{1,20}|∞|[iI]nf\w{0,5}|None) ?[,;])/u],
  ['name', new RegExp(String.raw`_?${LETTER}${INNER}*(?:[′⁺⁻]+(?:_?\d+)?)?`, 'u')],
  ['number', /\d+⁄\d+|(?:\d+(?:\.\d+)*|\.\d+)(?:[eE][+-]?\d+)?/u],
  ['arrow', /-{1,3}>|←|=>(?= ?[mM][aiAI][xnXN])/u],
  ['ellipsis', /\.(?: ?\.)+|[-_]{2,99}(?= ?\()/u],
  ['stop', /[.?!](?![^\s)\]},;])/u],
  ['comma', /&&?/u, 'and'],
  // Word's equation editor parts rows with @, and LINGO opens a declaration with it.
  ['semicolon', /@/u],
  ['transpose', /[ᵀ′]/u],
  ['infinity', /∞/u],
  ['bar', /\|/u],
  ...RELATIONS,
  ...OPERATORS,
];

/** Solvers have no keywords inside a row, and allow punctuation inside a name. */
const solverRules = (): Rule[] => [
  ['infinity', inAnyCase(['inf(?:inity)?'])],
  ['number', /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/u],
  ['name', /[\p{L}_~](?:[\p{L}\d_.#$%&~@!?'"|]|\([\w,.'" ]{1,40}\)|\[[\w,.'" ]{1,40}\])*/u],
  ...RELATIONS,
  ...OPERATORS,
];

export type Lexer = (text: string, originOf: (offset: number) => number) => Token[];

interface Compiled {
  readonly lexer: moo.Lexer;
  readonly byName: ReadonlyMap<string, Rule>;
}

function compiled(rules: readonly Rule[]): Compiled {
  const byName = new Map(rules.map((rule, index) => [`rule${index}`, rule]));
  const lexer = moo.compile({
    ...Object.fromEntries([...byName].map(([name, [, match]]) => [name, { match, lineBreaks: true }])),
    space: /[^\S\n]+/u,
    other: { match: /\\[a-zA-Z]+|[\s\S]/u, lineBreaks: true },
  });
  return { lexer, byName };
}

function lexerOf(makeRules: () => Rule[]): Lexer {
  // Making the patterns is slow, and many runs read no problem.
  let made: Compiled | undefined;
  return (source, originOf) => {
    made ??= compiled(makeRules());
    const { lexer, byName } = made;
    const tokens: Token[] = [];
    let spaced = true;
    for (const { type: name = '', text, offset } of lexer.reset(source)) {
      const [type = 'other', , value = text] = byName.get(name) ?? [];
      if (name !== 'space') tokens.push({ type, text, value, offset: originOf(offset), spaced });
      spaced = name === 'space' || type === 'newline';
    }
    return tokens;
  };
}

export const lexAlgebra: Lexer = lexerOf(algebraRules);
export const lexSolver: Lexer = lexerOf(solverRules);
