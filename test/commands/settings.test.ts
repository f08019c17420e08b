import { describe, expect, test } from 'vitest';
import { flatNetwork } from '../helpers/configs.js';
import {
  findingsOf,
  flatSnapshot,
  FOUR,
  inFolder,
  placesOf,
  rulesOf,
  run,
  settings,
  UNSAFE,
  watcher,
} from '../helpers/run-check.js';

const split = flatNetwork(FOUR, { percent: 50, options: UNSAFE });
const needless = flatNetwork(FOUR, { options: UNSAFE });
const FRAGMENT = 'quorumSet: |\n  [QUORUM_SET]\n  VALIDATORS=["$a", "$b", "$c", "$d"]\n';

describe('levels', () => {
  test.each([
    ['error', 'error', 'fail'],
    ['warning', 'error', 'pass'],
    ['warning', 'warning', 'fail'],
    ['note', 'warning', 'pass'],
    ['error', 'never', 'fail'],
  ])('a rule at %s with --fail-on %s gives %s', async (level, failOn, verdict) => {
    const result = await run({ ...needless, ...settings({ rules: { 'unsafe-quorum': level } }) }, { failOn });
    expect([result.findings.map(({ severity }) => severity), result.verdict]).toEqual([[level], verdict]);
  });

  test('errors come first, and a rule that is off finds nothing', async () => {
    const rules = { 'quorum-intersection': 'warning', 'unsafe-quorum': 'error' };
    expect(rulesOf(await run({ ...split, ...settings({ rules }) }))).toEqual(['unsafe-quorum', 'quorum-intersection']);
    expect(rulesOf(await run({ ...needless, ...settings({ rules: { 'unsafe-quorum': 'off' } }) }))).toEqual([]);
  });
});

describe('ignore', () => {
  test('takes out the places in its files, and says how many', async () => {
    const result = await run({ ...needless, ...settings({ ignore: [{ rule: 'unsafe-quorum', file: '{a,b}.cfg' }] }) });
    expect(result.findings.map(placesOf)).toEqual([['c.cfg:4:15', 'd.cfg:4:15']]);
    expect(result.notes).toEqual(['the settings ignore 2 findings']);
  });

  test('takes out a split only with all the configs of its network', async () => {
    const verdict = async (file) =>
      (await run({ ...split, ...settings({ ignore: [{ rule: 'quorum-intersection', file }] }) })).verdict;
    expect([await verdict('{a,b,c}.cfg'), await verdict('*.cfg'), await verdict()]).toEqual(['fail', 'pass', 'pass']);
  });
});

describe('a `networks` entry', () => {
  const files = { ...flatNetwork([...'abcdefg']), ...inFolder('staging', flatNetwork(FOUR, { options: UNSAFE })) };
  const given = (entry) => ({
    ...files,
    ...settings({ resilience: { crash: { nodes: 2 } }, networks: [{ name: 'staging', files: ['staging'], ...entry }] }),
  });

  test('inherits the requirements', async () => {
    expect(findingsOf(await run(given({})), 'resilience').map(({ network }) => network)).toEqual(['staging']);
  });

  test('overrides them, and the levels', async () => {
    expect(
      rulesOf(await run(given({ resilience: { crash: { nodes: 1 } }, rules: { 'unsafe-quorum': 'off' } }))),
    ).toEqual([]);
  });
});

describe('names', () => {
  const failing = (set, files = {}) =>
    run({
      'w.cfg': watcher(['alpha', 'beta', 'gamma', 'delta']),
      ...files,
      ...settings({ 'failure-sets': [{ name: 'x', ...set }] }),
    });

  test.each([
    [{ fail: ['alpha', 'betta'] }, /^\.stellar-quorum-lint\.yml:7:5: `betta` matches no node.*did you mean `beta`/],
    [{ fail: ['alpha'], intact: ['nobody'] }, /`nobody` matches no node/],
    [{ any: { count: 1, of: 'countries' } }, /no node's country is known/],
  ])('that match nothing stop the run: %j', async (set, message) => {
    await expect(failing(set)).rejects.toThrow(message);
  });

  test('that match nothing in `probability` stop the run', async () => {
    const probability = { 'node-failure': 0.1, nodes: { nobody: 0.5 } };
    await expect(run({ ...flatNetwork(FOUR), ...settings({ probability }) })).rejects.toThrow(
      /`nobody` matches no node/,
    );
  });

  test('that may be in a config that was not analysed keep the gate shut', async () => {
    const { verdict, undecided } = await failing({ fail: ['alpha', 'betta'] }, { 'values.yaml': FRAGMENT });
    expect([verdict, undecided]).toEqual(['inconclusive', [expect.stringContaining('`betta`')]]);
  });

  test('of a snapshot node that nobody here reaches can fail, but cannot be required to survive', async () => {
    const given = (set) => ({
      'w.cfg': watcher(FOUR),
      'net.json': flatSnapshot(3, FOUR).replace('[', '[{"publicKey":"far"},'),
      ...settings({ snapshot: 'net.json', 'failure-sets': [{ name: 'x', ...set }] }),
    });
    expect((await run(given({ fail: ['far'] }))).verdict).toBe('pass');
    await expect(run(given({ fail: ['a'], intact: ['far'] }))).rejects.toThrow(
      /`far` is not among the nodes that the configs reach/,
    );
  });

  test('of one network leave the others alone', async () => {
    const { networks } = await failing({ fail: ['alpha'] }, flatNetwork(FOUR, { passphrase: 'Other' }));
    expect(Object.fromEntries(networks.map(({ name, failureSets }) => [name, failureSets.length]))).toEqual({
      Other: 0,
      'Example network': 1,
    });
  });
});

test('a failure set in which all our nodes fail is not called met', async () => {
  const { networks } = await run({
    ...flatNetwork(FOUR),
    ...settings({ 'failure-sets': [{ name: 'x', fail: FOUR }] }),
  });
  expect(networks[0].failureSets[0].status).toBe('evaluated');
});

describe('what is not decided is not a pass:', () => {
  const byzantine = { resilience: { byzantine: { nodes: 1 } } };

  test('a time-out, even though the quick figures are still given', async () => {
    const { verdict, undecided, networks } = await run(split, { timeout: 0 });
    expect([verdict, undecided]).toEqual([
      'inconclusive',
      [expect.stringMatching(/whether the network can split.*--timeout/)],
    ]);
    expect(networks[0]).toMatchObject({
      intersection: { status: 'inconclusive' },
      ownNodes: FOUR.map(() => ({ blocking: { nodes: { size: null, status: 'inconclusive' } } })),
      resilience: { nodes: null },
    });
  });

  test.each([
    ['resilience', { resilience: { crash: { nodes: 2 } } }],
    ['resilience', byzantine],
    ['failure-set', { 'failure-sets': [{ name: 'x', fail: ['a', 'b'] }] }],
    ['failure-set', { 'failure-sets': [{ name: 'x', any: { count: 2, of: 'nodes' }, mode: 'crash' }] }],
    ['intactness-probability', { probability: { 'node-failure': 0.5, minimum: 0.9 } }],
  ])('a time-out in %s, if its level could block: %j', async (rule, values) => {
    const at = (level) =>
      run(
        { ...flatNetwork(FOUR), ...settings({ ...values, rules: { 'quorum-intersection': 'off', [rule]: level } }) },
        { timeout: 0 },
      );
    expect((await at('error')).verdict).not.toBe('pass');
    expect((await at('warning')).verdict).toBe('pass');
  });

  test('a Byzantine requirement without intersection', async () => {
    const { verdict, undecided } = await run({
      ...split,
      ...settings({ ...byzantine, rules: { 'quorum-intersection': 'off' } }),
    });
    expect([verdict, undecided]).toEqual(['inconclusive', [expect.stringMatching(/needs quorum intersection/)]]);
  });

  test('a run that has only fragments, unless the settings waive them', async () => {
    expect((await run({ 'values.yaml': FRAGMENT })).verdict).toBe('inconclusive');
    const waived = settings({ rules: { 'config-fragment': 'off' } });
    expect((await run({ 'values.yaml': FRAGMENT, ...waived })).verdict).toBe('pass');
  });

  test('a folder without configs', async () => {
    await expect(run({})).rejects.toThrow(/no stellar-core config found/);
  });
});

test('a config that cannot be read is a finding, and the others are still checked', async () => {
  const result = await run({ ...split, 'z.cfg': '[QUORUM_SET]\nVALIDATORS=["' });
  expect(rulesOf(result)).toEqual(expect.arrayContaining(['syntax', 'quorum-intersection']));
  expect(result.configs.at(-1)).toMatchObject({ file: 'z.cfg', starts: false, quorumSet: null });
});
