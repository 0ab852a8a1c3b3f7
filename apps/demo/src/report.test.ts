import { generatedSource } from '@kit/core/internal';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { readInstalled } from './installed.js';
import { report } from './report.js';

test('with default settings, the run validates the real manifests and reaches the compiled engine', () => {
  const installed = readInstalled(resolve(import.meta.dirname, '../../..'));
  let text = '';
  const sources = generatedSource(() => (text = report(installed)));
  expect(installed.map(({ manifest }) => manifest.name)).toEqual(expect.arrayContaining(['vitest', '@eslint/js']));
  expect(sources.join()).toContain('"homepage"');
  expect(text).toContain(`of ${installed.length} installed packages`);
  expect(text.split('Its issues:\n')[1].split('\n')).toEqual([
    '  name: Expected a package name',
    '  version: Expected a version such as 1.2.3',
    '  author.email: Expected an email address',
    '  type: Expected "module" or "commonjs". Did you mean "module"?',
    '  exports["."].import[1]: Expected text that starts with "./"',
    '  dependencies.zod: Expected string, received number',
  ]);
});
