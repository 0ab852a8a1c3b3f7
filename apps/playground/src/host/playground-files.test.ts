import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../testing/project.js';
import { playgroundOf, renamed, shadowing, writeInto } from './playground-files.js';

test('either file of a playground leads to the other', () => {
  const folder = folderWith({ 'a.b.playground.ts': '', 'a.b.playground.toml': '' });
  const files = { schema: join(folder, 'a.b.playground.ts'), data: join(folder, 'a.b.playground.toml') };
  expect([playgroundOf(files.schema), playgroundOf(files.data)]).toEqual([files, files]);
  expect(playgroundOf(join(folder, 'new.playground.ts')).data).toBe(join(folder, 'new.playground.json'));
});

test.each(['a.ts', 'a.playground.png', 'a.playground.ts/b.json', ''])('%j is no playground', (file) => {
  expect(playgroundOf(file)).toBeUndefined();
});

test.each(['b', 'b.ts', 'b.playground', 'b.playground.ts', 'b.playground.json', 'b.yaml'])(
  'a copy named %s keeps its data format',
  (name) => {
    const copy = renamed({ schema: 'a.playground.ts', data: 'a.playground.yaml' }, name);
    expect(copy).toEqual({ schema: 'b.playground.ts', data: 'b.playground.yaml' });
  },
);

test('the data of an earlier playground is in the way only if it would open first', () => {
  const folder = folderWith({ 'a.playground.json': '', 'a.playground.toml': '' });
  expect(shadowing({ data: join(folder, 'a.playground.yaml') })).toEqual([join(folder, 'a.playground.json')]);
  expect(shadowing({ data: join(folder, 'a.playground.json') })).toEqual([]);
});

test('a copy overwrites nothing, not even half a playground', async () => {
  const folder = folderWith({
    'a.playground.ts': 'schema',
    'a.playground.json': 'data',
    'a-2.playground.json': 'mine',
  });
  const copy = await writeInto(folder, { name: 'a', schema: 'schema', data: 'data', extension: 'yaml' });
  expect([basename(copy.schema), readFileSync(copy.data, 'utf8')]).toEqual(['a-3.playground.ts', 'data']);
  expect(readFileSync(join(folder, 'a-2.playground.json'), 'utf8')).toBe('mine');
});
