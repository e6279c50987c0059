// Tells the answer from the remarks around it, in what follows the last tableau.
import { claimIn, isBareAnswer, SENTENCE_END, withoutValues } from './claim.js';
import type { Claimed } from './page.js';

const NEW_QUESTION =
  /\b(?:what if|suppos(?:e|ing)|sensitivity|ranging)\b|^\W*(?:(?:part )?\(?[b-f]\)|(?:question|problem|exercise) \d)/i;
/** Such as b1 = 28, unless b1 is one of the student's variables. */
const NEW_DATA = /\b([bc])_?(\d+)′? ?=/gi;
const CHANGE =
  /(?<!(?:\bnot?|cannot|n′t) [\w ]{0,30})\b(?:if|were|would|instead|without|new|extra|one more|(?:increas|decreas|rais|ris|lower|chang|add|dropp?|remov|relax|tighten|forc|round)(?:e|e?s|ed|ing)?)\b/i;
const NUMBER_ALONE = /(?<![\p{L}\d_])[1-9]/u;
/** These have optima and values of their own. */
const OTHER_SUBJECT =
  /\b(?:dual(?! simplex)|shadow|prices?|(?:an)?other(?! var)|alternat\w+|multiple|infinitely|such as|for example|integer|previous|initial)\b/i;
/** These speak of another point or of a part of the total, or deny what they name. */
const ELSEWHERE =
  /\b(?:not|origin\w*|corners?|vertices|edge|segment|path|constraints?|first|second|earlier|before|start\w*|beginning|had|was|compared?|than|only|alone|each|tr(?:y|ied|ying)|guess\w*|estimat\w+|thought|expected|friend|classmate)\b/i;
/** "…, with shadow prices 0 and 2" is a remark of its own. */
const BEFORE_DUALS = /,? (?=(?:with|and|while) (?:the )?(?:shadow|dual))/i;
/** "The total profit is 21" gives the answer. A longer sentence may be about any profit. */
const MOST_WORDS_BESIDE_A_VALUE = 3;
/** Unless it names what has the value. */
const NAMES_ITS_SUBJECT = /=|\bobjective\b/i;

/** With `mayBeBare`, a whole solution and no other talk is a claim that it is optimal. */
export function closingClaim(text: string, variables: readonly string[], mayBeBare: boolean): Claimed | undefined {
  const written = text.split(SENTENCE_END).flatMap((sentence) => sentence.split(BEFORE_DUALS));
  const sentences = beforeWhatIf(written, variables);
  const [whole, all] = [claimIn(text), claimIn(sentences.join('\n'))];
  if (!whole || !all) return undefined;
  const { values = [], points = [] } = claimIn(plainAmong(sentences).join('\n')) ?? {};
  // A value in a remark is never wrong, but it may be the right one that a plain list of trials ends in.
  const echoes = all.values.filter(({ name }) => values.some((value) => value.name === name));
  const hasValues = values.length + points.length > 0;
  const status = all.status ?? (mayBeBare && hasValues && isBareAnswer(text, all) ? 'optimal' : undefined);
  // Another ending further on may belong to the what-if, or may be the real one.
  const isContested = (whole.status ?? status) !== status;
  return {
    ...all,
    status: isContested ? undefined : status,
    values: [...echoes, ...values],
    points: points.length > 0 ? [...all.points, ...points] : [],
  };
}

/** Nothing marks the end of a what-if, so it takes the rest of the text. */
function beforeWhatIf(sentences: readonly string[], variables: readonly string[]): readonly string[] {
  const concluded = sentences.findIndex((sentence) => claimIn(sentence) !== undefined);
  // Up to the conclusion, "if" and "increase" with no number are the reasons for it.
  const isChange = (sentence: string, index: number): boolean =>
    CHANGE.test(sentence) && ((concluded >= 0 && index > concluded) || NUMBER_ALONE.test(sentence));
  const own = new Set(variables.map((name) => name.toLowerCase()));
  const isNew = (sentence: string): boolean =>
    NEW_QUESTION.test(sentence) ||
    [...sentence.matchAll(NEW_DATA)].some(([, letter, number]) => !own.has(`${letter}${number}`.toLowerCase()));
  const first = sentences.findIndex((sentence, index) => isNew(sentence) || isChange(sentence, index));
  return first < 0 ? sentences : sentences.slice(0, first);
}

/** Sentences that name the optimum, or show no sign of a remark. Values after a remark or its heading belong to it. */
function plainAmong(sentences: readonly string[]): string[] {
  const concluded = sentences.findIndex((sentence) => claimIn(sentence)?.status);
  let isInRemark = false;
  return sentences.filter((sentence, index) => {
    const rest = withoutValues(sentence);
    const isTerse = (rest.match(/\p{L}{2,}/gu) ?? []).length <= MOST_WORDS_BESIDE_A_VALUE;
    const hasOtherNumbers = NUMBER_ALONE.test(rest);
    const isPlain =
      !hasOtherNumbers && !ELSEWHERE.test(rest) && (isTerse || NAMES_ITS_SUBJECT.test(sentence) || rest === sentence);
    if (OTHER_SUBJECT.test(sentence)) isInRemark = true;
    else if (index === concluded || (!hasOtherNumbers && claimIn(sentence)?.status)) isInRemark = false;
    else if (!isPlain) {
      isInRemark ||= rest !== sentence || sentence.endsWith(':');
      return false;
    }
    return !isInRemark;
  });
}
