import { join } from 'node:path';
import { expect, test } from 'vitest';
import { casesIn, layOut, observe } from '../helpers/case.js';
import { command } from '../helpers/command.js';
import { root, workspace } from '../helpers/workspace.js';

const group = join(root, 'test/fixtures/cases/adoption');

test.each(casesIn(group))('%s', async (name, expected) => {
  const [source, folder] = [join(group, name), workspace()];
  const args = ['check', '--format', 'json', ...layOut(source, folder), ...(expected.args ?? [])];
  expect(observe(expected, source, folder, await command(folder, args))).toEqual(expected);
});
