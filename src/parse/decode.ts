import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { MAX_FILE_BYTES, TEXT_TOO_LARGE } from './limits.js';
import type { ReadError } from './reading.js';

interface Binary {
  /** The file's first bytes, read as Latin-1. */
  readonly opening: RegExp;
  readonly extension: RegExp;
  readonly message: string;
}

const SEND_TEXT = 'paste it as text, or attach a .txt, .tex, .lp or .mps file.';

const BINARIES: readonly Binary[] = [
  {
    opening: /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp)/s,
    extension: /\.(png|jpe?g|gif|webp|hei[cf]|bmp|tiff?)$/i,
    message: 'I cannot read photos or screenshots. Type the problem instead, like this: max 3x + 2y st x + y <= 4',
  },
  {
    opening: /^%PDF-/,
    extension: /\.pdf$/i,
    message: `I cannot open a PDF. Copy the problem out of it and ${SEND_TEXT}`,
  },
  {
    opening: /^(\xd0\xcf.\xe0|\{\\rtf)/,
    extension: /\.(docx?|odt|pages|pptx?|xlsx?|ods)$/i,
    message: `I cannot open Word or other office files. Copy the problem out of it and ${SEND_TEXT}`,
  },
];

/** A file's text, whether it was saved as UTF-8, UTF-16 or Windows-1252. */
export function decode(bytes: Uint8Array, fileName = ''): string | { error: ReadError } {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const opening = buffer.toString('latin1', 0, 16);
  const binary = BINARIES.find((kind) => kind.opening.test(opening) || kind.extension.test(fileName));
  if (binary) return unreadable(binary.message);
  if (buffer.length > MAX_FILE_BYTES) return { error: { kind: 'too-large', message: TEXT_TOO_LARGE } };
  const text = iconv.decode(buffer, encodingOf(buffer));
  return looksBinary(text) ? unreadable(`That file is not plain text. Copy the problem and ${SEND_TEXT}`) : text;
}

function encodingOf(buffer: Buffer): 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' {
  if (buffer[0] === 0xff && buffer[1] === 0xfe) return 'utf-16le';
  if (buffer[0] === 0xfe && buffer[1] === 0xff) return 'utf-16be';
  // With no mark, UTF-16 shows by the zero half of each plain character.
  if (zerosFrom(buffer, 1) > buffer.length / 8) return 'utf-16le';
  if (zerosFrom(buffer, 0) > buffer.length / 8) return 'utf-16be';
  return isUtf8(buffer) ? 'utf-8' : 'windows-1252';
}

/** Counts the zeros among every second byte. */
function zerosFrom(buffer: Buffer, first: number): number {
  let zeros = 0;
  for (let index = first; index < buffer.length; index += 2) if (buffer[index] === 0) zeros++;
  return zeros;
}

/** Text has no control characters below the tab. */
function looksBinary(text: string): boolean {
  return /[^\t-\uffff]/.test(text);
}

function unreadable(message: string): { error: ReadError } {
  return { error: { kind: 'unreadable-file', message } };
}
