import { InputError } from '../files/input-error.js';
import { RULE_IDS, RULES } from '../rules/index.js';
import { quoted } from '../support/quote.js';
import { didYouMean } from '../support/suggest.js';
import { readPackageFile } from './package-files.js';

/** A rule's page, or the list of rules. */
export function explain(id?: string): string {
  if (id === undefined) {
    const width = Math.max(...RULE_IDS.map(({ length }) => length));
    return RULES.map((rule) => `${rule.id.padEnd(width)}  ${rule.severity.padEnd(7)}  ${rule.summary}\n`).join('');
  }
  if (RULE_IDS.includes(id)) return readPackageFile('..', '..', 'docs', 'rules', `${id}.md`);
  throw new InputError(`there is no rule ${quoted(id)}; ${didYouMean(id, RULE_IDS) ?? '`explain` alone lists them'}`);
}
