import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

const tests = readdirSync('test', { recursive: true })
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => `test/${name.replaceAll('\\', '/')}`);
const mocking = tests.filter((file) => readFileSync(file, 'utf8').includes('vi.mock('));

const common = {
  // Only a guard against hangs.
  testTimeout: 120_000,
  hookTimeout: 120_000,
  // Every Node that a test starts would parse these certificates, and no test needs them.
  // The CLI's compiled code is kept apart from the user's.
  env: { NODE_EXTRA_CA_CERTS: '', XDG_CACHE_HOME: resolve('node_modules/.cache') },
};

export default defineConfig({
  test: {
    maxWorkers: availableParallelism(),
    // Test files share their modules, which so are loaded and compiled once. Only a mock needs its own.
    projects: [
      { test: { ...common, name: 'shared', include: ['test/**/*.test.ts'], exclude: mocking, isolate: false } },
      { test: { ...common, name: 'isolated', include: mocking } },
    ],
  },
});
