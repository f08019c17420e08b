import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { quoted } from '../support/quote.js';
import { InputError } from './input-error.js';
import { relativePath, repositoryRoot } from './paths.js';

const OUTPUT_BYTES = 2 ** 29;

export function runGit(
  cwd: string,
  args: string[],
  options: { input?: string; maxBuffer?: number } = {},
): SpawnSyncReturns<Buffer> {
  const env = { ...process.env, GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C' };
  // The file monitor is a program that the repository's own configuration names.
  const guarded = ['--literal-pathspecs', '-c', 'core.fsmonitor=false', ...args];
  return spawnSync('git', guarded, { cwd, env, maxBuffer: OUTPUT_BYTES, ...options });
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

/** Old path to new path, for the files that git finds renamed between a revision and the work tree. */
export function renamedFiles(cwd: string, revision: string): Map<string, string> {
  const renamed = new Map<string, string>();
  try {
    const here = realpathSync(cwd);
    const root = repositoryRoot(here);
    const commit = resolveCommit(root, revision);
    const args = ['diff-index', '--find-renames', '--diff-filter=R', '--name-status', '-z', commit, '--'];
    const fields = gitOutput(root, args)?.split('\0') ?? [];
    const local = (path: string): string => relativePath(here, join(root, path));
    for (let index = 0; index + 2 < fields.length; index += 3) {
      renamed.set(local(fields[index + 1]), local(fields[index + 2]));
    }
  } catch {
    // Without renames, a moved file's findings count as new, which is the cautious side.
  }
  return renamed;
}
