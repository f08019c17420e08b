import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../../src/commands/check.js';
import { decode } from '../../src/files/source.js';
import { readConfigFile } from '../../src/forms/index.js';
import { keyOf } from './keys.js';
import { settings } from './run-check.js';
import { workspace } from './workspace.js';

export const indent = (text, by) => text.replace(/^(?=.)/gm, ' '.repeat(by));
export const rulesIn = ({ problems }) => problems.map(({ rule }) => rule);
export const refusalsIn = ({ problems }) => problems.filter(({ refuses }) => refuses).map(({ rule }) => rule);
export const at = (text, { start, end }) => text.slice(start, end);
export const setOf = (threshold, names) => ({ threshold, validators: names.map(keyOf).sort(), innerQuorumSets: [] });
export const sortedSet = (set) => set && { ...set, validators: set.validators.toSorted() };

export const loadFile = (path, content, variables = {}) =>
  readConfigFile(decode(path, Buffer.from(content)), { variables: new Map(Object.entries(variables)), named: false });
export const readOne = async (path, content, variables) => (await loadFile(path, content, variables)).configs[0].config;

/** The files after `--fix`. */
export async function fixed(files) {
  const cwd = workspace({ ...settings(), ...files });
  await check({ cwd, fix: true });
  return Object.fromEntries(Object.keys(files).map((name) => [name, readFileSync(join(cwd, name), 'utf8')]));
}
