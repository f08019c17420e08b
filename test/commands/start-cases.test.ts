import { join } from 'node:path';
import { expect, test } from 'vitest';
import { casesIn, observe } from '../helpers/case.js';
import { command } from '../helpers/command.js';
import { root } from '../helpers/workspace.js';

const group = join(root, 'test/fixtures/cases/start');

test.each(casesIn(group))('%s', async (name, expected) => {
  const folder = join(group, name);
  const run = await command(folder, ['check', '--format', 'json']);
  expect(observe(expected, folder, folder, run)).toEqual(expected);
  // Each case has one cause at most.
  const errors = JSON.parse(run.stdout).findings.filter(({ severity }) => severity === 'error');
  expect(errors).toHaveLength(expected.exit ?? 0);
});
