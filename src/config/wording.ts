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

export function count(number: number, one: string, many = `${one}s`): string {
  return `${number} ${number === 1 ? one : many}`;
}

/** "a, b and c", cut short where there are many, but never to say "and 1 more". */
export function listed(items: string[], limit = 6): string {
  const parts = items.length > limit + 1 ? [...items.slice(0, limit), `${items.length - limit} more`] : items;
  return parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts.join('');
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
