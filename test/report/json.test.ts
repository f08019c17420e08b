import { expect, test } from 'vitest';
import { renderJson } from '../helpers/json.js';
import { seedOf } from '../helpers/keys.js';
import { forAll } from '../helpers/property.js';
import { analysis, awkwardText, both, failing, finding, network, result, resultSaying, timedOut } from './results.js';

const parsed = (input) => JSON.parse(renderJson(input));

test('a check has the documented fields', () => {
  const report = parsed(failing({ findings: [finding({ status: 'new' })] }));
  expect(report).toMatchObject({ version: 1, verdict: 'fail', failOn: 'error', onlyNew: false, undecided: [] });
  expect(report.findings[0]).toMatchObject({ file: 'validators/a.cfg', line: 12, column: 19, status: 'new' });
  expect(report.configs[0]).toMatchObject({ file: 'a.cfg', node: 'A', starts: true, quorumSet: { threshold: 1 } });
  expect(report.networks[0].nodes[0]).toEqual({ id: 'A', name: 'a', organization: 'a.example', source: 'config' });
  expect(report.networks[0].intersection.quorums.flat()).toEqual(['A', 'B', 'C', 'D']);
  expect(report.networks[0].blocking.nodes).toEqual({ size: 3, failed: ['A', 'B', 'C'] });
  expect(report.networks[0].resilience).toEqual({ nodes: null, organizations: null });
});

test('an analysis has no verdict and no findings', () => {
  expect(Object.keys(parsed(analysis()))).toEqual(['version', 'configs', 'networks', 'skipped', 'notes']);
});

test('a time-out gives its bounds, and the base its figures', () => {
  const [report] = parsed(
    result({ networks: [network({ splitting: both(timedOut(2, null)), base: network() })] }),
  ).networks;
  expect(report.splitting.nodes).toEqual({ size: null, failed: [], status: 'inconclusive', atLeast: 2, atMost: null });
  expect(report.base.splitting.nodes.size).toBe(2);
});

test('internal fields and seeds stay out', () => {
  const text = renderJson(failing({ findings: [finding({ internal: 1 })], notes: [seedOf('a')] }));
  expect(text).not.toMatch(/"(quorumSets|excerpt|internal)"/);
  expect(text).not.toContain(seedOf('a'));
});

test('any text survives parsing, and is harmless in a log', async () => {
  await forAll(300, awkwardText, (said) => {
    const text = renderJson(resultSaying(said));
    expect(JSON.parse(text).findings[0].message).toBe(said);
    expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]|##\[/u);
  });
});
