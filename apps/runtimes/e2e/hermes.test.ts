import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from '@babel/core';
import { build } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { app, createProject } from './project.js';

const folder = createProject();
afterAll(() => rmSync(folder, { recursive: true }));

const HERMES = join(
  app,
  'node_modules/hermes-engine-cli',
  process.platform === 'darwin' ? 'osx-bin' : 'linux64-bin',
  'hermes',
);

const transformed = new Map<string, string>();

/** A file as Metro would have it for Hermes. */
function throughPreset(filename: string) {
  const presets = [
    [
      'module:@react-native/babel-preset',
      { unstable_transformProfile: 'hermes-stable', disableImportExportTransform: true },
    ],
  ];
  const options = { filename, presets, cwd: app, babelrc: false, configFile: false, compact: false };
  if (!transformed.has(filename))
    transformed.set(filename, transformSync(readFileSync(filename, 'utf8'), options).code);
  return transformed.get(filename);
}

test("React Native's Babel preset takes every built file", () => {
  const files = readdirSync(join(folder, 'node_modules/@kit'), { recursive: true })
    .filter((name) => name.endsWith('.js') && !name.startsWith('fastify'))
    .map((name) => join(folder, 'node_modules/@kit', name));
  expect(files.length).toBeGreaterThan(20);
  expect(files.filter((file) => /\bstatic \{|\bthis\.#/.test(throughPreset(file)))).toEqual([]);
});

test.each(readdirSync(join(app, 'programs')))('Hermes gives every answer of %s', async (program) => {
  const contents = `import './hosts/hermes.js';
    import * as program from './programs/${program}';
    var answers = [];
    program.exchanges
      .reduce((last, exchange) => last.then(() => program.respond(exchange[0])).then((each) => answers.push(each)), Promise.resolve())
      .then(() => print(JSON.stringify(answers)), (error) => print(JSON.stringify(error.stack)));`;
  const babel = (bundler) =>
    bundler.onLoad({ filter: /kit-runtimes-.*\.js$/ }, ({ path }) => ({ contents: throughPreset(path) }));
  await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    conditions: ['react-native'],
    nodePaths: [join(app, 'node_modules')],
    plugins: [{ name: 'babel', setup: babel }],
    outfile: join(folder, 'bundle.js'),
  });
  const { exchanges, leanExchanges = exchanges } = await import(pathToFileURL(join(folder, 'programs', program)).href);
  const output = execFileSync(HERMES, ['-w', 'bundle.js'], { cwd: folder, encoding: 'utf8' });
  expect(JSON.parse(output)).toEqual(leanExchanges.map(([, expected]) => expected));
});
