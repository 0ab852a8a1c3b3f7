import { defineConfig } from 'tsup';

// The packages stay external, so that it is their built form that is judged.
export default defineConfig({ entry: ['src/main.ts'], format: 'esm', target: 'node20', clean: true, silent: true });
