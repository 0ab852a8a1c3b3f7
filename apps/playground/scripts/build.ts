// Builds the extension into a folder with a manifest of its own, since VS Code takes no scoped name, and packages that.
import { cpSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { build, type BuildOptions } from 'esbuild';
import { CARRIED_PACKAGES } from '../src/carried.js';
import { writeNotices } from './notices.js';
import { extensionFolder, packageFolder, vsixFile } from './paths.js';

const PLUGIN = 'kit-playground-types';

const from = (...parts: string[]): string => join(packageFolder, ...parts);
const to = (...parts: string[]): string => join(extensionFolder, ...parts);
const readJson = (file: string): Record<string, unknown> =>
  JSON.parse(readFileSync(file, 'utf8')) as Record<string, unknown>;

function writeJson(file: string, value: unknown): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${JSON.stringify(value, undefined, 2)}\n`);
}

/** Returns the files that went in. */
async function bundle(options: BuildOptions): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: packageFolder,
    bundle: true,
    platform: 'node',
    target: 'node20',
    // The UMD builds that some packages name as `main` hide their imports from a bundler.
    mainFields: ['module', 'main'],
    sourcemap: true,
    logLevel: 'warning',
    logOverride: { 'ignored-bare-import': 'silent' },
    // Without the workspace's `paths`, so that Kit's packages go in as they are built.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: true } },
    ...options,
    metafile: true,
  });
  return Object.keys(metafile.inputs).map((file) => from(file));
}

/** Copies a package whole: the runner imports it, and the TypeScript server reads its types. */
function carry(name: string): [name: string, version: unknown] {
  const folder = realpathSync(from('node_modules', name));
  const { version, type, main, types, exports, license } = readJson(join(folder, 'package.json'));
  writeJson(to('node_modules', name, 'package.json'), { name, version, type, main, types, exports, license });
  for (const part of name === 'jiti' ? ['dist', 'lib', 'LICENSE'] : ['dist'])
    cpSync(join(folder, part), to('node_modules', name, part), { recursive: true });
  return [name, version];
}

rmSync(from('dist'), { recursive: true, force: true });
const carried = [...CARRIED_PACKAGES, 'jiti'];
const inputs = await Promise.all([
  bundle({
    entryPoints: ['src/host/extension.ts'],
    outfile: to('extension.cjs'),
    external: ['vscode'],
    // The glob library makes itself a `require` from this, and `createRequire` takes a path too.
    define: { 'import.meta.url': '__filename' },
  }),
  bundle({
    entryPoints: ['src/runner/main.ts', 'src/runner/watchdog.ts'],
    outdir: to('runner'),
    format: 'esm',
    splitting: true,
    external: carried,
    // Bundled CommonJS libraries require Node's own modules.
    banner: {
      js: `import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);`,
    },
  }),
  bundle({
    entryPoints: ['src/panel/main.ts', 'src/panel/panel.css'],
    outdir: to('panel'),
    platform: 'browser',
    target: 'es2022',
  }),
  bundle({
    entryPoints: ['src/typescript-plugin.ts'],
    outfile: to('node_modules', PLUGIN, 'index.js'),
    footer: { js: 'module.exports = module.exports.plugin;' },
    sourcemap: false,
  }),
]);

const { version } = readJson(from('node_modules/@kit/core/package.json'));
const dependencies = Object.fromEntries([...carried.map(carry), [PLUGIN, version]]) as object;
writeJson(to('node_modules', PLUGIN, 'package.json'), { name: PLUGIN, version });
writeJson(to('runner/package.json'), { type: 'module' });
writeJson(to('package.json'), { ...readJson(from('manifest.json')), version, dependencies });
writeFileSync(to('.vscodeignore'), '**/*.map\n**/.prettierrc\n');
// The page in the Extensions view cannot follow links into the checkout.
writeFileSync(to('README.md'), readFileSync(from('README.md'), 'utf8').split('\n## Develop')[0]!);
cpSync(from('gallery'), to('gallery'), { recursive: true });
cpSync(from('../../LICENSE'), to('LICENSE'));
writeNotices(inputs.flat(), to('NOTICES.txt'));

await createVSIX({ cwd: extensionFolder, packagePath: vsixFile, useYarn: false, allowMissingRepository: true });
