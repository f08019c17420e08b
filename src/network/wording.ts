import { listed } from '../support/words.js';

export function labelsOf(configs: { label: string }[], most = 3): string {
  return listed(
    configs.map(({ label }) => label),
    most,
  );
}

/** As a reader would sort them: node-2 before node-10. A collator costs more to load than a check takes. */
export function sortedBy<T>(items: T[], nameOf: (item: T) => string): T[] {
  const padded = (name: string): string => name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(8, '0'));
  const keyed = items.map((item) => ({ item, key: padded(nameOf(item)) }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0)).map(({ item }) => item);
}

export function sortedNames(names: string[], most = 3): string {
  return listed(
    sortedBy(names, (name) => name),
    most,
  );
}
