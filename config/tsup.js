import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'tsup';
import { runtimeSource } from './runtime-source.js';

const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Every package's build: an entry for each of its `exports`, as ESM and CJS with declarations. */
const full = {
  entry: Object.keys(exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => `src/${subpath === '.' ? 'index' : subpath.slice(2)}.ts`),
  tsconfig: fileURLToPath(new URL('tsconfig.build.json', import.meta.url)),
  format: ['esm', 'cjs'],
  target: 'es2022',
  // Entries share one copy of what they have in common, in CJS too.
  splitting: true,
  // `require` of an entry with only a default export, such as a locale, gives that export.
  // Where there are named exports too, the declarations would claim the same, wrongly.
  cjsInterop: name !== '@kit/fastify',
  esbuildPlugins: [runtimeSource],
  dts: true,
  // The lean build runs at the same time, and cleans its own folder.
  clean: ['!lean/**'],
  silent: true,
};

/** A package whose `exports` name `dist/lean` is built a second time, without the emitter. */
export default defineConfig(async () => {
  if (!JSON.stringify(exports).includes('./dist/lean/')) return full;
  const { lean, compact } = await import('./lean.js');
  return [full, { ...full, outDir: 'dist/lean', esbuildPlugins: [lean], plugins: [compact], dts: false, clean: true }];
});
