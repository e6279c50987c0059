import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import pLimit from 'p-limit';
import type { Figure } from '../notation/figure/figure.js';
import { heightOf } from './drawing/box.js';
import { type CanvasLibrary, canvasLibrary } from './drawing/canvas.js';
import { type Measure, measureWith, Pen } from './drawing/pen.js';
import { COLOURS, MARGIN } from './drawing/theme.js';
import { pictureBox } from './size.js';

export interface Picture {
  readonly png: Buffer;
  readonly alt: string;
  /** A hash of the figure: the same key is the same picture. */
  readonly key: string;
  /** In pixels, at twice the display's resolution. */
  readonly width: number;
  readonly height: number;
}

export interface PictureOptions {
  readonly library?: CanvasLibrary;
  readonly cacheBytes?: number;
  /** How many pictures may wait their turn. */
  readonly backlog?: number;
  readonly onFailure?: (error: unknown) => void;
}

/** `@napi-rs/canvas` encodes in Node's pool of four threads, and files and DNS need one. */
const AT_A_TIME = 3;
const CACHE_BYTES = 8 * 2 ** 20;
const BACKLOG = 200;
const LONGEST_WAIT_MS = 1000;
/** The weight of the latest picture in the running mean of their times. */
const SMOOTHING = 0.1;

export function keyOf(figure: Figure): string {
  return createHash('sha256').update(JSON.stringify(figure)).digest('hex').slice(0, 32);
}

/** Draws figures as PNG. Use it on the main thread. */
export class Pictures {
  readonly #options: PictureOptions;
  readonly #cache: LRUCache<string, Picture>;
  readonly #underWay = new Map<string, Promise<Picture | undefined>>();
  readonly #limit = pLimit(AT_A_TIME);
  #measure: Measure | undefined;
  /** How long a picture takes, which grows as other work fills the main thread. */
  #meanMs = 0;

  constructor(options: PictureOptions = {}) {
    this.#options = options;
    this.#cache = new LRUCache({
      maxSize: options.cacheBytes ?? CACHE_BYTES,
      sizeCalculation: ({ png, alt }) => png.length + alt.length,
    });
  }

  /** Whether a new picture would wait so long that text at once is the better answer. */
  get isBehind(): boolean {
    return (this.#limit.pendingCount / AT_A_TIME) * this.#meanMs > LONGEST_WAIT_MS;
  }

  /** Gives nothing when text is the better answer: the figure is too big, the wait too long, or drawing failed. */
  async draw(figure: Figure): Promise<Picture | undefined> {
    try {
      const key = keyOf(figure);
      const known = this.#cache.get(key) ?? this.#underWay.get(key);
      if (known !== undefined) return await known;
      if (this.#underWay.size >= AT_A_TIME + (this.#options.backlog ?? BACKLOG)) return undefined;
      return await this.#queue(figure, key);
    } catch (error) {
      this.#options.onFailure?.(error);
      return undefined;
    }
  }

  async #queue(figure: Figure, key: string): Promise<Picture | undefined> {
    const drawing = this.#limit(() => this.#paint(figure, key));
    this.#underWay.set(key, drawing);
    try {
      const picture = await drawing;
      if (picture) this.#cache.set(key, picture);
      return picture;
    } finally {
      this.#underWay.delete(key);
    }
  }

  async #paint(figure: Figure, key: string): Promise<Picture | undefined> {
    const library = this.#options.library ?? canvasLibrary();
    this.#measure ??= measureWith(library);
    const began = performance.now();
    const box = pictureBox(figure, this.#measure);
    if (box === undefined) return undefined;
    const width = Math.ceil(box.width) + 2 * MARGIN;
    const height = Math.ceil(heightOf(box)) + 2 * MARGIN;
    const bitmap = library.bitmap(width, height);
    const pen = new Pen(bitmap.context);
    pen.rectangle(COLOURS.paper, 0, 0, width, height);
    box.paint(pen, MARGIN, MARGIN + box.ascent);
    pen.finish();
    const png = await bitmap.png();
    this.#meanMs += SMOOTHING * (performance.now() - began - this.#meanMs);
    return { png, alt: figure.alt, key, width, height };
  }
}
