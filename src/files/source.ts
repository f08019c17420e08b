import { isUtf8 } from 'node:buffer';
import { remember } from '../support/collections.js';

export type Encoding = 'utf8' | 'latin1' | 'utf16le' | 'utf16be';

/** A decoded file. `encode` gives back the same bytes, so a fix changes nothing that it does not mean to. */
export interface Source {
  /** Relative to the working directory, with forward slashes. */
  path: string;
  /** Without the byte-order mark; line ends are as they were. */
  text: string;
  encoding: Encoding;
  byteOrderMark: boolean;
}

/** Counted from 1. */
export interface Position {
  line: number;
  column: number;
}

export function decode(path: string, bytes: Uint8Array): Source {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const encoding = detectEncoding(buffer);
  const text = encoding === 'utf16be' ? Buffer.from(buffer).swap16().toString('utf16le') : buffer.toString(encoding);
  const mark = markOf(encoding);
  const byteOrderMark = text.startsWith(mark);
  return { path, text: byteOrderMark ? text.slice(mark.length) : text, encoding, byteOrderMark };
}

export function encode({ text, encoding, byteOrderMark }: Source): Uint8Array {
  const whole = (byteOrderMark ? markOf(encoding) : '') + text;
  return encoding === 'utf16be' ? Buffer.from(whole, 'utf16le').swap16() : Buffer.from(whole, encoding);
}

// A UTF-8 mark can precede Latin-1 bytes in a file that two editors have saved.
function markOf(encoding: Encoding): string {
  return encoding === 'latin1' ? '\xef\xbb\xbf' : '\ufeff';
}

function detectEncoding(bytes: Buffer): Encoding {
  if (bytes.length >= 2 && bytes.length % 2 === 0) {
    const [first, second] = bytes;
    // Without a mark, the zero half of the first ASCII character gives UTF-16 away.
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf16be';
  }
  return isUtf8(bytes) ? 'utf8' : 'latin1';
}

const lineStartCache = new WeakMap<Source, number[]>();

/** Reads no further than it is asked to: most findings are near the top of a long file. */
function lineStartsUpTo(source: Source, offset: number): number[] {
  const starts = remember(lineStartCache, source, () => [0]);
  const lineEnd = /\r\n?|\n/g;
  lineEnd.lastIndex = starts.at(-1)!;
  while (starts.at(-1)! <= Math.min(offset, source.text.length)) {
    // Infinity closes the list, so that the last line is not searched again.
    starts.push(lineEnd.test(source.text) ? lineEnd.lastIndex : Infinity);
  }
  return starts;
}

export function positionAt(source: Source, offset: number): Position {
  const starts = lineStartsUpTo(source, offset);
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - starts[low] + 1 };
}

/** A checkout can turn LF into CRLF, as on Windows, and that is no edit. */
export function sameText(a: string, b: string): boolean {
  return a === b || a.replaceAll('\r\n', '\n') === b.replaceAll('\r\n', '\n');
}
