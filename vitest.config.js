import { defineConfig } from 'vitest/config';

// Many tests start real processes, so the limit is only a guard against hangs.
export default defineConfig({ test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 } });
