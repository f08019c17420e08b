import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check } from '../../src/commands/check.js';
import { root } from '../helpers/workspace.js';

const folder = join(root, 'test/fixtures/start');
const cases = Object.entries(JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8')));

test.each(cases)('%s', async (name, { why, exit = 0, errors = [], warnings = [], ...first }) => {
  const { verdict, findings, configs } = await check({ cwd: join(folder, name) });
  const rulesAt = (level) => findings.filter(({ severity }) => severity === level).map(({ rule }) => rule);
  expect(verdict, why).toBe(exit === 0 ? 'pass' : 'fail');
  expect(rulesAt('error'), why).toEqual(expect.arrayContaining(errors));
  expect(rulesAt('error'), why).toHaveLength(exit);
  expect(rulesAt('warning'), why).toEqual(expect.arrayContaining(warnings));
  expect({ starts: configs[0].starts, threshold: configs[0].quorumSet.threshold }, why).toMatchObject(first);
});
