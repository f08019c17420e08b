import { createHash } from 'node:crypto';
import { maskSource } from '../../config/secrets.js';
import type { Ruling } from '../../engine/judge.js';
import type { Spot } from '../../engine/rule.js';
import { positionAt, type Source } from '../../files/source.js';
import type { Location } from '../../result.js';
import { remember } from '../../support/collections.js';

/** Masking reads the whole file, and no report shows the lines of more locations than this. */
const EXCERPTS = 3;

const masked = new WeakMap<Source, string>();

export function locationsOf({ spots }: Ruling): Location[] {
  return spots.map((spot, index) => locate(spot, index < EXCERPTS));
}

function locate({ source, span, label, member }: Spot, withExcerpt: boolean): Location {
  const { line, column } = positionAt(source, span.start);
  const start = span.start - column + 1;
  const lineBreak = /[\r\n]|$/g;
  lineBreak.lastIndex = span.start;
  const end = lineBreak.exec(source.text)?.index ?? source.text.length;
  const endColumn = Math.max(column + 1, Math.min(span.end, end) - start + 1);
  const location: Location = { file: source.path, line, column, endColumn, label };
  // The mask knows what is harmless in a config, and nothing about other files.
  if (!withExcerpt || !member) return location;
  const excerpt = remember(masked, source, () => maskSource(source.text)).slice(start, end);
  const inComment = excerpt.slice(column - 1).trim() === '' && source.text.slice(span.start, end).trim() !== '';
  return inComment ? location : { ...location, excerpt: excerpt.trimEnd() };
}

export function fingerprintOf({ rule, parts }: Ruling): string {
  return createHash('sha256')
    .update(JSON.stringify([rule, parts[0]]))
    .digest('hex')
    .slice(0, 32);
}
