import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { METHODS } from '../../src/simplex/method.js';
import { CHATS } from '../fakes/chats.js';
import { buttonsOf, message, openBot, openBotChat, textOf } from '../support/bot.js';
import { WRITTEN_STYLES } from './handwriting.js';
import { checkWork } from './report.js';

const PROBLEM = 'max 3x1 + 5x2\nx1 <= 4\n2x2 <= 12\n3x1 + 2x2 <= 18\nx1, x2 >= 0';
const WORK = `basis x1 x2 s1 s2 s3 rhs
s1 1 0 1 0 0 4
s2 0 2 0 1 0 12
s3 3 2 0 0 1 18
z -3 -5 0 0 0 0

s1 1 0 1 0 0 4
x2 0 1 0 1/2 0 6
s3 3 0 0 -1 1 6
z -3 0 0 5/2 0 30

s1 0 0 1 1/3 -1/3 2
x2 0 1 0 1/2 0 6
x1 1 0 0 -1/3 1/3 2
z 0 0 0 3/2 1 32`;
const BOTH = `${PROBLEM}\n\n${WORK}`;
const MISTAKE = { tableau: 3, kind: 'arithmetic-slip', cells: [{ row: 'z', column: 'rhs' }] };

const upload = (name: string, bytes: Uint8Array) => ({ file: { name, download: async () => bytes } });

function workbook(rows: string[][], more = '') {
  const cell = (text: string, column: number, row: number) => {
    const place = `${String.fromCharCode(65 + column)}${row + 1}`;
    const [top, bottom = 1] = text.split('/').map(Number);
    const escaped = text.replaceAll('<', '&lt;');
    return Number.isNaN(top)
      ? `<c r="${place}" t="inlineStr"><is><t>${escaped}</t></is></c>`
      : `<c r="${place}"><v>${top! / bottom}</v></c>`;
  };
  const data = rows.map(
    (cells, row) => `<row r="${row + 1}">${cells.map((text, column) => cell(text, column, row)).join('')}</row>`,
  );
  const relation = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  return zipSync({
    'xl/workbook.xml': strToU8(
      `<workbook xmlns:r="${relation}"><sheets><sheet name="A" sheetId="1" r:id="r1"/></sheets></workbook>`,
    ),
    'xl/_rels/workbook.xml.rels': strToU8(
      `<Relationships><Relationship Id="r1" Type="${relation}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    ),
    'xl/worksheets/sheet1.xml': strToU8(`<worksheet><sheetData>${data.join('')}${more}</sheetData></worksheet>`),
  });
}

describe.each(CHATS)('$name', ({ open }) => {
  test('a student finds their slip, sees its value after a restart, and goes on in practice', async () => {
    const { chat, faults } = await openBotChat(open);
    const ann = chat.user('ann');
    const { form } = await ann.command('check');
    const { message: found } = await form.submit({ problem: PROBLEM, work: WORK });
    expect(found.private).toBe(true);
    expect(found.text).toContain('One mistake, in tableau 3.');
    expect(found.text).toContain('30 − (−3) × 2');
    expect(found.text).toContain('z = 32, which is not the optimum');
    expect(found.text).not.toContain('36');
    expect(found.pictures[0]?.alt).toContain('Marked wrong: the right-hand side in row z');

    await chat.restart();
    const { message: revealed } = await ann.click(found, 'Show the right value');
    expect(revealed.text).toContain('should be 36');
    const { message: session } = await ann.click(revealed, 'Continue from here');
    expect(session.pictures[0]?.alt).toContain('s1 = 4, x2 = 6, s3 = 6');

    const { message: fromMessage } = await ann.onMessage('Check this work', BOTH);
    expect(fromMessage.text).toContain('One mistake, in tableau 3.');
    expect([...faults, ...chat.violations]).toEqual([]);
  });
});

test('the JSON names the cell, and holds no right value', async () => {
  const answer = await (await openBot()).user('ann').json('check', { problem: BOTH });
  expect(answer).toMatchObject({ mistakes: [MISTAKE], notes: [], finished: false });
  expect(JSON.stringify(answer)).not.toContain('36');
});

test('work that cannot be read names its line, and comes back in the form', async () => {
  const ann = (await openBot()).user('ann');
  const work = WORK.replace('s3 3 0 0 -1 1 6', 's3 3 0 -1 1 6');
  const refused = await ann.submit(await ann.command('check'), { problem: PROBLEM, work });
  expect(textOf(refused)).toMatch(/I read 5 numbers in this row.*s3 3 0 -1 1 6/s);
  expect(await ann.click(refused, 'Edit')).toMatchObject({ fields: [{ value: PROBLEM }, { value: work }, {}] });
});

test('the buttons of a check are only its owner’s', async () => {
  const { user } = await openBot();
  const found = await user('ann').command('check', { problem: BOTH });
  for (const { action } of buttonsOf(found)) {
    for (const other of [user('bob'), user('ann', { course: 'physics' })]) {
      expect(message(await other.act(action)).refusal?.kind).toBe('gone');
    }
  }
});

test('under a lock the slip is found, and its value and effect are kept back', async () => {
  const { user } = await openBot();
  await user('tess', { manager: true }).command('assign', { problem: PROBLEM, name: 'Sheet 1', due: 'in 3 days' });
  const ann = user('ann');
  for (const problem of [BOTH, WORK]) {
    const found = await ann.command('check', { problem });
    expect(textOf(found)).toContain('One mistake, in tableau 3.');
    expect(message(await ann.click(found, 'Show the right value')).refusal?.kind).toBe('locked');
    expect(textOf(await ann.command('check', { problem }, { unpaged: true }))).not.toMatch(/36|optimum/);
  }
});

test('several mistakes are shown one at a time', async () => {
  const ann = (await openBot()).user('ann');
  const first = await ann.command('check', { problem: BOTH.replace('x2 0 1 0 1/2 0 6', 's2 0 1 0 1/2 0 6') });
  expect(textOf(first)).toMatch(/2 mistakes.*1 of 2.*labelled s2/s);
  expect(textOf(await ann.click(first, 'Next mistake'))).toMatch(/2 of 2.*arithmetic/s);
});

test.each([
  ['with no problem', WORK, 'z | −3  0  0 5/2  0 |  30'],
  [
    'in Phase I',
    'min 2x1+3x2\n4x1+2x2>=12\nx1+4x2>=6\n\nx1 x2 e1 e2 y1 y2 b\n4 2 -1 0 1 0 12\n1 4 0 -1 0 1 6\n-5 -6 1 1 0 0 -18\n\n7/2 0 -1 1/2 1 -1/2 9\n1/4 1 0 -1/4 0 1/4 3/2\n-7/2 0 1 -1/2 0 3/2 -9',
    '−w | −7/2',
  ],
])('practice goes on from the last right tableau %s', async (_, problem, row) => {
  const ann = (await openBot()).user('ann');
  expect(textOf(await ann.click(await ann.command('check', { problem }), 'Continue from here'))).toContain(row);
});

test('a workbook is read, and one that would unpack without bound is refused', async () => {
  const ann = (await openBot()).user('ann');
  const rows = [
    ...PROBLEM.split('\n').map((line) => [line]),
    [],
    ...WORK.split('\n').map((line) => line.split(' ').filter(Boolean)),
  ];
  const checked = async (bytes: Uint8Array) => message(await ann.command('check', {}, upload('work.xlsx', bytes)));
  expect((await checked(workbook(rows))).json?.()).toMatchObject({ mistakes: [MISTAKE] });
  expect((await checked(workbook(rows, ' '.repeat(5e6)))).refusal?.kind).toBe('too-large');
  expect((await checked(workbook(rows, '<row r="999999"><c r="XFD999999"><v>1</v></c></row>'))).refusal?.kind).toBe(
    'too-large',
  );
  expect((await checked(strToU8('not a workbook'))).refusal?.kind).toBe('unreadable-file');
});

test('work past the limits is refused', async () => {
  const ann = (await openBot()).user('ann');
  const problem = `${PROBLEM}\n\n${`${WORK}\n\n`.repeat(21)}`;
  expect(await ann.json('check', { problem })).toMatchObject({ error: { kind: 'too-large' } });
});

describe.each(WRITTEN_STYLES)('what solve prints as %s', (style) => {
  const PROBLEMS = [
    'min 2x1 + 3x2 + 1 st 4x1 + 2x2 >= 12, x1 + 4x2 >= 6, x1 - x2 = 1',
    'max 3x + 5y - z st x + 2y + 4z <= -4, -5x - 3y + z >= 15, x free, y <= 0, z >= 0',
    'max tables + chairs st tables + chairs <= 1, tables + 2 chairs >= 3',
  ];
  test('passes check, as text and as LaTeX', async () => {
    const ann = (await openBot()).user('ann');
    for (const [method, problem] of METHODS.flatMap((each) => PROBLEMS.map((text) => [each, text] as const))) {
      const printed = textOf(await ann.command('solve', { problem, style, method }, { unpaged: true }));
      const { files } = message(
        await ann.command('solve', { problem, style, method, export: 'latex' }, { unpaged: true }),
      );
      for (const text of [printed, Buffer.from(files![0]!.bytes).toString()]) {
        expect(checkWork(text, { style }), text).toMatchObject({
          mistakes: [],
          isFinished: true,
          headline: expect.stringMatching(/ right\.$/),
        });
      }
    }
  });
});
