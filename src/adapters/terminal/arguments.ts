import { existsSync } from 'node:fs';
import type { CommandSpec } from '../../reply/bot.js';
import { mayBePhrase } from '../../reply/command-line.js';
import type { Refused } from '../../reply/reply.js';
import { unknownOption, unknownSubcommand, usage } from '../../reply/usage.js';

/** The options that every subcommand takes, each with the placeholder of its value if it has one. */
export const TERMINAL_OPTIONS: readonly { name: string; value?: string; description: string }[] = [
  { name: 'json', description: 'Print one line of JSON for each input' },
  { name: 'out', value: 'DIR', description: 'Write the pictures and files into this folder' },
  { name: 'user', value: 'NAME', description: 'Say who is asking' },
  { name: 'ta', description: 'Ask as a TA' },
  { name: 'help', description: 'Show this help' },
  { name: 'version', description: 'Show the version' },
];

export interface Invocation {
  readonly command?: CommandSpec;
  /** The subcommand's own options. */
  readonly values: Map<string, string>;
  /** Those of `TERMINAL_OPTIONS` that were given. */
  readonly settings: Map<string, string>;
  /** Files, or the words of a text. */
  readonly operands: string[];
}

// Two letters at least and no digits, so that `--y` and `--x1` stay mathematics.
const OPTION = /^--([a-z][a-z-]+)(?:=(.*))?$/is;
/** Another option, a file, or a problem. */
const ENDS_PHRASE = /^--|^-$|\.[a-z]{2,4}$|[\s<>=≤≥]|^(?:max|min)(?:imi[sz]e)?\b/i;
const SHORT_FORMS = new Map([
  ['-h', '--help'],
  ['-v', '--version'],
]);

/** `otherNames` are subcommands that are run elsewhere, but may have been meant. */
export function readArguments(
  words: readonly string[],
  commands: readonly CommandSpec[],
  otherNames: readonly string[],
): Invocation | Refused {
  let invocation: Invocation = { values: new Map(), settings: new Map(), operands: [] };
  const waiting = [...words];
  for (let word = waiting.shift(); word !== undefined; word = waiting.shift()) {
    const [, name, attached] = OPTION.exec(expand(word, invocation)) ?? [];
    if (name !== undefined) {
      const refused = readOption(name, attached, waiting, invocation);
      if (refused) return refused;
    } else if (!invocation.command) {
      if (otherNames.includes(word)) return usage(`${word} takes no options. Run simplex-tutor ${word}.`);
      const command = commands.find((spec) => spec.name === word);
      if (!command) return unknownSubcommand(word, [...commands.map((spec) => spec.name), ...otherNames]);
      invocation = { ...invocation, command };
    } else {
      invocation.operands.push(...(word === '--' ? waiting.splice(0) : [word]));
    }
  }
  return invocation;
}

/** Once a problem has begun, `-h` is minus h. */
function expand(word: string, { operands }: Invocation): string {
  return operands.length === 0 ? (SHORT_FORMS.get(word) ?? word) : word;
}

function readOption(
  name: string,
  attached: string | undefined,
  waiting: string[],
  { command, values, settings }: Invocation,
): Refused | undefined {
  const setting = TERMINAL_OPTIONS.find((option) => option.name === name);
  const own = command?.options.find((option) => option.name === name);
  if (!setting && !own) {
    const names = [...(command?.options ?? []), ...TERMINAL_OPTIONS].map((option) => option.name);
    return unknownOption(name, command?.name ?? 'simplex-tutor', names);
  }
  const given = setting ? settings : values;
  if (given.has(name)) return usage(`--${name} is given twice. Keep one of them.`);
  const isFlag = setting ? setting.value === undefined : own?.type === 'flag';
  const value = attached ?? (isFlag ? 'true' : waiting.shift());
  if (!value || (attached === undefined && OPTION.test(value))) return usage(`--${name} needs a value.`);
  if (isFlag && value !== 'true' && value !== 'false') return usage(`--${name} takes no value.`);
  const more = own && mayBePhrase(own) && !/\s/.test(value) ? takePhrase(waiting) : [];
  if (!isFlag || value === 'true') given.set(name, [value, ...more].join(' '));
  return undefined;
}

function takePhrase(waiting: string[]): string[] {
  const end = waiting.findIndex((word) => ENDS_PHRASE.test(word) || existsSync(word));
  return waiting.splice(0, end < 0 ? waiting.length : end);
}
