import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { irregular, paperFamily } from '../../bench/networks.js';
import { command } from '../helpers/command.js';
import { flatNetwork, generatedConfig, manualConfig, ARCHIVE } from '../helpers/configs.js';
import { keyOf, seedOf } from '../helpers/keys.js';
import { seeded } from '../helpers/random.js';
import { cli, commit, workspace, writeFiles } from '../helpers/workspace.js';

const FOUR = ['a', 'b', 'c', 'd'];
const safe = flatNetwork(FOUR);
const split = flatNetwork(FOUR, { percent: 50 });
const ESCAPE = '\x1b[';

describe('check', () => {
  test('2 of 4 exits 1 and names two quorums, and 3 of 4 exits 0', () => {
    const failing = cli(workspace(split), []);
    expect([failing.status, failing.stderr]).toEqual([1, '']);
    expect(failing.stdout).toMatch(/^error\[quorum-intersection\]/);
    const [, ...names] = /(\w) and (\w) can agree without (\w) and (\w)/.exec(failing.stdout);
    expect(names.sort()).toEqual(FOUR);
    expect(cli(workspace(safe), ['check', '.']).status).toBe(0);
  });

  test.each([
    [safe, 'warning', 1],
    [split, 'never', 0],
  ])('--fail-on sets the exit code (case %#)', async (files, level, status) => {
    expect((await command(workspace(files), ['--fail-on', level])).status).toBe(status);
  });

  test.each([
    ['json', /"verdict": "fail"/],
    ['markdown', /quorum-intersection/],
    ['sarif', /"version": "2.1.0"/],
    ['html', /^<!doctype html>/i],
    ['text', /FAIL/],
  ])('--format %s goes to --output, and holds no seed', (format, mark) => {
    const folder = workspace(split);
    const { status, stdout } = cli(folder, ['--format', format, '--output', 'out/report']);
    const report = readFileSync(join(folder, 'out/report'), 'utf8');
    expect([status, stdout]).toEqual([1, '']);
    expect(report).toMatch(mark);
    for (const name of FOUR) expect(report).not.toContain(seedOf(name));
  });

  test('colour can be forced, and NO_COLOR wins', () => {
    const folder = workspace(split);
    expect(cli(folder, [], { env: { NO_COLOR: '', FORCE_COLOR: '1' } }).stdout).toContain(ESCAPE);
    expect(cli(folder, [], { env: { NO_COLOR: '1', FORCE_COLOR: '1' } }).stdout).not.toContain(ESCAPE);
    expect(cli(folder, [], { env: { NO_COLOR: '', FORCE_COLOR: '' } }).stdout).not.toContain(ESCAPE);
  });

  test('- reads standard input', () => {
    const { status, stdout } = cli(workspace(), ['-', '--format', 'json'], { input: manualConfig({ names: FOUR }) });
    expect([status, JSON.parse(stdout).configs[0].file]).toEqual([0, '<stdin>']);
  });

  test('--fix mends the files, and --only-new passes an old flaw', () => {
    const folder = workspace();
    commit(folder, split);
    expect(cli(folder, ['--base', 'HEAD']).status).toBe(1);
    expect(cli(folder, ['--base', 'HEAD', '--only-new']).status).toBe(0);
    expect(cli(folder, ['--fix']).status).toBe(0);
    expect(readFileSync(join(folder, 'a.cfg'), 'utf8')).toBe(safe['a.cfg']);
  });

  test('--list-files says what is taken, and why the rest is not', async () => {
    const folder = workspace({ ...safe, '.stellar-quorum-lint.yml': 'exclude: [d.cfg]\n' });
    expect((await command(folder, ['--list-files'])).stdout).toMatch(
      /^(config +[abc]\.cfg\n){3}skipped +d\.cfg: .*exclude/,
    );
  });

  test('settings that do not apply are pointed out', async () => {
    const folder = workspace({ 'net/a.cfg': safe['a.cfg'], 'net/.stellar-quorum-lint.yml': '' });
    expect((await command(folder, ['net'])).stdout).toContain(
      'note: net/.stellar-quorum-lint.yml: these settings were not applied',
    );
  });
});

describe('analyze', () => {
  test('--fail gives the intact nodes of each set, and there is no verdict', async () => {
    const report = JSON.parse(
      (await command(workspace(safe), ['analyze', '.', '--fail', 'a', '--fail', 'a,b', '--format', 'json'])).stdout,
    );
    const keys = (...names) => names.map(keyOf).sort();
    expect(report).not.toHaveProperty('verdict');
    expect(report.networks[0].failureSets).toMatchObject([
      { failed: keys('a'), intact: keys('b', 'c', 'd'), befouled: [] },
      { failed: keys('a', 'b'), intact: [], befouled: keys('c', 'd') },
    ]);
  });

  test('--group-by provider counts what one company hosts as one', async () => {
    const nodes = paperFamily(4).map((node, i) => ({ ...node, isp: i % 3 < 2 ? 'Big' : `Small ${i}` }));
    const folder = workspace({ 'net.json': JSON.stringify(nodes) });
    const [network] = JSON.parse(
      (await command(folder, ['analyze', 'net.json', '--group-by', 'provider', '--format', 'json'])).stdout,
    ).networks;
    expect(network.blocking).toMatchObject({ nodes: { size: 4 }, organizations: { size: 1 } });
  });

  test('a time-out leaves bounds that hold the exact figure', async () => {
    const folder = workspace({ 'net.json': JSON.stringify(irregular(paperFamily(16), seeded(1))) });
    const run = async (...args) =>
      JSON.parse((await command(folder, ['analyze', 'net.json', '--format', 'json', ...args])).stdout).networks[0];
    const [exact, hurried] = [await run(), await run('--timeout', '0.000001')];
    expect(hurried.intersection.status).toBe('inconclusive');
    expect(hurried.resilience).toEqual({ nodes: null, organizations: null });
    const { size, atLeast, atMost } = hurried.splitting.nodes;
    expect(size ?? atLeast).toBeLessThanOrEqual(exact.splitting.nodes.size);
    expect(size ?? atMost).toBeGreaterThanOrEqual(exact.splitting.nodes.size);
  });
});

test('wrong usage ends the process with 2', () => {
  expect(cli(workspace(safe), ['--no-such-flag'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^error: /),
  });
});

test.each([['list', 'quorums'], ['probability', '--node-failure', '0.1'], ['layouts']])(
  '%s says what its answer rests on',
  async (...args) => {
    const { status, stderr } = await command(workspace(safe), args);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^assumed: /)]);
  },
);

describe('wrong usage exits 2 with one line', () => {
  test.each([
    [['--no-such-flag'], /unknown option/],
    [['--timeout', 'soon'], /number of seconds/],
    [['--format', 'pdf'], /Allowed choices/],
    [['--only-new'], /needs --base/],
    [['--snapshot', 'a.cfg'], /a\.cfg:1/],
    [['missing.cfg'], /missing\.cfg/],
    [['empty'], /no stellar-core config found/],
    [['analyse', '.'], /did you mean `analyze`/],
    [['analyze', '.', '--fail', 'nobody'], /matches no node/],
    [['analyze', '.', '--group-by', 'country'], /snapshot/],
    [['list', 'slices', '.'], /--node/],
    [['list', 'quorums', '.', '--group-by', 'organization'], /--group-by goes with/],
    [['probability', '.'], /--node-failure/],
    [['probability', '.', '--node-failure', '2'], /from 0 to 1/],
    [['probability', '.', '--node-failure', '0.3', '--model', 'at-most-one'], /add up to 1\.2/],
    [['layouts', '.', '--choose', 'flat-9'], /the layouts are flat-3/],
    [['explain', 'no-quorom'], /did you mean `no-quorum`/],
    [['--config', seedOf('a')], /\[redacted\]/],
  ])('%j', async (args, message) => {
    const { status, stdout, stderr } = await command(workspace({ ...safe, 'empty/notes.txt': '' }), args);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/^error: .*\n$/);
    expect(stderr).toMatch(message);
  });
});

describe('layouts', () => {
  const orgs = ['a', 'b', 'c', 'd'];
  const compare = async (folder, q, r, ...args) =>
    JSON.parse(
      (
        await command(folder, [
          'layouts',
          '--node-failure',
          q,
          '--organization-failure',
          r,
          '--format',
          'json',
          ...args,
        ])
      ).stdout,
    );

  test("gives the paper's 0.86 against 0.65, and marks what stellar-core refuses", async () => {
    const { layouts, chosen } = await compare(workspace({ 'node.cfg': generatedConfig({ orgs }) }), '0.1', '0.01');
    const named = Object.fromEntries(layouts.map((layout) => [layout.name, layout]));
    // The paper's example has no node-removal transform. With it, a node also outlives its two siblings.
    const hierarchy = 0.645428809 + 0.99 * 0.9 * 0.1 ** 2 * (0.99 * 0.9 ** 3) ** 3;
    expect(named.present.probability.intact).toBeCloseTo(hierarchy, 8);
    expect(named['orgs-3'].probability.intact).toBeCloseTo(hierarchy, 8);
    expect(named['flat-8'].probability.intact).toBeCloseTo(0.859789845, 9);
    expect(layouts.filter(({ starts }) => !starts).map(({ name }) => name)).toEqual(['flat-7', 'flat-8']);
    expect(chosen).toBe('flat-9');
  });

  test('a hierarchy wins where one large organization may fail whole', async () => {
    const nodes = paperFamily(4);
    const extra = [4, 5, 6, 7, 8, 9].map((n) => ({ ...nodes[0], publicKey: `org0-${n}` }));
    nodes[0].quorumSet.innerQuorumSets[0].validators.push(...extra.map(({ publicKey }) => publicKey));
    nodes[0].quorumSet.innerQuorumSets[0].threshold = 5;
    expect(
      (await compare(workspace({ 'net.json': JSON.stringify([...nodes, ...extra]) }), '0.001', '0.05', 'net.json'))
        .chosen,
    ).toBe('orgs-3');
  });

  test('each layout, pasted into a config, is what it was said to be', async () => {
    const folder = workspace({ 'node.cfg': generatedConfig({ orgs }) });
    const offered = (await compare(folder, '0.1', '0.01')).layouts.slice(1);
    const files = offered.map(({ name, toml }) => [
      `new/${name}.cfg`,
      `NETWORK_PASSPHRASE="${name}"\n${toml}${ARCHIVE}`,
    ]);
    writeFiles(folder, Object.fromEntries(files));
    const { configs, networks } = JSON.parse((await command(folder, ['analyze', 'new', '--format', 'json'])).stdout);
    for (const { name, starts, blocking } of offered) {
      expect(configs.find(({ file }) => file === `new/${name}.cfg`).starts).toBe(starts);
      expect(networks.find((network) => network.name === name).blocking.nodes.size).toBe(blocking.nodes.size);
    }
    expect((await command(folder, ['layouts', 'node.cfg', '--choose', 'flat-10'])).stdout).toContain(
      offered.find(({ name }) => name === 'flat-10').toml,
    );
  });
});

test('explain prints a page, or lists the rules', () => {
  const folder = workspace();
  expect(cli(folder, ['explain', 'no-quorum']).stdout).toMatch(/^# no-quorum\n[^]*## Passing example/);
  expect(cli(folder, ['explain']).stdout).toMatch(/^unsafe-quorum +warning/m);
});
