import { defineConfig } from 'vitest/config';

// Each test starts and kills whole processes, so they are too slow for `npm test`, and run one at a time.
export default defineConfig({
  test: { include: ['test/faults/*.faults.ts'], testTimeout: 180_000, hookTimeout: 180_000, maxWorkers: 1 },
});
