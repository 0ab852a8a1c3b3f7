import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  test: {
    globalSetup: 'install.ts',
    // Each file starts an editor and a browser, and its tests build on each other.
    fileParallelism: false,
    bail: 1,
    reporters: 'verbose',
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 90_000, interval: 100 } },
  },
});
