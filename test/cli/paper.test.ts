import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { paperFamily, quorumSet } from '../../bench/networks.js';
import { command } from '../helpers/command.js';
import { seeded } from '../helpers/random.js';
import { bundle, cli, root, workspace } from '../helpers/workspace.js';

const paper = join(root, 'test/fixtures/paper');
const lines = async (...args) => (await command(paper, ['list', ...args])).stdout.split('\n').slice(0, -1);
const family = (organizations) => workspace({ 'net.json': JSON.stringify(paperFamily(organizations)) });

describe('list', () => {
  test.each([
    ['quorums', ['1, 2, 3, 4, 5, 6, 7', '1, 2, 3, 7', '4, 5, 6, 7', '7']],
    ['minimal-quorums', ['7']],
    ['dsets', ['1, 2, 3', '1, 2, 3, 4, 5, 6', '1, 2, 3, 4, 5, 6, 7', '4, 5, 6', '{}']],
    ['top-tier', ['7']],
    ['components', ['1, 2, 3', '4, 5, 6', '7']],
    ['blocking-sets', ['7']],
    ['splitting-sets', ['7']],
  ])("%s of the paper's network with one hub", async (what, expected) => {
    expect((await lines(what, 'one-hub.json')).sort()).toEqual(expected);
    expect(await lines(what, 'one-hub.json', '--count')).toEqual([String(expected.length)]);
  });

  test('slices come with the definition before and after the transform', async () => {
    const { stdout, stderr } = await command(paper, ['list', 'slices', 'symmetric-3-of-4.json', '--node', 'a']);
    expect(stdout).toBe('a, b, c\na, b, d\na, c, d\n');
    expect(stderr).toBe(
      'definition of a: 3 of 4 (a, b, c, d)\nafter the node-removal transform: 2 of 2 (a, 2 of 3 (b, c, d))\n',
    );
  });

  test('by organization, as JSON, up to a limit', async () => {
    const args = ['blocking-sets', 'hierarchy-4-orgs.json', '--group-by', 'organization', '--format', 'json'];
    expect((await lines(...args)).map((line) => JSON.parse(line))).toContainEqual(['a.example', 'd.example']);
    expect([
      (await lines(...args)).length,
      (await lines(...args, '--limit', '4')).length,
      (await lines(...args, '--limit', '0')).length,
    ]).toEqual([6, 4, 0]);
  });

  test('counts are exact beyond what a double holds', async () => {
    const count = async (what, organizations) =>
      (await command(family(organizations), ['list', what, 'net.json', '--count'])).stdout;
    expect(await count('quorums', 10)).toBe('184549376\n');
    // Each organization has 4 ways to be satisfied and 4 not to be, and 3 minimal ones.
    const choose = (n, k) => (k === 0n ? 1n : (choose(n - 1n, k - 1n) * n) / k);
    const enough = Array.from({ length: 14 }, (_, i) => choose(40n, 27n + BigInt(i))).reduce((a, b) => a + b);
    expect(await count('quorums', 40)).toBe(`${enough * 4n ** 40n}\n`);
    expect(await count('minimal-quorums', 40)).toBe(`${choose(40n, 27n) * 3n ** 27n}\n`);
  });

  const endless = () => spawn(process.execPath, [bundle('cli'), 'list', 'quorums', 'net.json'], { cwd: family(20) });

  test('ends quietly when the reader goes away', async () => {
    const child = endless();
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    child.stdout.once('data', () => child.stdout.destroy());
    expect([...(await once(child, 'close')), stderr]).toEqual([0, null, '']);
  });

  test('ends on Ctrl-C', async () => {
    const child = endless();
    child.stdout.once('data', () => child.kill('SIGINT'));
    expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
  });

  test('says so when time runs out', async () => {
    const { status, stderr } = await command(family(20), ['list', 'dsets', 'net.json', '--timeout', '0.01']);
    expect([status, stderr]).toEqual([1, expect.stringContaining('the list is not complete')]);
  });
});

describe('probability', () => {
  const symmetric = readFileSync(join(paper, 'symmetric-3-of-4.json'));
  const run = async (model) => {
    const settings = `probability:\n  model: ${model}\n  node-failure: 0.1\n  nodes: { a: 0.2, d: 0 }\n`;
    const folder = workspace({ 'net.json': symmetric, '.stellar-quorum-lint.yml': settings });
    return JSON.parse((await command(folder, ['probability', 'net.json', '--format', 'json'])).stdout);
  };
  const exactly = (values) => ({
    version: 1,
    nodes: Object.entries(values).map(([id, [intact, intactIfWellBehaved]]) => ({
      id,
      intact,
      intactIfWellBehaved,
      exact: true,
    })),
  });

  test("the paper's independent failures", async () => {
    expect(await run('independent')).toMatchObject(
      exactly({ a: [0.792, 0.99], b: [0.882, 0.98], c: [0.882, 0.98], d: [0.954, 0.954] }),
    );
  });

  test("the paper's at most one failure", async () => {
    expect(await run('at-most-one')).toMatchObject(exactly({ a: [0.8, 1], b: [0.9, 1], c: [0.9, 1], d: [1, 1] }));
  });

  test("the paper's organizations, as a table", async () => {
    const { stdout } = await command(paper, [
      'probability',
      'hierarchy-4-orgs.json',
      '--node-failure',
      '0.1',
      '--organization-failure',
      '0.01',
    ]);
    expect(stdout).toMatch(/0\.645429 +0\.724387 +a1, a2, a3 and 9 more/);
  });

  test('is not evaluated without intersection', () => {
    const { status, stdout, stderr } = cli(paper, ['probability', 'any-pair.json', '--node-failure', '0.1']);
    expect([status, stdout, stderr]).toEqual([1, '', expect.stringContaining('needs quorum intersection')]);
  });
});

test('a present layout that is too hard leaves the other layouts their time', async () => {
  const random = seeded(1);
  const ids = Array.from({ length: 60 }, (_, i) => `n${i}`);
  const nodes = ids.map((publicKey) => ({ publicKey, quorumSet: quorumSet(27, random.shuffle(ids).slice(0, 40)) }));
  const folder = workspace({ 'net.json': JSON.stringify(nodes) });
  const { layouts, chosen } = JSON.parse(
    (await command(folder, ['layouts', 'net.json', '--timeout', '4', '--format', 'json'])).stdout,
  );
  expect(layouts.find(({ name }) => name === chosen)).toMatchObject({ starts: true, intersection: 'holds' });
});
