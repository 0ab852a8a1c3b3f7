import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { afterAll } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const require = createRequire(import.meta.url);
const made: string[] = [];

afterAll(() => {
  for (const folder of made) rmSync(folder, { recursive: true, force: true });
});

/** The smallest library keeps a run short. */
const QUICK_CONFIG = '{ "compilerOptions": { "lib": ["es2020"], "types": [], "module": "nodenext" } }';

/** A user's project in a temporary folder, with the built flavours installed. */
export function workspace(files: Record<string, string> = {}, fixture?: string) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'kit-generate-')));
  made.push(folder);
  const path = (name: string) => join(folder, name);
  const write = (name: string, text: string) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text);
  };
  for (const [name, text] of Object.entries({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': QUICK_CONFIG,
    ...files,
  }))
    write(name, text);
  if (fixture) cpSync(join(root, 'fixtures', fixture), folder, { recursive: true });
  const list = (at = ''): string[] =>
    readdirSync(path(at), { withFileTypes: true })
      .filter(({ name }) => name !== 'node_modules')
      .flatMap((entry) => (entry.isDirectory() ? list(`${at}${entry.name}/`) : at + entry.name))
      .sort();
  mkdirSync(path('node_modules/@kit'), { recursive: true });
  for (const name of ['core', 'fluent', 'sugar', 'rules', 'class'])
    symlinkSync(join(root, '..', name), path(`node_modules/@kit/${name}`), 'junction');
  return {
    folder,
    path,
    write,
    list,
    /** Installs one of this package's own dependencies. */
    install: (name: string) => {
      mkdirSync(dirname(path(`node_modules/${name}`)), { recursive: true });
      symlinkSync(realpathSync(join(root, 'node_modules', name)), path(`node_modules/${name}`), 'junction');
    },
    read: (name: string) => readFileSync(path(name), 'utf8'),
    sources: () =>
      list()
        .filter((name) => /\.[cm]?tsx?$/.test(name))
        .map(path),
    /** The compiler's complaints. */
    compile: (...flags: string[]) =>
      spawnSync(
        process.execPath,
        [require.resolve('typescript/bin/tsc'), '-p', '.', '--strict', '--skipLibCheck', ...flags],
        {
          cwd: folder,
          encoding: 'utf8',
        },
      ).stdout,
    /** Imports a generated file that needs no other of the project's, without checking its types. */
    run: (name: string) => {
      const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
      write(`${name}.js`, ts.transpileModule(readFileSync(path(name), 'utf8'), { compilerOptions }).outputText);
      return createRequire(path('package.json'))(path(`${name}.js`));
    },
    /** Imports a module with Node itself, which is strict about the order in which modules load. */
    load: (name: string) => createRequire(path('package.json'))(path(name)),
  };
}
