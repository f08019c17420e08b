import { join } from 'node:path';
import { expect, test } from 'vitest';
import { casesIn, layOut, observe } from '../helpers/case.js';
import { command } from '../helpers/command.js';
import { pubnetSnapshot } from '../helpers/pubnet.js';
import { root, workspace } from '../helpers/workspace.js';

const group = join(root, 'test/fixtures/cases/network');

test.each(casesIn(group))('%s', async (name, expected) => {
  const [source, folder] = [join(group, name), workspace()];
  // The real snapshot is other people's work. The conformance run uses it.
  const shared = workspace({ 'networks/real/pubnet-2025-07.json': pubnetSnapshot() });
  const args = [...layOut(source, folder), ...(expected.args ?? []).map((arg) => arg.replace('$SHARED', shared))];
  expect(observe(expected, source, folder, await command(folder, ['check', '--format', 'json', ...args]))).toEqual(
    expected,
  );
});
