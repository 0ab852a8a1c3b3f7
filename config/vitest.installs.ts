import { defineConfig } from 'vitest/config';

/** The tests that install Kit into empty projects. They need the registry and take minutes, so `npm test` leaves them out. */
export default defineConfig({
  test: { include: ['scripts/e2e/*.test.ts'], testTimeout: 900_000, hookTimeout: 900_000, fileParallelism: false },
});
