import type { CommandSpec, OptionSpec } from './bot.js';
import type { Refused } from './reply.js';
import type { Values } from './request.js';
import { nearest, unexpectedText, unknownOption, unknownSubcommand, usage } from './usage.js';

export type CommandLine = { readonly name: string; readonly values: Values } | Refused;

/** An option's value, and the text after it. */
interface Taken {
  readonly value: string;
  readonly after: string;
}

// A phone turns two hyphens into an em dash. A quoted value is passed over, since it may hold either.
const OPTION = /(?<!\S)(--|—)([a-z][a-z-]*)(?=[\s=]|$)(?:[\s=]+(?:"[^"]*"|“[^“”]*”))?/gi;
const QUOTED = /^(?:"([^"]*)"|'([^']*)'|[“”]([^“”]*)[“”]|‘([^‘’]*)’)(?!\S)/;
const START_OF_PROBLEM = /\n|\s(?:max|min)(?:imi[sz]e)?\b/i;
const SHORTEST_UNKNOWN_OPTION = 3;

/** Reads what was typed after `/lp`. Choices and required options are left for dispatch to check. */
export function parseCommandLine(text: string, commands: readonly CommandSpec[]): CommandLine {
  const { value: word, after } = takeWord(text);
  const name = word.toLowerCase();
  if (name === '' || /^(--|—)help$/.test(name)) return { name: 'help', values: {} };
  const command = commands.find((spec) => spec.name === name);
  if (command) return readArguments(after, command);
  if (START_OF_PROBLEM.test(` ${name}`)) return usage('Put a subcommand before the problem, such as solve.');
  const names = commands.map((spec) => spec.name);
  return unknownSubcommand(word, names);
}

function readArguments(text: string, command: CommandSpec): CommandLine {
  const names = command.options.filter((option) => option.type !== 'file').map((option) => option.name);
  const marks = [...text.matchAll(OPTION)].filter((mark) => isOption(mark, names));
  const values = new Map<string, string>();
  let loose = text.slice(0, marks[0]?.index);
  for (const [index, mark] of marks.entries()) {
    const [, dash = '', typed = ''] = mark;
    const name = typed.toLowerCase();
    const option = command.options.find((spec) => spec.name === name);
    if (!option) return name === 'help' ? { name, values: {} } : unknownOption(name, command.name, names);
    if (option.type === 'file') return usage(`A file cannot be typed. Attach it, or send ${command.name} alone.`);
    if (values.has(name)) return usage(`--${name} is given twice. Keep one of them.`);
    const following = text.slice(mark.index + dash.length + name.length, marks[index + 1]?.index);
    const restMayFollow = loose.trim() === '' && command.options.some((spec) => spec.positional === 'rest');
    const { value, after } = takeValue(following, option, restMayFollow);
    if (value === '') return usage(`--${name} needs a value${option.choices ? `: ${option.choices.join(', ')}` : ''}.`);
    values.set(name, value);
    loose += after;
  }
  return fillPositionals(loose, command, values);
}

/** `x --y` and `3x —cost` are mathematics, and `--styel` is a slip. */
function isOption([, dash, name = '']: RegExpMatchArray, names: readonly string[]): boolean {
  if (names.includes(name.toLowerCase())) return true;
  if (name.length < SHORTEST_UNKNOWN_OPTION) return false;
  return dash === '--' || nearest(name, [...names, 'help']) !== undefined;
}

/** Whether a value may run over several words with no quotes, as in `--due Friday 5pm`. */
export function mayBePhrase({ type, choices, positional }: OptionSpec): boolean {
  return type === 'text' && !choices && positional !== 'word';
}

function takeValue(following: string, option: OptionSpec, restMayFollow: boolean): Taken {
  if (option.type === 'flag' && !/^(=|\s+(true|false)(?!\S))/.test(following)) {
    return { value: 'true', after: following };
  }
  const text = following.replace(/^=/, '').trimStart();
  if (!mayBePhrase(option) || QUOTED.test(text)) return takeWord(text);
  const end = restMayFollow && option.positional !== 'rest' ? text.search(START_OF_PROBLEM) : -1;
  return end < 0 ? { value: text.trimEnd(), after: '' } : { value: text.slice(0, end).trim(), after: text.slice(end) };
}

function takeWord(text: string): Taken {
  const start = text.trimStart();
  const [whole = '', ...insideQuotes] = QUOTED.exec(start) ?? /^\S*/.exec(start) ?? [];
  return { value: insideQuotes.find((inside) => inside !== undefined) ?? whole, after: start.slice(whole.length) };
}

function takeRest(text: string): Taken {
  const word = takeWord(text);
  return word.after.trim() === '' ? word : { value: text.trim(), after: '' };
}

function fillPositionals(loose: string, command: CommandSpec, values: Map<string, string>): CommandLine {
  let left = loose;
  for (const option of positionalsOf(command).filter(({ name }) => !values.has(name))) {
    const { value, after } = option.positional === 'word' ? takeWord(left) : takeRest(left);
    if (value !== '') values.set(option.name, value);
    left = after;
  }
  if (left.trim() !== '') return unexpectedText(left.trim(), command);
  const given = [...values].filter(([name, value]) => !isUnsetFlag(command, name, value));
  return { name: command.name, values: Object.fromEntries(given) };
}

function isUnsetFlag(command: CommandSpec, name: string, value: string): boolean {
  return value === 'false' && command.options.some((option) => option.name === name && option.type === 'flag');
}

/** The options that need no name, in the order in which they are typed. */
export function positionalsOf(command: CommandSpec): OptionSpec[] {
  return ['word', 'rest'].flatMap((kind) => command.options.filter((option) => option.positional === kind));
}

/** The options of a subcommand that is run on a message with this text. */
export function valuesFromMessage(command: CommandSpec | undefined, text = ''): Values {
  const rest = command?.options.find(({ positional }) => positional === 'rest');
  return rest && text.trim() !== '' ? { [rest.name]: text } : {};
}
