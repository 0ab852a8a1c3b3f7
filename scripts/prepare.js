// An install from a git URL with npm gets the root package, so this builds all of Kit into it, as `kit/fluent` and so on.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

// pnpm runs this too, when it installs the workspace, which has no use for the result.
if (process.env.npm_config_user_agent?.startsWith('pnpm')) process.exit();

const { build } = await import('tsup');
const { lean, compact } = await import('../config/lean.js');
const { runtimeSource } = await import('../config/runtime-source.js');

/** An entry for each export of each public package. The root's `exports` is a pattern over these. */
const entries = readdirSync('packages').flatMap((folder) => {
  const manifest = JSON.parse(readFileSync(`packages/${folder}/package.json`, 'utf8'));
  return Object.keys(manifest.private ? {} : manifest.exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => [folder + subpath.slice(1), `packages/${folder}/src/${subpath.slice(2) || 'index'}.ts`]);
});

const shared = {
  config: false,
  target: 'es2022',
  splitting: true,
  clean: true,
  silent: true,
  esbuildPlugins: [runtimeSource],
  esbuildOptions(options) {
    // jsonc-parser's main file is a UMD module that bundlers cannot follow.
    options.mainFields = ['module', 'main'];
  },
};

const libraries = { ...shared, entry: Object.fromEntries(entries), format: ['esm', 'cjs'], cjsInterop: true };

await build({ ...libraries, outDir: 'dist/kit', dts: { compilerOptions: { ignoreDeprecations: '6.0' } } });
// `cjsInterop` makes a default export the whole module only if it is alone, yet declares `export =` for any.
const mixed = 'dist/kit/fastify.d.cts';
writeFileSync(mixed, readFileSync(mixed, 'utf8').replace(/^export = /m, 'export default '));

await build({ ...libraries, outDir: 'dist/kit/lean', esbuildPlugins: [runtimeSource, lean], plugins: [compact] });

await build({
  ...shared,
  entry: { kit: 'packages/cli/src/main.ts' },
  outDir: 'dist/kit/bin',
  format: 'esm',
  banner: { js: '#!/usr/bin/env node' },
});
