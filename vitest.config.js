import { accessSync, constants, readdirSync, readFileSync, statfsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { defineConfig } from 'vitest/config';

const tests = readdirSync('test', { recursive: true })
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => `test/${name.replaceAll('\\', '/')}`);
const mocking = tests.filter((file) => readFileSync(file, 'utf8').includes('vi.mock('));

/** The tests make thousands of small repositories, which is cheaper in memory, where there is room. */
function inMemory(folder) {
  try {
    accessSync(folder, constants.W_OK);
    const { bavail, bsize } = statfsSync(folder);
    return bavail * bsize > 2 ** 30 && { TMPDIR: folder };
  } catch {
    return false;
  }
}

const common = {
  // Only a guard against hangs.
  testTimeout: 120_000,
  hookTimeout: 120_000,
  // Every Node that a test starts would parse these certificates, and no test needs them.
  // The CLI's compiled code is kept apart from the user's.
  env: { NODE_EXTRA_CA_CERTS: '', XDG_CACHE_HOME: resolve('node_modules/.cache'), ...inMemory('/dev/shm') },
};

// Most code runs too briefly to repay the optimizer, whose threads take the other worker's core. Each V8 has its own flags.
const lessOptimizing = process.version.startsWith('v20.')
  ? ['--no-turbo-inlining', '--interrupt-budget=400000', '--no-flush-bytecode']
  : [];

// Node loads the modules itself. Vite's runner would put a getter before every call of an import, in every search.
const native = {
  experimental: { viteModuleRunner: false, nodeLoader: false },
  execArgv: [...lessOptimizing, '--import', pathToFileURL('test/helpers/worker.js').href],
};

export default defineConfig({
  test: {
    maxWorkers: availableParallelism(),
    // Test files share their modules, which so are loaded and compiled once. Only a mock needs its own.
    projects: [
      {
        test: {
          ...common,
          ...native,
          name: 'shared',
          include: ['test/**/*.test.ts'],
          exclude: mocking,
          isolate: false,
        },
      },
      { test: { ...common, name: 'isolated', include: mocking } },
    ],
  },
});
