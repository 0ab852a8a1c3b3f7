// An install from a git URL with npm gets the root package, so this builds all of Kit into it, as `kit/fluent` and so on.
import { readFileSync } from 'node:fs';

// pnpm runs this too, when it installs the workspace, which has no use for the result.
if (process.env.npm_config_user_agent?.startsWith('pnpm')) process.exit();

const { build } = await import('tsup');
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const names = Object.keys(exports)
  .filter((subpath) => subpath !== './package.json')
  .map((subpath) => subpath.slice(2));

const shared = {
  config: false,
  target: 'es2022',
  splitting: true,
  clean: true,
  silent: true,
  esbuildOptions(options) {
    // jsonc-parser's main file is a UMD module that bundlers cannot follow.
    options.mainFields = ['module', 'main'];
  },
};

await build({
  ...shared,
  entry: Object.fromEntries(
    names.map((name) => {
      const [folder, file = 'index'] = name.split('/');
      return [name, `packages/${folder}/src/${file}.ts`];
    }),
  ),
  outDir: 'dist/kit',
  format: ['esm', 'cjs'],
  cjsInterop: true,
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
});

await build({
  ...shared,
  entry: { kit: 'packages/cli/src/main.ts' },
  outDir: 'dist/kit/bin',
  format: 'esm',
  banner: { js: '#!/usr/bin/env node' },
});
