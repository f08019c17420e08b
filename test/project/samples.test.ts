import { expect, test } from 'vitest';
import { check } from '../../src/commands/check.js';
import { keyOf } from '../helpers/keys.js';
import { CONFIG } from '../helpers/loading.js';
import { findingsOf, runChange, settings } from '../helpers/run-check.js';
import { workspace } from '../helpers/workspace.js';

const filesOf = async (files, paths?) =>
  (await check({ cwd: workspace(files), paths })).configs.map(({ file }) => file);

test.each([
  ['parser/testdata/a.cfg', {}, false],
  ['test/fixtures/a.cfg', {}, false],
  ['tests/a.cfg', { 'tests/deep/run.py': '' }, false],
  ['vendor/core/a.cfg', {}, false],
  ['docs/stellar-core_testnet.cfg', {}, false],
  ['environments/test/a.cfg', { 'environments/test/up.sh': '', 'main.go': '' }, true],
  ['testnet/a.cfg', { 'testnet/tool.py': '' }, true],
  ['docker/stellar-core_testnet.cfg', {}, true],
  ['docs/examples/a.cfg', {}, true],
])('%s beside %o is checked: %s', async (path, others, isChecked) => {
  const result = await check({ cwd: workspace({ 'node.cfg': CONFIG, [path]: CONFIG, ...others }) });
  expect(result.configs.some(({ file }) => file === path)).toBe(isChecked);
  expect(result.notes.some((note) => note.startsWith('passed over') && note.includes(path))).toBe(!isChecked);
});

test('test data is checked if it is named, or all that there is', async () => {
  const files = { 'node.cfg': CONFIG, 'testdata/a.cfg': CONFIG };
  const both = Object.keys(files);
  expect(await filesOf(files, ['testdata'])).toEqual(['testdata/a.cfg']);
  expect(await filesOf(files, ['.', 'testdata'])).toEqual(both);
  expect(await filesOf(files, ['testdata/a.cfg', '.'])).toEqual(both);
  expect(await filesOf({ ...files, ...settings({ files: ['**/*.cfg'] }) })).toEqual(both);
  expect(await filesOf({ 'testdata/a.cfg': CONFIG })).toEqual(['testdata/a.cfg']);
});

test('made-up keys make a sketch of an example, but one mistyped key does not, nor another path', async () => {
  const madeUp = CONFIG.replace(/"G\w+/g, (key) => key.slice(0, 20));
  const files = { 'a.cfg': madeUp, 'examples/a.cfg': madeUp, 'examples/b.cfg': CONFIG.replace('"G', '"GG') };
  expect(await filesOf(files)).toEqual(['a.cfg', 'examples/b.cfg']);
});

test('a change cannot hide a broken config by making test data of its folder', async () => {
  const before = { 'node.cfg': CONFIG, 'test/a.cfg': CONFIG };
  const result = await runChange(before, { 'test/a.cfg': CONFIG.replace('=67', '=10'), 'test/x.py': '' });
  expect(findingsOf(result, 'policy-loosened').map(({ severity }) => severity)).toContain('error');
});

test.each([
  ['nodes.json', `{ "validators": ["${keyOf('a')}"] }`, true],
  ['host_vars/a.yml', `key: ${keyOf('a')}`, true],
  ['prod.tfvars', 'threshold_percent = 67', true],
  ['make.rb', 'puts "[QUORUM_SET]\\nTHRESHOLD_PERCENT=#{percent}"', true],
  ['accounts.json', `{ "payee": "${keyOf('a')}" }`, false],
  ['README.md', CONFIG, false],
  ['core.log', `quorum ${keyOf('a')}`, false],
])('%s is listed only if it holds validators', async (path, text, isListed) => {
  const { notes } = await check({ cwd: workspace({ 'node.cfg': CONFIG, [path]: text }) });
  expect(notes.some((note) => note.includes('not read') && note.includes(path))).toBe(isListed);
});
