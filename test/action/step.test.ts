import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { describe, expect, test } from 'vitest';
import { flatNetwork, manualConfig } from '../helpers/configs.js';
import { keyOf, seedOf } from '../helpers/keys.js';
import { root, workspace, writeFiles } from '../helpers/workspace.js';
import { schemaErrors } from '../report/sarif-schema.js';
import {
  inFolder,
  manifest,
  messagesOf,
  NAMES,
  pullRequest,
  runAction,
  runBundle,
  SAFE,
  SETTINGS,
  SPLIT,
} from './runner.js';
import { standIn, TOKEN } from './stand-in.js';

const runOn = async (files, inputs, env) =>
  runAction(await standIn(), { folder: workspace(files), event: 'workflow_dispatch' }, inputs, env);

describe('inputs', () => {
  test.each([
    ['never', SPLIT, 0, 'fail'],
    ['error', flatNetwork(NAMES), 0, 'pass'],
    ['warning', flatNetwork(NAMES), 1, 'fail'],
  ])('fail-on: %s', async (failOn, files, status, verdict) => {
    expect(await runOn(files, { 'fail-on': failOn })).toMatchObject({ status, outputs: { verdict } });
  });

  test.each([
    ['eu west', 4],
    ['eu west/a.cfg\n  eu west/b.cfg\r\n\n', 2],
    ['us/a.cfg us/b.cfg us/c.cfg', 3],
  ])('paths: %j', async (paths, configs) => {
    const { log } = await runOn({ ...inFolder('eu west', SAFE), ...inFolder('us', SAFE) }, { paths });
    expect(log).toMatch(new RegExp(`^PASS: .* in ${configs} configs`, 'm'));
  });

  test('templates are rendered', async () => {
    const files = {
      'core.j2': manualConfig({ names: NAMES, percent: '{{ 60 + 7 }}' }),
      'jinja.yml': 'templates: [{ file: core.j2 }]\n',
    };
    expect((await runOn(files, { config: 'jinja.yml' })).log).toMatch(/^PASS: no findings in 1 config/m);
  });

  test('config and snapshot are used', async () => {
    const quorumSet = { threshold: 3, validators: NAMES.map(keyOf), innerQuorumSets: [] };
    const files = {
      'a.cfg': SAFE['a.cfg'],
      'strict.yml': 'resilience: { crash: { nodes: 2 } }\n',
      'peers.json': JSON.stringify(NAMES.map((name) => ({ publicKey: keyOf(name), name, quorumSet }))),
    };
    const plain = await runOn(files);
    expect(plain).toMatchObject({ status: 0, summary: expect.stringContaining('**Assumed:**') });
    const strict = await runOn(files, { config: 'strict.yml', snapshot: 'peers.json' });
    expect(strict.commands).toContainEqual(expect.objectContaining({ name: 'error', title: 'resilience' }));
    expect(strict.summary).not.toContain('mirror');
  });

  test.each([
    ['comment', 'sometimes'],
    ['only-new', 'perhaps'],
    ['timeout', 'soon'],
    ['base', '--all'],
    ['working-directory', 'missing'],
    ['sarif-file', 'a.cfg/out.sarif'],
  ])('%s: %s stops the run', async (name, value) => {
    const run = await runOn(SAFE, { [name]: value });
    expect(run).toMatchObject({ status: 2, outputs: { verdict: 'error' } });
    expect(messagesOf(run, 'error')).toContain(name);
  });

  test('the outputs are those of action.yml, and the manual lists them and the inputs', async () => {
    expect(Object.keys((await runOn(SAFE)).outputs).sort()).toEqual(Object.keys(manifest.outputs).sort());
    const manual = readFileSync(join(root, 'docs/action.md'), 'utf8');
    for (const name of Object.keys({ ...manifest.inputs, ...manifest.outputs }))
      expect(manual).toContain(`| \`${name}\` |`);
  });
});

test('a rendered base is compared with', async () => {
  const files = { ...inFolder('out/head', SPLIT), ...inFolder('out/base', SPLIT) };
  const inputs = { paths: 'out/head', 'base-dir': 'out/base', 'only-new': 'true' };
  const run = await runAction(await standIn(), pullRequest({ 'notes.txt': '' }, files), inputs);
  expect(run).toMatchObject({ status: 0, outputs: { 'new-errors': '0' } });
  expect(Number(run.outputs.errors)).toBeGreaterThan(0);
});

test('in a working directory, annotations, links and SARIF give paths from the root', async () => {
  const github = await standIn();
  const pull = pullRequest(inFolder('eu west', SAFE), inFolder('eu west', SPLIT));
  const run = await runAction(github, pull, { 'working-directory': 'eu west', 'sarif-file': 'out/lint.sarif' });
  const line = SPLIT['a.cfg'].split('\n').indexOf('THRESHOLD_PERCENT=50') + 1;
  const place = { name: 'error', title: 'quorum-intersection', file: 'eu west/a.cfg', line: String(line) };
  expect(run.commands).toContainEqual(expect.objectContaining(place));
  expect(github.comments[0].body).toContain('Quorum check (eu west) failed');
  expect(github.comments[0].body).toContain(`${github.url}/acme/validators/blob/${pull.sha}/eu%20west/a.cfg#L${line})`);

  expect(run.outputs['sarif-file']).toBe(join(pull.folder, 'eu west/out/lint.sarif'));
  const sarif = JSON.parse(readFileSync(run.outputs['sarif-file'], 'utf8'));
  expect(schemaErrors(sarif)).toEqual([]);
  const found = sarif.runs[0].results.find(({ ruleId }) => ruleId === 'quorum-intersection');
  expect(found.baselineState).toBe('new');
  expect(found.locations[0].physicalLocation.artifactLocation.uri).toBe('eu%20west/a.cfg');
});

test('an undecided gate fails the step, and says so everywhere', async () => {
  const github = await standIn();
  const run = await runAction(github, pullRequest(SETTINGS, SAFE), { timeout: '1e-9', comment: 'on-findings' });
  expect(run).toMatchObject({ status: 1, outputs: { verdict: 'inconclusive', errors: '0' } });
  expect(messagesOf(run, 'error')).toMatch(/^undecided: whether the network can split/);
  for (const text of [github.comments[0].body, run.summary]) expect(text).toMatch(/is inconclusive.*Undecided/s);
});

test('with no input at all and no git, it still comments, with links', async () => {
  const github = await standIn();
  const unset = Object.keys(manifest.inputs).map((name) => [`INPUT_${name.toUpperCase()}`, undefined]);
  const sha = 'a'.repeat(40);
  const scenario = { folder: workspace(SPLIT), event: 'pull_request', payload: { number: 7, pull_request: {} }, sha };
  const run = await runBundle(github, scenario, {}, { ...Object.fromEntries(unset), GITHUB_TOKEN: TOKEN });
  expect(run.status).toBe(1);
  expect(github.comments[0].body).toContain(`/acme/validators/blob/${sha}/a.cfg#L`);
});

test('a file that an earlier step rewrote gets no link', async () => {
  const pull = pullRequest(SETTINGS, SAFE);
  writeFiles(pull.folder, SPLIT);
  const { summary } = await runAction(await standIn(), pull);
  expect(summary).toMatch(/a\.cfg:\d+/);
  expect(summary).not.toContain('/blob/');
});

test('a summary that cannot be written changes no verdict', async () => {
  const run = await runOn(SAFE, {}, { GITHUB_STEP_SUMMARY: workspace() });
  expect(run.status).toBe(0);
  expect(messagesOf(run, 'warning')).toContain('summary could not be written');
});

test('hundreds of findings stay within every limit', async () => {
  const files = Array.from({ length: 300 }, (_, index) => [
    `${'long-'.repeat(40)}${index}.cfg`,
    manualConfig({ names: NAMES, options: `FAILURE_SAFETY=${index + 5}\n` }),
  ]);
  const github = await standIn();
  const run = await runAction(github, pullRequest({}, Object.fromEntries(files)));
  expect(Number(run.outputs.errors)).toBeGreaterThanOrEqual(300);
  expect(github.comments[0].body).toMatch(/Quorum check failed.*Shortened to fit/s);
  expect(Buffer.byteLength(run.summary)).toBeGreaterThan(65_536);
  expect(Buffer.byteLength(run.summary)).toBeLessThanOrEqual(2 ** 20);
  const errors = run.commands.filter(({ name }) => name === 'error');
  expect(errors).toHaveLength(10);
  expect(errors.at(-1).message).toContain(`and ${run.outputs.errors - 9} more errors`);
});

test('names stay plain text, and seeds stay out, everywhere', async () => {
  const names = ['@someone#1', '<img/src=x>[a](b)', 'x\\n::error::no\\u001b[31m', '##[error]```%%{init:{}}%%'];
  const rename = (text) => text.replace(/ ([a-d])",/g, (_, name) => ` ${names[NAMES.indexOf(name)]}",`);
  const files = NAMES.map((name) => [`::error::${name} @all.cfg`, rename(SPLIT[`${name}.cfg`])]);
  const github = await standIn();
  const run = await runBundle(github, pullRequest({}, Object.fromEntries(files)), { 'sarif-file': 'out.sarif' });
  expect(run.status).toBe(1);
  for (const command of run.commands) expect(command.title, command.name).toMatch(/^[a-z-]+$/);
  expect(run.log).not.toContain('\u001b');
  for (const markdown of [github.comments[0].body, run.summary]) {
    expect(markdown).toContain('@someone');
    expect(markdown).not.toMatch(/^```mermaid[^`]*%%/m);
    expect(marked.parse(markdown).replace(/<code.*?<\/code>/gs, '')).not.toMatch(/@|<img|href="b"/);
  }
  const everything = run.log + run.summary + github.comments[0].body + readFileSync(run.outputs['sarif-file'], 'utf8');
  expect(everything).toContain('committed-seed');
  for (const name of NAMES) expect(everything).not.toContain(seedOf(name));
});
