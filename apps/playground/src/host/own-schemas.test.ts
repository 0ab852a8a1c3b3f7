import { scratchFolder } from '@kit/testing/folder';
import { expect, test } from 'vitest';
import { OwnSchemas } from './own-schemas.js';

test.each([
  ['a.json', '{ "$schema": "./s.json" }', '{ "$schema": "./s.json", "'],
  ['a.yaml', '# yaml-language-server: $schema=./s.json\na: 1', '# yaml-language-server: $schema=./s.json\na: ['],
  ['a.toml', '#:schema ./s.json\na = 1', '#:schema ./s.json\na ='],
])('%s names its schema, also while it is being typed, until the name is gone', async (name, whole, broken) => {
  const { path } = scratchFolder({ 's.json': {} });
  const own = new OwnSchemas(path(name));
  const named = { schemas: new Map([['./s.json', { file: path('s.json') }]]), faults: [] };
  expect([await own.read(whole), await own.read(broken)]).toEqual([named, named]);
  expect(own.mayChange('')).toBe(true);
  expect((await own.read('')).schemas.size).toBe(0);
});

test.each([
  ['https://example.com/s.json', []],
  ['absent.json', ['a.json names the schema absent.json, which is not a file']],
  ['s.ts', [expect.stringContaining('may name only a JSON Schema')]],
])('%s is not loaded', async ($schema, faults) => {
  const { path } = scratchFolder({ 's.ts': '' });
  expect(await new OwnSchemas(path('a.json')).read(JSON.stringify({ $schema }))).toEqual({
    schemas: new Map(),
    faults,
  });
});
