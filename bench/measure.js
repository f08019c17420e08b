import { spawnSync } from 'node:child_process';

const RUNS = 3;
const REPORT_MEMORY =
  'data:text/javascript,import{writeSync}from"node:fs";process.on("exit",()=>writeSync(3,`${process.resourceUsage().maxRSS}`))';

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Runs a script as a whole process: the median seconds, the peak megabytes and what it printed. */
export function measure(script, args, { cwd, runs = RUNS, limit = 600 } = {}) {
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
      ['--import', REPORT_MEMORY, script, ...args],
      options,
    );
    if (error?.code === 'ETIMEDOUT') return { seconds: Infinity };
    if (status !== 0)
      throw new Error(`${args.join(' ')} ended with ${status}: ${output[2] || output[1].slice(0, 2000)}`);
    return { seconds: (performance.now() - start) / 1000, megabytes: Number(output[3]) / 1024, stdout: output[1] };
  });
  const megabytes = Math.max(...results.map((result) => result.megabytes));
  return { seconds: median(results.map(({ seconds }) => seconds)), megabytes, stdout: results[0].stdout };
}
