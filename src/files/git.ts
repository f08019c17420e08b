import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { quoted } from '../support/quote.js';
import { InputError } from './input-error.js';
import { isWithin, repositoryRoot } from './paths.js';

export interface GitOptions {
  input?: string;
  maxBuffer?: number;
  env?: NodeJS.ProcessEnv;
}

const OUTPUT_BYTES = 2 ** 29;
const TIMEOUT_MS = 120_000;

let trustedFolder: string | undefined;

/** From now on git reads the repositories in this folder whoever owns them. No git configuration is changed. */
export function trustRepositoriesIn(folder: string): void {
  trustedFolder = realpathSync.native(folder);
}

function trustOptions(cwd: string): string[] {
  if (!trustedFolder || !existsSync(cwd)) return [];
  const root = repositoryRoot(realpathSync.native(cwd));
  if (!isWithin(trustedFolder, root) || !existsSync(join(root, '.git'))) return [];
  // Before 2.38, git takes safe.directory from files alone. But it asks who owns a repository only if it had to find it.
  return ['-c', `safe.directory=${root}`, `--git-dir=${join(root, '.git')}`, `--work-tree=${root}`];
}

export function runGit(cwd: string, args: string[], options: GitOptions = {}): SpawnSyncReturns<Buffer> {
  const env = { ...process.env, GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C', ...options.env };
  // The file monitor is a program that the repository's own configuration names.
  const guarded = ['--literal-pathspecs', '-c', 'core.fsmonitor=false', ...trustOptions(cwd), ...args];
  return spawnSync('git', guarded, { cwd, maxBuffer: OUTPUT_BYTES, timeout: TIMEOUT_MS, ...options, env });
}

/** What git prints, or undefined if it fails. */
export function gitOutput(cwd: string, args: string[]): string | undefined {
  const { status, stdout } = runGit(cwd, args);
  return status === 0 ? stdout.toString() : undefined;
}

export function resolveCommit(cwd: string, revision: string): string {
  if (revision === '' || revision.startsWith('-') || /\p{Cc}/u.test(revision)) {
    throw new InputError(`${quoted(revision)} is not a git revision; give a branch, a tag or a commit`);
  }
  const { error, status, stdout, stderr } = runGit(cwd, ['rev-parse', '--verify', '--quiet', `${revision}^{commit}`]);
  if (error) throw new InputError('git is needed to read a revision, and could not be started; install it');
  const commit = stdout.toString().trim();
  if (status === 0 && /^[0-9a-f]+$/.test(commit)) return commit;

  const cause = `cannot read the revision ${quoted(revision)}`;
  if (stderr.includes('not a git repository')) throw new InputError(`${cause}: this folder is not in a git repository`);
  if (stderr.includes('dubious ownership')) {
    throw new InputError(`${cause}: another user owns the repository; add it to git's safe.directory`);
  }
  throw new InputError(`${cause}: git knows no such commit; check the name, or fetch it`);
}
