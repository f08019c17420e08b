import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const tests = readdirSync('test', { recursive: true })
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => `test/${name.replaceAll('\\', '/')}`);
const mocking = tests.filter((file) => readFileSync(file, 'utf8').includes('vi.mock('));

export default defineConfig({
  test: {
    maxWorkers: availableParallelism(),
    // Only a guard against hangs.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Every Node that a test starts would parse these certificates, and none leaves this machine.
    env: { NODE_EXTRA_CA_CERTS: '' },
    // Test files share their modules, which so are loaded and compiled once. Only a mock needs its own.
    projects: [
      { extends: true, test: { name: 'shared', include: ['test/**/*.test.ts'], exclude: mocking, isolate: false } },
      { extends: true, test: { name: 'isolated', include: mocking } },
    ],
  },
});
