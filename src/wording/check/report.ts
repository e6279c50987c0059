// Text in, findings out. The report is plain data, so it can cross from a worker thread.
import { DEFAULT_STYLE, STYLES, type StyleName } from '../../notation/styles/index.js';
import type { ReadError } from '../../parse/reading.js';
import { isUnreadable } from '../../parse/work/page.js';
import { readSubmission } from '../../parse/work/submission.js';
import type { Rule } from '../../simplex/method.js';
import { type Checked, checkSubmission } from '../../tutor/work/check.js';
import { isMistake } from '../../tutor/work/follow.js';
import { answerExplained } from './answers.js';
import { type Explained, explained } from './findings.js';
import { aftermath, effect, praise, trueAnswer } from './summary.js';

export interface CheckOptions {
  /** The course's. The work may be in any style: this only settles what the work itself leaves open. */
  readonly style?: StyleName;
  /** A legal pivot that this rule would not pick gets a note. */
  readonly rule?: Rule;
}

export interface Report {
  readonly headline: string;
  readonly mistakes: readonly Explained[];
  readonly notes: readonly { readonly kind: string; readonly message: string; readonly tableau?: number }[];
  /** Whether the work is finished, or else whether the rest follows from its mistakes. */
  readonly summary: string;
  /** What the mistakes did to the final answer. */
  readonly effect?: string;
  /** Whether the work is right, and has come to its end. */
  readonly isFinished: boolean;
  /** The problem's own answer. */
  readonly answer?: string;
}

/** Checks a problem followed by tableaux, dictionaries or a claimed answer. The problem may be left out. */
export function checkedText(
  text: string,
  { style = DEFAULT_STYLE, rule }: CheckOptions,
): Checked | { readonly error: ReadError } {
  const { costs, conventions } = STYLES[style];
  const submission = readSubmission(text, style === 'tableau' ? 'top' : 'bottom');
  if (isUnreadable(submission)) return submission;
  return checkSubmission(submission, { rule: rule ?? conventions.rule, expectsNegatedCosts: costs === 'zj − cj' });
}

export function reportOn(checked: Checked): Report {
  const { findings, problem, submission, views } = checked;
  const mistakes = [
    ...findings.filter(isMistake).map((finding) => explained(finding, problem)),
    ...checked.answer.map((mistake) => answerExplained(mistake, checked)),
  ];
  const remarks = findings.filter((finding) => !isMistake(finding)).map((finding) => explained(finding, problem));
  const step = views?.[0]?.sheet.page.kind ?? 'tableau';
  const notes = [
    ...(submission.reading?.notes ?? []).map(({ kind, message }) => ({ kind, message })),
    ...(submission.reading && !problem ? [unmatched(step)] : []),
    ...remarks.map(({ kind, message, tableau }) => ({ kind, message, tableau })),
  ];
  const [first] = mistakes;
  if (!first) {
    const [headline, summary] = praise(checked);
    return { headline, mistakes, notes, summary, isFinished: !views || checked.ending !== undefined };
  }
  const isInAnswer = !findings.some((finding) => isMistake(finding) && finding.source !== 'claim');
  const where = isInAnswer ? 'your answer' : `${step} ${first.tableau}`;
  const headline =
    mistakes.length === 1
      ? `One mistake, in ${where}.`
      : `${mistakes.length} mistakes${isInAnswer ? ',' : '. The first is'} in ${where}.`;
  return {
    headline,
    mistakes,
    notes,
    summary: aftermath(checked),
    effect: isInAnswer ? undefined : effect(checked),
    isFinished: false,
    answer: trueAnswer(checked),
  };
}

function unmatched(step: string): Report['notes'][number] {
  return {
    kind: 'unmatched-problem',
    message: `I could not match your first ${step} to the problem, so it is not checked: I took it as given. If it is not meant to be another problem, such as the dual, compare the two.`,
  };
}
