import { expect, test } from 'vitest';
import { decode, encode, positionAt } from '../../src/files/source.js';

const text = '# Zürich\r\nA=1\n';

test.each([
  ['utf8', false, Buffer.from(text)],
  ['utf8', true, Buffer.from(`\ufeff${text}`)],
  ['latin1', false, Buffer.from(text, 'latin1')],
  ['utf16le', true, Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['utf16le', false, Buffer.from(text, 'utf16le')],
  ['utf16be', true, Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('%s (mark: %s) is decoded, and encoded to the same bytes', (encoding, byteOrderMark, bytes) => {
  const source = decode('a.cfg', bytes);
  expect(source).toEqual({ path: 'a.cfg', text, encoding, byteOrderMark });
  expect(Buffer.from(encode(source))).toEqual(bytes);
  expect(positionAt(source, text.indexOf('1'))).toEqual({ line: 2, column: 3 });
});

test('a position is the same in whatever order it is asked for, with any line end', () => {
  const source = decode('a.cfg', Buffer.from('a\r\nb\rc\n\nd\n'));
  const places = [3, 0, 2, 10, 5, 7, 8, 4].map((offset) => Object.values(positionAt(source, offset)).join(':'));
  expect(places).toEqual(['2:1', '1:1', '1:3', '6:1', '3:1', '4:1', '5:1', '2:2']);
});
