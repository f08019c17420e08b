import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generatedConfig } from '../helpers/configs.js';
import { keyOf } from '../helpers/keys.js';
import { mapFiles, settings } from '../helpers/run-check.js';
import { root } from '../helpers/workspace.js';

// Pull requests whose comments are tested.

export function example(name) {
  const folder = join(root, 'examples', name);
  return Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), 'utf8')]));
}

export const editConfigs = (files, edit) =>
  mapFiles(files, (text, name) => (name.endsWith('.cfg') ? edit(text) : text));

export const without = (domain) => (text) =>
  `${text
    .split('\n\n')
    .filter((table) => !table.includes(`HOME_DOMAIN="${domain}"`))
    .join('\n\n')}\n`;

const membersOf = (org) => [1, 2, 3].map((n) => org + n);

export const tier = (threshold, orgs) => ({
  threshold,
  validators: [],
  innerQuorumSets: [...orgs].map((org) => ({
    threshold: 2,
    validators: membersOf(org).map(keyOf),
    innerQuorumSets: [],
  })),
});

/** Seven organizations that need five, a node a line. `fields` adds to single nodes. */
export function snapshot(fields = {}) {
  const nodes = [...'abcdefg'].flatMap(membersOf).map((name) => {
    const node = { publicKey: keyOf(name), name, homeDomain: `${name[0]}.example`, quorumSet: tier(5, 'abcdefg') };
    return JSON.stringify({ ...node, isValidating: true, ...fields[name] });
  });
  return { 'network.json': `[\n${nodes.join(',\n')}\n]\n` };
}

/** The three validators of a.example in that network. */
export const withSnapshot = (values = {}) => ({
  ...Object.fromEntries(membersOf('a').map((self) => [`${self}.cfg`, generatedConfig({ self, orgs: [...'abcdefg'] })])),
  ...snapshot(),
  ...settings({ snapshot: 'network.json', ...values }),
});
