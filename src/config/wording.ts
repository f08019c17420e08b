import { redact } from './secrets.js';
import { HOLE } from './template.js';
import type { Value } from './toml/document.js';

const MAX_SHOWN = 72;

/** A name from the file, made fit for a message. */
export function shown(name: string): string {
  const safe = redact(name.slice(0, 1000))
    .replaceAll(HOLE, '…')
    .replace(/[\p{Cc}\p{Cf}]|[^\S ]/gu, '?');
  return safe.length > MAX_SHOWN ? `${safe.slice(0, MAX_SHOWN)}…` : safe || '""';
}

export const KIND_NAMES: Record<Value['kind'], string> = {
  string: 'a string',
  integer: 'a whole number',
  float: 'a decimal number',
  boolean: 'a boolean',
  date: 'a date',
  array: 'a list',
  table: 'a table',
  tables: 'a list of tables',
  open: 'a placeholder',
  broken: 'unreadable',
};
