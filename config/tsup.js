import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'tsup';
import { runtimeSource } from './runtime-source.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Every package's build: an entry for each of its `exports`, as ESM and CJS with declarations. */
export default defineConfig({
  entry: Object.keys(exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => `src/${subpath === '.' ? 'index' : subpath.slice(2)}.ts`),
  tsconfig: fileURLToPath(new URL('tsconfig.build.json', import.meta.url)),
  format: ['esm', 'cjs'],
  target: 'es2022',
  // Entries share one copy of what they have in common, in CJS too.
  splitting: true,
  // `require` of an entry with only a default export, such as a locale, gives that export.
  cjsInterop: true,
  esbuildPlugins: [runtimeSource],
  dts: true,
  clean: true,
  silent: true,
});
