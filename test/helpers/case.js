import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

// A case is a small repository, and an entry in its group's expected.json. The tests and the conformance run share this.

export const casesIn = (group) => Object.entries(JSON.parse(readFileSync(join(group, 'expected.json'), 'utf8')));

/** Lays the case out in an empty folder, and gives the arguments that it needs. */
export function layOut(source, folder) {
  if (!existsSync(join(source, 'base'))) {
    cpSync(source, folder, { recursive: true });
    return [];
  }
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', ...args], {
      cwd: folder,
      stdio: 'pipe',
    });
  cpSync(join(source, 'base'), folder, { recursive: true });
  git('init');
  git('add', '--all');
  git('commit', '--no-gpg-sign', '--message', 'Base');
  for (const name of readdirSync(folder)) if (name !== '.git') rmSync(join(folder, name), { recursive: true });
  cpSync(join(source, 'head'), folder, { recursive: true });
  return ['--base', 'HEAD'];
}

/** What a run gave, in the shape of what was expected of it. */
export function observe(expected, source, folder, { status, stdout, stderr }) {
  const { findings = [], configs = [] } = stdout ? JSON.parse(stdout) : {};
  const fires = (rule, level) =>
    findings.some((found) => found.rule === rule && found.status !== 'fixed' && (!level || found.severity === level));
  const same = (name) => readFileSync(join(source, name)).equals(readFileSync(join(folder, name)));
  const readers = {
    why: (why) => why,
    args: (args) => args,
    exit: () => status,
    errors: (rules) => rules.filter((rule) => fires(rule, 'error')),
    warnings: (rules) => rules.filter((rule) => fires(rule, 'warning')),
    absent: (rules) => rules.filter((rule) => !fires(rule)),
    starts: () => configs[0]?.starts,
    threshold: () => configs[0]?.quorumSet?.threshold,
    analysed: () => configs.filter(({ quorumSet }) => quorumSet).length,
    nodes: (nodes) =>
      Object.fromEntries(configs.filter(({ file }) => file in nodes).map(({ file, node }) => [file, node])),
    says: (texts) => texts.filter((text) => (stdout + stderr).includes(text)),
    unchanged: () => readdirSync(source).every(same),
  };
  return Object.fromEntries(Object.entries(expected).map(([field, value]) => [field, readers[field](value)]));
}
