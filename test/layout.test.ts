import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { groupBy } from '../src/support/collections.js';
import { root } from './helpers/workspace.js';

test('no source folder but the rules has more than 20 files', () => {
  const files = readdirSync(join(root, 'src'), { recursive: true }).filter((path) => path.endsWith('.ts'));
  const crowded = [...groupBy(files, dirname)].filter(([folder, { length }]) => folder !== 'rules' && length > 20);
  expect(crowded).toEqual([]);
});
