import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { parseSchemasSetting } from './schemas-setting.js';

const folder = resolve('/c#/app');

test.each([
  ['src/a.ts#Config', 'src/a.ts', 'Config'],
  ['./a.mjs', 'a.mjs', undefined],
  ['a.ts#', 'a.ts', undefined],
  ['f#/a.ts#B', 'f#/a.ts', 'B'],
  ['a.json#/$defs/b', 'a.json', '/$defs/b'],
  ['../a#1.json', '../a#1.json', undefined],
])('%s', (target, file, part) => {
  expect(parseSchemasSetting({ './*.yaml': target }, folder)).toEqual({
    mappings: [{ glob: '*.yaml', schema: { file: resolve(folder, file), part } }],
    errors: [],
  });
});

test('a bad entry is named and the rest hold, and null is no entry', () => {
  const { mappings, errors } = parseSchemasSetting({ a: 1, b: '', c: null, d: 'd.json' }, folder);
  expect(mappings.map(({ glob }) => glob)).toEqual(['d']);
  expect(errors).toEqual([expect.stringContaining('"a"'), expect.stringContaining('"b"')]);
});

test.each([[['a.json']], ['a.json']])('%j is not a setting', (value) => {
  expect(parseSchemasSetting(value, folder)).toEqual({ mappings: [], errors: [expect.stringContaining('an object')] });
});
