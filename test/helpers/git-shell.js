import childProcess from 'node:child_process';
import { mkdtempSync, openSync, readFileSync, readSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

// Node forks itself to start a program, and a worker is so large that this costs more than git's work.
// So `spawnSync('git')` asks one small shell to start it. It is the real git, with the same arguments and environment.

const { spawn, spawnSync } = childProcess;
const UNDERSTOOD = ['cwd', 'env', 'input', 'maxBuffer', 'timeout'];
const NOT_STARTED = 126;
const quote = (text) => `'${String(text).replaceAll("'", `'\\''`)}'`;

function startShell() {
  const folder = mkdtempSync(join(tmpdir(), 'quorum-lint-shell-'));
  const path = (name) => join(folder, name);
  childProcess.execFileSync('mkfifo', ['ask', 'answer'], { cwd: folder });
  // The shell ends when the worker does, and the folder goes with it.
  const script = `/bin/sh <ask >answer; rm -rf ${quote(folder)}`;
  spawn('/bin/sh', ['-c', script], { cwd: folder, env: {}, stdio: 'ignore', detached: true }).unref();
  const [ask, answer] = [openSync(path('ask'), 'w'), openSync(path('answer'), 'r')];
  const [stdin, stdout, stderr] = ['in', 'out', 'err'].map((name) => quote(path(name)));
  let exported = [];

  return (args, { cwd = '.', env = process.env, input = '' }) => {
    const variables = Object.entries(env).filter(([name, value]) => /^[a-z_]\w*$/i.test(name) && value !== undefined);
    const lines = [
      `unset PATH ${exported.join(' ')}`,
      ...variables.map(([name, value]) => `export ${name}=${quote(value)}`),
      `if cd ${quote(resolve(cwd))}; then git ${args.map(quote).join(' ')} <${stdin} >${stdout} 2>${stderr}`,
      `echo $?; else echo ${NOT_STARTED}; fi\n`,
    ];
    exported = variables.map(([name]) => name);
    writeFileSync(path('in'), input);
    writeFileSync(ask, lines.join('\n'));
    const line = Buffer.alloc(8);
    const length = readSync(answer, line);
    if (length === 0) throw new Error('the shell that starts git has ended');
    const status = Number(line.subarray(0, length));
    if (status === NOT_STARTED || status === NOT_STARTED + 1) return undefined;
    return { status, signal: null, stdout: readFileSync(path('out')), stderr: readFileSync(path('err')) };
  };
}

let run;

if (process.platform !== 'win32') {
  childProcess.spawnSync = (program, args, options = {}) => {
    const plain = program === 'git' && Object.keys(options).every((name) => UNDERSTOOD.includes(name));
    const result = plain && !args.join().includes('\0') && (run ??= startShell())(args, options);
    // How a git that cannot start or prints too much is reported is for Node to say.
    const fits = result && result.stdout.length + result.stderr.length <= (options.maxBuffer ?? 2 ** 20);
    return fits ? result : spawnSync(program, args, options);
  };
  syncBuiltinESMExports();
}
