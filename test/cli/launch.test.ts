import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { bundle, root, workspace } from '../helpers/workspace.js';

/** A copy of the CLI, with a cache of its own. */
function installed() {
  const folder = workspace();
  cpSync(dirname(bundle('cli')), join(folder, 'cli'), { recursive: true });
  const cache = join(folder, 'stellar-quorum-lint');
  const run = (env = {}) => {
    const options = { cwd: root, encoding: 'utf8', env: { ...process.env, XDG_CACHE_HOME: folder, ...env } };
    return spawnSync(process.execPath, [join(folder, 'cli/index.js'), 'examples/private-network'], options).stdout;
  };
  const entry = () => join(cache, readdirSync(cache)[0]);
  return { main: join(folder, 'cli/main.js'), cache, run, entry };
}

test('the compiled code is kept once, and gives way to a changed or damaged file', () => {
  const { main, run, entry } = installed();
  const report = run();
  expect(report).toMatch(/^PASS/m);
  const { ino } = statSync(entry());
  expect([run(), statSync(entry()).ino]).toEqual([report, ino]);

  writeFileSync(entry(), readFileSync(entry()).subarray(0, 1000));
  expect(run()).toBe(report);
  expect(statSync(entry()).size).toBeGreaterThan(1000);

  // The length stays, which is all that V8 compares.
  writeFileSync(main, readFileSync(main, 'utf8').replaceAll('blocking set', 'BLOCKING SET'));
  expect(run()).toContain('BLOCKING SET');
});

test('no cache is kept where it is turned off, cannot be written, or others could write it', () => {
  const { main, cache, run, entry } = installed();
  const report = run({ NODE_DISABLE_COMPILE_CACHE: '1' });
  expect([existsSync(cache), run({ XDG_CACHE_HOME: main })]).toEqual([false, report]);

  run();
  writeFileSync(entry(), 'left by somebody else');
  chmodSync(cache, 0o777);
  expect([run(), readFileSync(entry(), 'utf8')]).toEqual([report, 'left by somebody else']);
});
