import { expect } from 'vitest';
import { InputError } from '../../src/files/input-error.js';
import { decode } from '../../src/files/source.js';
import { loadProject } from '../../src/project/load-project.js';
import { readSettings } from '../../src/settings/read-settings.js';
import { readSnapshot } from '../../src/snapshot/read-snapshot.js';
import { manualConfig } from './configs.js';

export const SETTINGS = '.stellar-quorum-lint.yml';
const ruleIds = ['committed-seed', 'unsafe-quorum', 'stale-snapshot'];
export const CONFIG = manualConfig({ self: undefined, names: ['a', 'b', 'c', 'd'], seed: undefined });

export const load = (cwd, request = {}) => loadProject({ cwd, paths: [], ruleIds, ...request });
export const pathsOf = (project) => project.files.map((file) => file.source.path);
export const found = async (cwd, request = {}) => pathsOf(await load(cwd, request));
export const settingsOf = (content) => readSettings(decode('s.yml', Buffer.from(content)), ruleIds);
export const snapshotOf = (content) => readSnapshot(decode('s.json', Buffer.from(content)));

export const snapshotText = (name) =>
  JSON.stringify([{ publicKey: name, quorumSet: { threshold: 1, validators: [name] } }]);

/** The message of the InputError that the action must end in. */
export async function refusal(action) {
  const error = await Promise.resolve()
    .then(action)
    .then(
      () => 'no error',
      (thrown) => thrown,
    );
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

/** Settings as plain data, without their places. */
export function plain(value) {
  const simplify = (key, part) => {
    if (key === 'at') return undefined;
    if (part instanceof Map) return Object.fromEntries(part);
    return part?.at?.span && 'value' in part ? part.value : part;
  };
  return JSON.parse(JSON.stringify(value, simplify));
}

/** The ways in which people save a text. */
export const savedForms = {
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-8 and Latin-1 mixed': (text) => Buffer.from(Buffer.from(text).toString('latin1').replace('Ã¼', 'ü'), 'latin1'),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
};
