import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** BUNDLE_DIR points the tests at a fresh bundle, so that dist/ need not change with every edit. */
export const bundle = (name) => join(process.env.BUNDLE_DIR ?? join(root, 'dist'), name, 'index.js');

/** Writes the files into the folder; null deletes one. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    if (content === null) rmSync(path);
    else writeFileSync(path, content);
  }
}

/** A folder with these files, removed when the test ends. */
export function workspace(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'quorum-lint-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

const GIT_SETTINGS = [
  'user.name=Test',
  'user.email=test@example.org',
  'commit.gpgsign=false',
  'init.defaultBranch=main',
  'maintenance.auto=false',
].flatMap((setting) => ['-c', setting]);

export function git(cwd, ...args) {
  const { error, status, stdout, stderr } = spawnSync('git', [...GIT_SETTINGS, ...args], { cwd });
  if (status !== 0) throw error ?? new Error(`git ${args.join(' ')}: ${stderr}`);
  return String(stdout).trim();
}

export function initialize(folder) {
  if (!existsSync(join(folder, '.git'))) git(folder, 'init', '--template=');
}

/** Commits the files, making the folder a repository first if need be, and returns the commit. */
export function commit(folder, files = {}) {
  writeFiles(folder, files);
  initialize(folder);
  git(folder, 'add', '--all');
  const report = git(folder, '-c', 'core.abbrev=no', 'commit', '--allow-empty', '--message', 'Change');
  return /([\da-f]{40,})\] Change/.exec(report)[1];
}

const builds = new Map();

/**
 * A workspace and what `build` returned for it. Many tests start from the same repository, and a copy costs less than
 * the git commands, so `build` runs once for each key.
 */
export function builtOnce(key, build) {
  const folder = workspace();
  const name = JSON.stringify(key);
  if (builds.has(name)) {
    for (const [path, content] of builds.get(name).entries) {
      if (content) writeFileSync(join(folder, path), content);
      else mkdirSync(join(folder, path));
    }
  } else {
    const value = build(folder);
    const read = (path) => (statSync(path).isFile() ? readFileSync(path) : undefined);
    const paths = readdirSync(folder, { recursive: true }).sort();
    builds.set(name, { value, entries: paths.map((path) => [path, read(join(folder, path))]) });
  }
  return [folder, structuredClone(builds.get(name).value)];
}

/** Runs the bundled CLI. */
export function cli(cwd, args, { input, env } = {}) {
  const options = { cwd, input, env: { ...process.env, NO_COLOR: '1', ...env }, encoding: 'utf8', maxBuffer: 2 ** 28 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [bundle('cli'), ...args], options);
  return { status, stdout, stderr };
}
