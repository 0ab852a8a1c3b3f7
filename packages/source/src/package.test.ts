import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

const folder = resolve(import.meta.dirname, '..');
const USE = `
const files = [['[1,]', 'jsonc'], ['[2,]', 'json5'], ['a: 1', 'yaml'], ['a = 1', 'toml'], ['a=1', 'env']];
Promise.all(files.map((file) => parseSource(...file))).then((all) => {
  console.log(JSON.stringify(all.map(({ documents }) => documents[0].value)));
});`;
const ESM = `import { parseSource } from '@kit/source';${USE}`;

function bundle() {
  const stdin = { contents: ESM, resolveDir: folder };
  return buildSync({ stdin, bundle: true, platform: 'node', write: false, tsconfigRaw: {} }).outputFiles[0].text;
}

test.each([
  ['ESM', 'module', () => ESM],
  ['CJS', 'commonjs', () => `const { parseSource } = require('@kit/source');${USE}`],
  ['an esbuild bundle', 'commonjs', bundle],
])('the built package works from %s', (_name, type, program) => {
  const output = execFileSync(process.execPath, [`--input-type=${type}`], { input: program(), cwd: folder });
  expect(JSON.parse(output)).toEqual([[1], [2], { a: 1 }, { a: 1 }, { a: '1' }]);
});
