import { InputError } from '../files/input-error.js';
import { quoted } from '../support/quote.js';
import { didYouMean } from '../support/suggest.js';
import { oneOf } from '../support/words.js';
import type { Placed } from './settings.js';
import type { YamlEntry, YamlValue } from './yaml.js';

// Each reader takes `what`, the words for the value in an error. None quotes a value, which could be a secret.

export type Fields<Key extends string> = Partial<Record<Key, YamlValue>>;

export function placed<T>(value: T, { at }: YamlValue): Placed<T> {
  return { value, at };
}

export function optional<T>(value: YamlValue | undefined, read: (value: YamlValue) => T): T | undefined {
  return value && read(value);
}

export function required<Key extends string>(found: Fields<Key>, key: Key, owner: YamlValue, what: string): YamlValue {
  const value = found[key];
  if (!value) throw new InputError(`${what} needs \`${key}\``, owner.at);
  return value;
}

export function entries(value: YamlValue | undefined, what: string): YamlEntry[] {
  if (!value || value.kind === 'empty') return [];
  if (value.kind !== 'map') throw new InputError(`${what} must be a map of \`key: value\` entries`, value.at);
  return value.entries;
}

export function fields<Key extends string>(
  value: YamlValue | undefined,
  what: string,
  keys: readonly Key[],
): Fields<Key> {
  if (value && value.kind !== 'map' && value.kind !== 'empty') {
    throw new InputError(`${what} must be a map of \`key: value\` entries, with ${oneOf(keys)}`, value.at);
  }
  const found: Fields<Key> = {};
  for (const entry of entries(value, what)) {
    const key = keys.find((known) => known === entry.key);
    if (!key)
      throw new InputError(`unknown key ${quoted(entry.key)} in ${what}; ${keyHint(entry.key, keys)}`, entry.at);
    found[key] = entry.value;
  }
  return found;
}

function keyHint(key: string, keys: readonly string[]): string {
  if (key === '<<') return 'YAML 1.2 has no merge keys, so write the entries out';
  if (keys.includes(key.split(':')[0])) return 'put a space after the colon';
  return didYouMean(key, keys) ?? `check its indentation, or use ${oneOf(keys)}`;
}

export function list(value: YamlValue | undefined, what: string): YamlValue[] {
  if (!value || value.kind === 'empty') return [];
  if (value.kind !== 'list') {
    throw new InputError(`${what} must be a list; put it in \`[ ]\`, or start each entry with \`- \``, value.at);
  }
  return value.items;
}

/** For the lists that would check nothing if they were empty. */
export function filledList(value: YamlValue, what: string): YamlValue[] {
  const items = list(value, what);
  if (items.length === 0) throw new InputError(`${what} is empty; give it at least one entry`, value.at);
  return items;
}

export function text(value: YamlValue, what: string): string {
  if (value.kind === 'list' || value.kind === 'map') {
    throw new InputError(`${what} must be text; put text that starts with \`{\` or \`[\` in quotes`, value.at);
  }
  if (value.kind === 'empty' || value.text.trim() === '') throw new InputError(`${what} needs a value`, value.at);
  return value.text.trim();
}

export function choice<Word extends string>(value: YamlValue, what: string, words: readonly Word[]): Word {
  const written = value.kind === 'scalar' ? value.text : undefined;
  const word = words.find((known) => known === written);
  if (word) return word;
  const hint = written && didYouMean(written, words);
  throw new InputError(`${what} must be ${oneOf(words)}${hint ? `; ${hint}` : ''}`, value.at);
}

export function wholeNumber(value: YamlValue, what: string, least: number): number {
  const number = numberIn(value);
  if (Number.isSafeInteger(number) && number >= least) return number;
  throw new InputError(`${what} must be a whole number, ${least} or more, without quotes`, value.at);
}

export function fraction(value: YamlValue, what: string): number {
  const number = numberIn(value);
  if (number >= 0 && number <= 1) return number;
  throw new InputError(`${what} must be a number from 0 to 1, without quotes, such as 0.01 for 1%`, value.at);
}

function numberIn(value: YamlValue): number {
  return value.kind === 'scalar' && typeof value.value === 'number' ? value.value : NaN;
}

/** Reports, and comparisons with a base, tell entries apart by name. */
export function refuseRepeatedNames(named: { name: string; at: YamlValue['at'] }[], what: string): void {
  const seen = new Set<string>();
  for (const { name, at } of named) {
    if (seen.has(name)) throw new InputError(`another ${what} has this name; give each its own`, at);
    seen.add(name);
  }
}
