import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { flatNetwork } from '../helpers/configs.js';
import { bundle, commit, git, root, workspace } from '../helpers/workspace.js';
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
  const folder = workspace();
  git(folder, 'init');
  git(folder, 'remote', 'add', 'origin', pathToFileURL(origin).href);
  git(folder, 'fetch', ...(depth > 0 ? [`--depth=${depth}`] : []), 'origin', sha);
  git(folder, 'checkout', '--detach', sha);
  return folder;
}

/** A pull request and its test merge. `meanwhile` lands on main after the branch was made, and the event lags. */
export function pullRequest(baseFiles, change, { meanwhile } = {}) {
  const origin = workspace();
  const start = commit(origin, baseFiles);
  git(origin, 'checkout', '-b', 'change');
  const head = commit(origin, change);
  git(origin, 'checkout', 'main');
  const base = meanwhile ? commit(origin, meanwhile) : start;
  git(origin, 'checkout', '-b', 'test-merge');
  git(origin, 'merge', '--no-ff', '--message', 'Merge', 'change');
  const sha = git(origin, 'rev-parse', 'HEAD');
  const payload = { pull_request: { number: 7, base: { sha: start }, head: { sha: head } } };
  return { origin, start, base, head, sha, event: 'pull_request', payload, folder: checkOut(origin, sha) };
}

/** Runs the bundle as a runner would, in an environment that knows no server but the stand-in. */
export async function runAction(github, { folder, event, payload = {}, sha = '' }, inputs = {}, env = {}) {
  const temporary = workspace({ event: JSON.stringify(payload), output: '', summary: '' });
  const defaults = Object.entries(manifest.inputs).map(([name, input]) => [name, input.default ?? '']);
  const given = Object.entries({ ...Object.fromEntries(defaults), 'github-token': TOKEN, ...inputs });
  const child = spawn(process.execPath, [bundle('action')], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: {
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
    },
  });
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  const read = (name) => readFileSync(join(temporary, name), 'utf8');
  const outputs = [...read('output').matchAll(/^(.+)<<(.+)\n(.*)\n\2$/gm)].map(([, name, , value]) => [name, value]);
  const log = stdout + stderr;
  return { status, log, summary: read('summary'), outputs: Object.fromEntries(outputs), commands: commandsIn(log) };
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
