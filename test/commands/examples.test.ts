import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check } from '../../src/commands/check.js';
import { rulesOf, sizesOf } from '../helpers/run-check.js';
import { root } from '../helpers/workspace.js';

const inside = (name) => check({ cwd: join(root, 'examples', name) });

test.each([
  ['private-network', 'pass', [], 2],
  ['split-network', 'fail', ['quorum-intersection', 'unsafe-quorum'], 2],
  ['operator', 'pass', [], 2],
])('%s gives %s, from the root and from its folder', async (name, verdict, rules, assumptions) => {
  for (const result of [await check({ cwd: root, paths: [`examples/${name}`] }), await inside(name)]) {
    expect(result.configs.filter(({ starts }) => !starts)).toEqual([]);
    expect([result.verdict, rulesOf(result)]).toEqual([verdict, rules]);
    expect(result.networks.map((network) => network.assumptions.length)).toEqual([assumptions]);
  }
});

test('split-network has a proven fix', async () => {
  const [{ details, fix }] = (await inside('split-network')).findings;
  expect(details).toEqual([
    expect.stringMatching(/^eu-1 and \S+ can agree without \S+ and \S+, and the other way round$/),
  ]);
  expect(fix.description).toBe('THRESHOLD_PERCENT=67 (3 of 4) in these 4 files restores intersection');
});

test('operator meets its settings, which --config reaches from the root', async () => {
  const config = 'examples/operator/.stellar-quorum-lint.yml';
  const { verdict, networks } = await check({ cwd: root, paths: ['examples/operator'], config });
  expect([verdict, sizesOf(networks[0])]).toEqual([
    'pass',
    { blocking: [6, 3], splitting: [3, 3], resilience: [2, 2] },
  ]);
  expect(networks[0].failureSets.map(({ status }) => status)).toEqual(['met', 'met', 'met']);
  expect(networks[0].probabilities).toHaveLength(3);
});
