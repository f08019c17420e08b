import { expect, test } from 'vitest';
import { printableJsonPieces } from '../../src/support/printable.js';

test.each([0, 1, 2, 5])('JSON that is cut %i levels deep joins to the usual text', (levels) => {
  const value = { a: [1, { b: [], c: {}, d: undefined, e: [['x\ny']] }], f: null, g: { h: undefined }, 'i"': 'é' };
  expect([...printableJsonPieces(value, levels)].join('')).toBe(`${JSON.stringify(value, null, 2)}\n`);
});
