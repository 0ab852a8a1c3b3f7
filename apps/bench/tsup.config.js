import { defineConfig } from 'tsup';

// Built, and not run through a loader, so that what is timed is the packages as users get them.
const shared = { tsconfig: '../../config/tsconfig.build.json', format: 'esm', target: 'node20', silent: true };

export default defineConfig([
  {
    ...shared,
    entry: ['src/main.ts', 'src/speed/worker.ts', 'src/speed/loop.ts', 'src/cold/worker.ts', 'src/fastify/server.ts'],
    clean: ['!libraries/**'],
  },
  // Each import of an adapter must have call sites of its own, so none of it may move to a shared chunk.
  { ...shared, entry: ['src/libraries/*.ts'], outDir: 'dist/libraries', splitting: false, clean: true },
]);
