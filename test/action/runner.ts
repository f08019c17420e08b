import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { vi } from 'vitest';
import { parse } from 'yaml';
import { flatNetwork } from '../helpers/configs.js';
import { builtOnce, bundle, commit, git, initialize, root, workspace } from '../helpers/workspace.js';
import { TOKEN } from './stand-in.js';

export const NAMES = ['a', 'b', 'c', 'd'];
export const SETTINGS = { '.stellar-quorum-lint.yml': 'rules: { committed-seed: off }\n' };
/** Four validators that each need 3 of 4, and 2 of 4. */
export const SAFE = { ...flatNetwork(NAMES), ...SETTINGS };
export const SPLIT = { ...flatNetwork(NAMES, { percent: 50 }), ...SETTINGS };

export const manifest = parse(readFileSync(join(root, 'action.yml'), 'utf8'));

export const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));

/** What actions/checkout leaves: one commit, detached. Depth 0 is all of the history. */
export function checkOut(origin, sha, depth = 1) {
  const url = pathToFileURL(origin).href;
  const [folder] = builtOnce(['checkout', sha, depth], (fresh) => {
    initialize(fresh);
    git(fresh, 'fetch', ...(depth > 0 ? [`--depth=${depth}`] : []), url, sha);
    git(fresh, 'checkout', '--detach', sha);
  });
  const remote = `[remote "origin"]\nurl = ${url}\nfetch = +refs/heads/*:refs/remotes/origin/*\n`;
  appendFileSync(join(folder, '.git/config'), remote);
  return folder;
}

/** A pull request and its test merge. `meanwhile` lands on main after the branch was made, and the event lags. */
export function pullRequest(baseFiles, change, { meanwhile } = {}) {
  const [origin, commits] = builtOnce(['pull request', baseFiles, change, meanwhile], (folder) => {
    const start = commit(folder, baseFiles);
    git(folder, 'checkout', '-b', 'change');
    const head = commit(folder, change);
    git(folder, 'checkout', 'main');
    const base = meanwhile ? commit(folder, meanwhile) : start;
    git(folder, 'checkout', '-b', 'test-merge');
    git(folder, 'merge', '--no-ff', '--message', 'Merge', 'change');
    return { start, base, head, sha: git(folder, 'rev-parse', 'HEAD') };
  });
  const payload = { pull_request: { number: 7, base: { sha: commits.start }, head: { sha: commits.head } } };
  return { ...commits, origin, event: 'pull_request', payload, folder: checkOut(origin, commits.sha) };
}

/** Runs the step in this process. A test in which git talks to the stand-in needs `runBundle`, as git blocks. */
export const runAction = runner(async (env) => {
  const outer = process.env;
  let log = '';
  const capture = (stream) => vi.spyOn(stream, 'write').mockImplementation((chunk) => Boolean((log += chunk)));
  const spies = [process.stdout, process.stderr].map(capture);
  process.env = env;
  try {
    // The toolkit reads the environment when it is loaded, so it must see none but this one.
    const { context } = await import('@actions/github');
    Object.assign(context, new context.constructor());
    const { runStep } = await import('../../src/action/step.js');
    return { status: await runStep(), log };
  } finally {
    process.env = outer;
    for (const spy of spies) spy.mockRestore();
  }
});

/** Runs the bundle, in a process of its own. */
export const runBundle = runner(async (env) => {
  const options = { cwd: env.GITHUB_WORKSPACE, stdio: ['ignore', 'pipe', 'pipe'], env };
  // Optimizing the HTTP parser of `fetch` would take longer than the few requests do.
  const child = spawn(process.execPath, ['--liftoff-only', bundle('action')], options);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status, log: stdout + stderr };
});

/** Does what a runner does around a step, in an environment that knows no server but the stand-in. */
function runner(execute) {
  return async (github, { folder, event, payload = {}, sha = '' }, inputs = {}, env = {}) => {
    const temporary = workspace({ event: JSON.stringify(payload), output: '', summary: '' });
    const defaults = Object.entries(manifest.inputs).map(([name, input]) => [name, input.default ?? '']);
    const given = Object.entries({ ...Object.fromEntries(defaults), 'github-token': TOKEN, ...inputs });
    const { status, log } = await execute({
      PATH: process.env.PATH,
      HOME: temporary,
      GITHUB_API_URL: github.url,
      GITHUB_SERVER_URL: github.url,
      GITHUB_REPOSITORY: 'acme/validators',
      GITHUB_RUN_ID: '42',
      GITHUB_SHA: sha,
      GITHUB_WORKSPACE: folder,
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: join(temporary, 'event'),
      GITHUB_OUTPUT: join(temporary, 'output'),
      GITHUB_STEP_SUMMARY: join(temporary, 'summary'),
      ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
      ...env,
    });
    const read = (name) => readFileSync(join(temporary, name), 'utf8');
    const outputs = [...read('output').matchAll(/^(.+)<<(.+)\n(.*)\n\2$/gm)].map(([, name, , value]) => [name, value]);
    return { status, log, summary: read('summary'), outputs: Object.fromEntries(outputs), commands: commandsIn(log) };
  };
}

/** Every line that a runner would obey. */
function commandsIn(log) {
  return log.split(/[\r\n]/).flatMap((line) => {
    const match = line.trimStart().match(/^::([\w-]+) ?(.*?)::(.*)/);
    if (!match) return line.includes('##[') ? [{ name: line }] : [];
    const properties = match[2].split(',').map((pair) => pair.split(/=(.*)/, 2).map(decodeURIComponent));
    return [{ ...Object.fromEntries(properties), name: match[1], message: decodeURIComponent(match[3]) }];
  });
}

export const messagesOf = (run, level) =>
  run.commands
    .filter(({ name }) => name === level)
    .map(({ message }) => message)
    .join('\n');
