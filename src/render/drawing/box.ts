import type { Pen } from './pen.js';

/** Something measured and ready to draw, standing on a baseline, as in TeX. */
export interface Box {
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
  /** From its left edge, with `y` on the baseline. */
  paint(pen: Pen, x: number, y: number): void;
}

export function heightOf(box: Box): number {
  return box.ascent + box.descent;
}

export function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}

export function total(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

export function space(width: number): Box {
  return { width, ascent: 0, descent: 0, paint: () => undefined };
}

/** Left to right, on one baseline. */
export function beside(boxes: readonly Box[]): Box {
  let [width, ascent, descent] = [0, 0, 0];
  for (const box of boxes) {
    width += box.width;
    ascent = Math.max(ascent, box.ascent);
    descent = Math.max(descent, box.descent);
  }
  return {
    width,
    ascent,
    descent,
    paint(pen, x, y) {
      let left = x;
      for (const box of boxes) {
        box.paint(pen, left, y);
        left += box.width;
      }
    },
  };
}

/** Top to bottom, flush left. The baseline is the top edge. */
export function stacked(boxes: readonly Box[], gap: number): Box {
  return {
    width: largest(boxes.map((box) => box.width)),
    ascent: 0,
    descent: total(boxes.map(heightOf)) + gap * Math.max(0, boxes.length - 1),
    paint(pen, x, y) {
      let top = y;
      for (const box of boxes) {
        box.paint(pen, x, top + box.ascent);
        top += heightOf(box) + gap;
      }
    },
  };
}

/** Fills lines no wider than `width`, as far as the boxes allow. */
export function wrapped(boxes: readonly Box[], gap: number, width: number): Box[] {
  const lines: Box[][] = [];
  let used = 0;
  for (const box of boxes) {
    const line = lines.at(-1);
    if (line !== undefined && used + gap + box.width <= width) {
      line.push(space(gap), box);
      used += gap + box.width;
    } else {
      lines.push([box]);
      used = box.width;
    }
  }
  return lines.map(beside);
}
