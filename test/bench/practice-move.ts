// A practice move, beside a bare grid of the same numbers at the same size.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createBot } from '../../commands/bot.js';
import { messagePayload } from '../../src/adapters/discord/message.js';
import type { Figure } from '../../src/notation/figure/figure.js';
import { inline } from '../../src/notation/figure/inline.js';
import { type Bitmap, canvasLibrary } from '../../src/render/drawing/canvas.js';
import { cssFont } from '../../src/render/drawing/fonts.js';
import { COLOURS, TEXT_SIZE } from '../../src/render/drawing/theme.js';
import { Pictures } from '../../src/render/pictures.js';
import type { Bot } from '../../src/reply/bot.js';
import type { Message } from '../../src/reply/reply.js';
import type { Actor } from '../../src/reply/request.js';
import { openStore } from '../../src/store/store.js';
import { Workers } from '../../src/workers/workers.js';
import { print, target, timed } from './figures.js';
import { homework } from './homework.js';

type Side = 'move' | 'grid' | 'tunedGrid';

const [WARM_UP, MEASURED] = [300, 300];

export async function practiceMove() {
  const folder = mkdtempSync(join(tmpdir(), 'simplex-tutor-'));
  const store = await openStore(`file:${join(folder, 'state.db')}`);
  const messenger = () => {
    throw new Error('A move sends no message');
  };
  const bot = createBot({ store, workers: new Workers(), log: console, messenger });
  const pictures = new Pictures();
  const times: Record<Side, number>[] = [];
  for (let seed = 1; seed <= WARM_UP + MEASURED; seed++) {
    const session = await timeSession(bot, pictures, seed);
    if (seed > WARM_UP) times.push(...session);
  }
  await store.close();
  rmSync(folder, { recursive: true });

  const mean = (side: Side) => times.reduce((sum, time) => sum + time[side], 0) / times.length;
  print(`a move, mean of ${times.length}`, `${mean('move').toFixed(2)} ms`);
  for (const [side, name] of [
    ['grid', 'its grid, default PNG settings'],
    ['tunedGrid', "its grid, the bot's PNG settings"],
  ] as const) {
    print(name, `${mean(side).toFixed(2)} ms`);
    target(`${(mean('move') / mean(side)).toFixed(2)} times, for at most 1.3`, mean('move') <= 1.3 * mean(side));
  }
}

/** Each click is timed from the request to Discord's whole payload, and then its grid is. */
async function timeSession(bot: Bot, pictures: Pictures, seed: number) {
  const { options, clicks } = homework(seed);
  const asking = { actor: student(`student ${seed}`), channel: 'class' };
  let page = (await bot.handle({ kind: 'command', name: 'practice', values: options, ...asking })) as Message;
  const moves = [];
  // The last click changes no picture, so it would only time the cache.
  for (const label of clicks.slice(0, -1)) {
    const buttons = page.controls!.flatMap((row) => (row.kind === 'buttons' ? row.buttons : []));
    const { action } = buttons.find((button) => button.label === label)!;
    const [move, { files }] = await timed(async () => {
      page = (await bot.handle({ kind: 'action', action, values: {}, ...asking })) as Message;
      return messagePayload(page, pictures);
    });
    const png = files[0]!.data as Buffer;
    const cells = cellsOf(page.body.find((block) => block.kind === 'figure')!.figure);
    const size = [png.readUInt32BE(16), png.readUInt32BE(20)] as const;
    const [tunedGrid] = await timed(() => bareGrid(cells, ...size).png());
    moves.push({ move, tunedGrid, draw: () => bareGrid(cells, ...size) });
  }
  // These come last, since each is long enough to leave the processor's caches cold for the next move.
  const times = [];
  for (const { draw, ...sides } of moves) times.push({ ...sides, grid: (await timed(() => defaultPng(draw())))[0] });
  return times;
}

function student(user: string): Actor {
  const no = async () => false;
  return { platform: 'discord', course: 'maths', user, name: user, isManager: no, isInAnyGroup: no };
}

/** The numbers and their labels, without the notes in the margin. */
function cellsOf({ parts }: Figure): string[][] {
  return parts
    .filter((part) => part.kind === 'table')
    .flatMap(({ rows, columns }) =>
      rows.map(({ cells }) => cells.filter((_, index) => !columns[index]!.aside).map(({ content }) => inline(content))),
    );
}

/** One font, one string a cell and plain rules, with the bot's own canvas library. */
function bareGrid(cells: readonly string[][], width: number, height: number) {
  const bitmap = canvasLibrary().bitmap(width, height);
  const { context } = bitmap;
  const [across, down] = [Math.floor(width / cells[0]!.length), Math.floor(height / cells.length)];
  context.fillStyle = COLOURS.paper;
  context.fillRect(0, 0, width, height);
  context.fillStyle = COLOURS.ink;
  context.font = cssFont({ size: TEXT_SIZE });
  for (const column of cells[0]!.keys()) context.fillRect(column * across, 0, 2, height);
  for (const [row, texts] of cells.entries()) {
    context.fillRect(0, row * down, width, 2);
    for (const [column, text] of texts.entries()) context.fillText(text, column * across + 12, (row + 1) * down - 12);
  }
  return bitmap;
}

function defaultPng({ context }: Bitmap) {
  return context.canvas.toBuffer('image/png');
}
