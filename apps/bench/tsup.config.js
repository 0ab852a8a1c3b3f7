import { defineConfig } from 'tsup';

// Built, and not run through a loader, so that what is timed is the packages as users get them.
export default defineConfig({
  entry: ['src/main.ts', 'src/speed/worker.ts', 'src/speed/loop.ts', 'src/cold/worker.ts', 'src/libraries/*.ts'],
  tsconfig: '../../config/tsconfig.build.json',
  format: 'esm',
  target: 'node20',
  clean: true,
  silent: true,
});
