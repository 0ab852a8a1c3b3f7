import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { expect, test } from 'vitest';
import { extensionFolder } from '../../scripts/paths.js';

test('the built extension loads as CommonJS, with the libraries that are bundled in it', () => {
  const file = join(extensionFolder, 'extension.cjs');
  const module = { exports: {} };
  const require = (name) => (name === 'vscode' ? {} : createRequire(file)(name));
  compileFunction(readFileSync(file, 'utf8'), ['module', 'require', '__filename'])(module, require, file);
  expect(module.exports.activate).toBeTypeOf('function');
});
