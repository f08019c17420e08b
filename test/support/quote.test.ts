import { expect, test } from 'vitest';
import { quoted, shown } from '../../src/support/quote.js';
import { keyOf, seedOf } from '../helpers/keys.js';

test.each([
  ['a\u00a0b\u200b\n', 'a\\u00a0b\\u200b\\u000a'],
  ['core-\uffff', 'core-…'],
  [`was ${seedOf('a')}`, 'was [redacted]'],
])('%j reads the same with and without backticks', (text, expected) => {
  expect([shown(text), quoted(text)]).toEqual([expected, `\`${expected}\``]);
});

test('a seed where the text is cut leaves no part behind', () => {
  for (let length = 40; length < 125; length++) {
    const text = `${'-'.repeat(length)}${seedOf('a')}`;
    expect(shown(text) + quoted(text)).not.toContain('S');
  }
});

test('a public key is shown only where one is expected', () => {
  expect([shown(keyOf('a')), quoted(keyOf('a'))]).toEqual([keyOf('a'), '`…`']);
});
