// A solution that is small enough to page through.
import { canGraph } from '../../src/notation/graph/scene.js';
import { latexDocument } from '../../src/render/latex.js';
import { fitsPicture } from '../../src/render/size.js';
import { blocksText, buttonRows, pagingButtons, paragraph, picture, strong, textFile } from '../../src/reply/blocks.js';
import { solutionJson } from '../../src/reply/json.js';
import type { Block, Button, ControlRow } from '../../src/reply/reply.js';
import { range } from '../../src/simplex/lists.js';
import type { Solution } from '../../src/simplex/solve.js';
import { proofBlocks } from '../../src/wording/solution/proof.js';
import { resultParagraph } from '../../src/wording/solution/result.js';
import { pageCount, stackedSteps, workedDocument, workedPage } from '../../src/wording/solution/worked.js';
import { indexIn } from '../shared/action-id.js';
import { openAction } from '../shared/exercise.js';
import type { Answer, Question } from '../shared/view.js';

/** A button's arguments are a page, and then what to show from it: `why`, `all`, `export` or nothing. */
export function pagedAnswer(solution: Solution, question: Question): Answer {
  const { exercise, numbers, args, wantsJson } = question;
  const index = indexIn(pageCount(solution), args[0]) ?? 0;

  return {
    result: [resultParagraph(exercise.problem, solution.outcome, numbers)],
    ...exported(solution, question),
    ...(question.unpaged ? { working: allPages(solution, question) } : shown(solution, question, index)),
    json: wantsJson ? solutionJson(solution) : undefined,
  };
}

type Shown = Pick<Answer, 'working' | 'controls' | 'files'>;

function shown(solution: Solution, question: Question, index: number): Shown {
  const { exercise, args } = question;
  const back = buttonRows({ label: 'Back to the steps', action: openAction('solve', exercise.id, index) });
  if (args[1] === 'why') return { working: proofBlocks(exercise.problem, solution.outcome), controls: back };
  if (args[1] === 'all') return { ...allSteps(solution, question), controls: back };
  const { title, sentences, figure } = workedPage(solution, question.style, question.numbers, index);
  const place = ` (page ${index + 1} of ${pageCount(solution)})\n`;
  return {
    working: [paragraph(strong(title), place, sentences.join('\n')), picture(figure)],
    controls: pageControls(question, index, pageCount(solution) - 1),
  };
}

function pageControls({ exercise }: Question, index: number, last: number): ControlRow[] {
  const button = (label: string, ...args: readonly (string | number)[]): Button => ({
    label,
    action: openAction('solve', exercise.id, ...args),
  });
  const turn = (label: string, to: number): Button => ({ ...button(label, to), disabled: to === index });
  const stepping = pagingButtons(index, last, (page) => openAction('solve', exercise.id, page));
  const paging = [turn('First', 0), ...stepping, turn('Last', last)];
  const graph = canGraph(exercise.problem)
    ? [{ label: 'Graph', action: openAction('graph', exercise.id, 0, index) }]
    : [];
  const practise = { label: 'Practise this', action: openAction('practice', exercise.id) };
  return [
    ...buttonRows(...paging, button('All steps', index, 'all')),
    ...buttonRows(button('Why?', index, 'why'), ...graph, practise, button('Export', index, 'export')),
  ];
}

function allPages(solution: Solution, { style, numbers }: Question): Block[] {
  return range(pageCount(solution)).flatMap((index) => {
    const { title, sentences, figure } = workedPage(solution, style, numbers, index);
    return [paragraph(strong(title), '\n', sentences.join('\n')), picture(figure)];
  });
}

/** One tall picture where that can be read, and the whole working as a file. */
function allSteps(solution: Solution, question: Question): Shown {
  const figure = stackedSteps(solution, question.style, question.numbers);
  const text = blocksText(allPages(solution, question));
  const working = [paragraph(strong('All steps'), '\nThe file has every step with its reasons.')];
  return {
    working: fitsPicture(figure) ? [...working, picture(figure)] : working,
    files: [textFile('steps.txt', text)],
  };
}

/** The button gives both formats. The option counts only at first, and not again on every page. */
function formatsWanted({ exercise, args }: Question): string[] {
  if (args[1] === 'export') return ['pdf', 'latex'];
  return args.length === 0 && exercise.options.export ? [exercise.options.export] : [];
}

function exported(solution: Solution, question: Question): Pick<Answer, 'files' | 'pdf'> {
  const formats = formatsWanted(question);
  if (formats.length === 0) return {};
  const document = workedDocument(solution, question.style, question.numbers);
  return {
    files: formats.includes('latex') ? [textFile('solution.tex', latexDocument(document))] : [],
    pdf: formats.includes('pdf') ? { name: 'solution.pdf', document } : undefined,
  };
}
