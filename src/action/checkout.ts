import { spawnSync } from 'node:child_process';

// The git repository that the workflow checked out. Nothing here touches its work tree or its branches.

export interface Checkout {
  cwd: string;
  head: string;
  parents: string[];
  /** The working directory within the repository: empty, or with a final slash. */
  prefix: string;
}

export interface Credentials {
  serverUrl: string;
  token: string;
}

export class GitError extends Error {}

const GIT_TIMEOUT_MS = 120_000;

function git(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}): string {
  const { status, stdout, stderr, error } = spawnSync('git', args, {
    cwd,
    env: { ...process.env, GIT_TERMINAL_PROMPT: '0', ...env },
    encoding: 'utf8',
    timeout: GIT_TIMEOUT_MS,
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout.replace(/\n$/, '');
  throw new GitError(
    error?.message ??
      stderr
        .trim()
        .split('\n')[0]
        .replace(/^(fatal|error): /, ''),
  );
}

/** For questions that git answers with "no" by failing. */
function ask(cwd: string, args: string[]): string | undefined {
  try {
    return git(cwd, args);
  } catch {
    return undefined;
  }
}

export function openCheckout(cwd: string): Checkout | GitError {
  try {
    const prefix = git(cwd, ['rev-parse', '--show-prefix']);
    // At depth 1, HEAD^1 does not resolve, but the commit itself still names its parents.
    const [header] = git(cwd, ['cat-file', '-p', 'HEAD']).split('\n\n');
    const parents = [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent]) => parent);
    return { cwd, prefix, parents, head: git(cwd, ['rev-parse', 'HEAD']) };
  } catch (error) {
    if (error instanceof GitError) return error;
    throw error;
  }
}

export function localMergeBase({ cwd, head }: Checkout, other: string): string | undefined {
  return ask(cwd, ['merge-base', head, other]);
}

/** The commit of a ref, fetched from origin if it is not here. */
export function obtainCommit({ cwd }: Checkout, ref: string, credentials: Credentials): string {
  const resolve = (name: string): string | undefined => ask(cwd, ['rev-parse', '--verify', `${name}^{commit}`]);
  const present = resolve(ref) ?? resolve(`origin/${ref}`);
  if (present) return present;

  // A depth would make a full clone shallow for the steps that follow.
  const depth = git(cwd, ['rev-parse', '--is-shallow-repository']) === 'true' ? ['--depth=1'] : [];
  const fetch = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', ...depth];
  const source = ['origin', ref.replace(/^origin\//, '')];
  try {
    git(cwd, [...fetch, ...source]);
  } catch (error) {
    if (!credentials.token) throw error;
    // A sparse checkout fetches files as they are read, which it could not do later without the token.
    git(cwd, [...fetch, '--no-filter', ...source], tokenEnvironment(credentials));
  }
  return git(cwd, ['rev-parse', '--verify', 'FETCH_HEAD^{commit}']);
}

/** Passes the token where no process list shows it, in a setting that git applies to the workflow's server alone. */
function tokenEnvironment({ serverUrl, token }: Credentials): NodeJS.ProcessEnv {
  const header = `http.${serverUrl}/.extraheader`;
  const settings = [
    // The empty value drops a header that the checkout left, since two are refused.
    [header, ''],
    [header, `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`],
    ['http.followRedirects', 'false'],
  ];
  const first = Number(process.env.GIT_CONFIG_COUNT ?? 0);
  const env: NodeJS.ProcessEnv = { GIT_CONFIG_COUNT: String(first + settings.length) };
  for (const [index, [key, value]] of settings.entries()) {
    env[`GIT_CONFIG_KEY_${first + index}`] = key;
    env[`GIT_CONFIG_VALUE_${first + index}`] = value;
  }
  return env;
}

/** The files, from the repository's root, that are in the work tree just as they are in the commit. */
export function committedFiles({ cwd }: Checkout): Set<string> {
  const names = (args: string[]): string[] => ask(cwd, args)?.split('\0') ?? [];
  const files = new Set(names(['ls-tree', '-r', '-z', '--full-tree', '--name-only', 'HEAD']));
  for (const changed of names(['diff', '-z', '--name-only', '--no-relative', 'HEAD', '--'])) files.delete(changed);
  return files;
}
