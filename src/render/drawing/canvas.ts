import { createRequire } from 'node:module';
import { setImmediate } from 'node:timers/promises';
import { isMainThread } from 'node:worker_threads';
import type * as Skia from '@napi-rs/canvas';
import { FONT_FILES } from './fonts.js';

/** The standard 2D context, which both libraries have. */
export type Context = ReturnType<Skia.PDFDocument['beginPage']>;

export interface Bitmap {
  readonly context: Context;
  /** The bitmap is then used up. */
  png(): Promise<Buffer>;
}

export interface Pdf {
  newPage(): Context;
  close(): Buffer;
}

export interface CanvasLibrary {
  bitmap(width: number, height: number): Bitmap;
  pdf(width: number, height: number, title: string): Pdf;
}

/** As much of node-canvas as we use. Its own types are missing wherever it could not be installed. */
interface Cairo {
  registerFont(path: string, face: { family: string; style: string }): void;
  createCanvas(
    width: number,
    height: number,
    type?: 'pdf',
  ): {
    height: number;
    getContext(kind: '2d', options?: { alpha: boolean }): Context & { addPage(): void; textDrawingMode: string };
    toBuffer(type: 'image/png', options: typeof PNG_OPTIONS): Buffer;
    toBuffer(type: 'application/pdf', options: { title: string }): Buffer;
  };
}

const require = createRequire(import.meta.url);

/** Flat colour packs well with no row filter (8, in both libraries), and in a fraction of the time. */
const PNG_OPTIONS = { compressionLevel: 3, filters: 8 };

let loaded: CanvasLibrary | undefined;

/** node-canvas where it loads, and otherwise `@napi-rs/canvas`. Nothing is loaded until the first call. */
export function canvasLibrary(): CanvasLibrary {
  loaded ??= loadNodeCanvas() ?? loadNapiCanvas();
  return loaded;
}

export function loadNodeCanvas(): CanvasLibrary | undefined {
  // It can crash the whole process from a worker thread.
  if (!isMainThread) return undefined;
  try {
    const cairo: Cairo = require('canvas');
    for (const { file, ...face } of FONT_FILES) cairo.registerFont(require.resolve(file), face);
    return {
      bitmap: (width, height) => cairoBitmap(cairo, width, height),
      pdf: (width, height, title) => cairoPdf(cairo, width, height, title),
    };
  } catch {
    return undefined;
  }
}

export function loadNapiCanvas(): CanvasLibrary {
  const skia: typeof Skia = require('@napi-rs/canvas');
  for (const { file, family, style } of FONT_FILES) {
    skia.GlobalFonts.registerFromPath(require.resolve(file), family, { style });
  }
  return {
    bitmap(width, height) {
      const canvas = skia.createCanvas(width, height);
      const png = (): Promise<Buffer> => canvas.encode('png', PNG_OPTIONS).finally(() => release(canvas));
      return { context: canvas.getContext('2d'), png };
    },
    pdf: (width, height, title) => skiaPdf(new skia.PDFDocument({ title }), width, height),
  };
}

function cairoBitmap(cairo: Cairo, width: number, height: number): Bitmap {
  const canvas = cairo.createCanvas(width, height);
  const context = canvas.getContext('2d', { alpha: false });
  // Cached glyphs are much quicker than filling each outline.
  context.textDrawingMode = 'glyph';
  // Its asynchronous encoder leaks half a kilobyte a picture (3.2.5). So we let others in, and encode on this thread.
  const png = (): Promise<Buffer> => setImmediate().then(() => canvas.toBuffer('image/png', PNG_OPTIONS));
  return { context, png: () => png().finally(() => release(canvas)) };
}

/** Frees the pixels now. A rush draws many megabytes of them between two garbage collections. */
function release(canvas: { height: number }): void {
  canvas.height = 1;
}

function cairoPdf(cairo: Cairo, width: number, height: number, title: string): Pdf {
  const canvas = cairo.createCanvas(width, height, 'pdf');
  const context = canvas.getContext('2d');
  context.textDrawingMode = 'glyph';
  let pages = 0;
  return {
    newPage() {
      if (pages++ > 0) context.addPage();
      return context;
    },
    close: () => canvas.toBuffer('application/pdf', { title }),
  };
}

function skiaPdf(document: Skia.PDFDocument, width: number, height: number): Pdf {
  let pages = 0;
  return {
    newPage() {
      if (pages++ > 0) document.endPage();
      return document.beginPage(width, height);
    },
    close() {
      document.endPage();
      return document.close();
    },
  };
}
