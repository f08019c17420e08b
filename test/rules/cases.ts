import { describe, expect, test } from 'vitest';
import { findingsOf, placesOf, run } from '../helpers/run-check.js';

/**
 * A rule's table. A valid case is its files. An invalid one is its files and the one finding that they give, whose
 * `at` has every position; other rules' findings are passed over.
 */
export function ruleCases(rule, { valid, invalid }) {
  describe(rule, () => {
    test.each(Object.entries(valid))('accepts %s', async (_, files) => {
      const result = await run(files);
      expect([findingsOf(result, rule), result.undecided]).toEqual([[], []]);
    });
    test.each(Object.entries(invalid))('reports %s', async (_, [files, expected]) => {
      const found = findingsOf(await run(files), rule);
      expect(found.map((finding) => ({ ...finding, at: placesOf(finding) }))).toMatchObject([expected]);
    });
  });
}

/** The same position in the config of each node. */
export const inEach = (names, position) => names.map((name) => `${name}.cfg:${position}`);
