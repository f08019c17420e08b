import { spawnSync } from 'node:child_process';

const RUNS = 3;
const REPORT_USAGE =
  'data:text/javascript,import{writeSync}from"node:fs";process.on("exit",()=>writeSync(3,JSON.stringify(process.resourceUsage())))';

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * Runs Node as a whole process: the median seconds, the peak megabytes and what it printed. With `cpu` the seconds are
 * processor time. A `bare` run reports no usage, since loading the reporter would count as start-up.
 */
export function measure(args, { cwd, runs = RUNS, limit = 600, cpu = false, bare = false } = {}) {
  const results = Array.from({ length: runs }, () => {
    const options = {
      cwd,
      encoding: 'utf8',
      maxBuffer: 2 ** 29,
      timeout: limit * 1000,
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    };
    const start = performance.now();
    const { status, output, error } = spawnSync(
      process.execPath,
      bare ? args : ['--import', REPORT_USAGE, ...args],
      options,
    );
    const elapsed = (performance.now() - start) / 1000;
    if (error?.code === 'ETIMEDOUT') return { seconds: Infinity };
    if (status !== 0)
      throw new Error(`${args.join(' ')} ended with ${status}: ${output[2] || output[1].slice(0, 2000)}`);
    if (bare) return { seconds: elapsed };
    const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(output[3]);
    return {
      seconds: cpu ? (userCPUTime + systemCPUTime) / 1e6 : elapsed,
      megabytes: maxRSS / 1024,
      stdout: output[1],
    };
  });
  const megabytes = Math.max(...results.map((result) => result.megabytes));
  return { seconds: median(results.map(({ seconds }) => seconds)), megabytes, stdout: results[0].stdout };
}
