import { listed } from '../config/wording.js';

/** "a, b and c", cut short after `most`, but never to say "and 1 more". */
export function someOf(texts: string[], most = 3): string {
  return listed(texts, texts.length === most + 1 ? most + 1 : most);
}

export function labelsOf(configs: { label: string }[], most = 3): string {
  return someOf(
    configs.map(({ label }) => label),
    most,
  );
}

/** Names as a reader would sort them: node-2 before node-10. A collator costs more to load than a check takes. */
export function sortedNames(names: string[], most = 3): string {
  const padded = (name: string): string => name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(8, '0'));
  const keyed = names.map((name) => ({ name, key: padded(name) }));
  keyed.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0));
  return someOf(
    keyed.map(({ name }) => name),
    most,
  );
}
