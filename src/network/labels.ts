import { sortedBy } from '../support/collections.js';
import { listed } from '../support/words.js';

export function labelsOf(configs: { label: string }[], most = 3): string {
  return listed(
    configs.map(({ label }) => label),
    most,
  );
}

export function sortedNames(names: string[], most = 3): string {
  return listed(
    sortedBy(names, (name) => name),
    most,
  );
}
