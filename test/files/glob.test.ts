import { expect, test } from 'vitest';
import { escapeGlob, globProblem, matchesGlob, namesFile } from '../../src/files/glob.js';

test.each([
  ['*.cfg', 'a.cfg', true],
  ['*.cfg', '.a.cfg', true],
  ['*.cfg', 'x/a.cfg', false],
  ['*.cfg', 'A.CFG', false],
  ['**/*.cfg', 'a.cfg', true],
  ['**/*.cfg', '.x/y/a.cfg', true],
  ['x/**/a.cfg', 'x/a.cfg', true],
  ['x/*', 'x/y/a.cfg', false],
  ['x/**', 'x/y/a.cfg', true],
  ['*/**', 'a.cfg', false],
  ['./x', 'x/y/a.cfg', true],
  ['x', 'xy/a.cfg', false],
  ['{x,y/{z,w}}/a.cfg', 'y/w/a.cfg', true],
  ['core-[1-3]?.cfg', 'core-2b.cfg', true],
  ['core-[!1].cfg', 'core-1.cfg', false],
  ['core-[!1].cfg', 'core-2.cfg', true],
  ['a (copy)*.cfg', 'a (copy) 2.cfg', true],
  ['c++*', 'c++.cfg', true],
  ['{{name}}/*.cfg', '{{name}}/a.cfg', true],
  ['caf\u00e9/*', 'cafe\u0301/a', true],
  ['../x/*.cfg', '../x/a.cfg', true],
])('%s on %s is %s', (glob, path, expected) => {
  expect(matchesGlob(glob, path)).toBe(expected);
});

test.each(['[prod]/a', '{a,b}', '!x/*?', 'a+(b)'])('the escaped path %s matches itself', (path) => {
  expect(globProblem(escapeGlob(path))).toBeUndefined();
  expect(matchesGlob(`${escapeGlob(path)}/*.cfg`, `${path}/a.cfg`)).toBe(true);
});

test('a glob names a file only if it says something of its name', () => {
  const naming = ['x/a.cfg', 'x/*.cfg', 'x/*', 'x/**', 'x'].filter((glob) => namesFile(glob, 'x/a.cfg'));
  expect(naming).toEqual(['x/a.cfg', 'x/*.cfg']);
});

test.each([`${'*a*/'.repeat(30)}b`, `${'**/a*/'.repeat(20)}b`, '(a+)+*b', '(a|a)*b', `${'*a'.repeat(30)}b`])(
  'the hostile glob %# ends',
  (glob) => {
    expect(matchesGlob(glob, Array(60).fill('a'.repeat(100)).join('/'))).toBe(false);
  },
);
