import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { enter } from '../testing/folder.js';
import { expandGlobs, matcherOf } from './globs.js';

const NAMES = [
  '.git/g.json',
  'node_modules/n.json',
  'top.json',
  'app/.git/g.json',
  'app/.github/w.json',
  'app/[id].json',
  'app/a.json',
  'app/dir/b.json',
  'app/dir/deep/c.json',
  'app/node_modules/n.json',
];
const inApp = () => enter(Object.fromEntries(NAMES.map((name) => [name, '1'])), 'app');

const GLOBS = [
  ['../**/*.json', '.github/w.json [id].json a.json dir/b.json dir/deep/c.json ../top.json'],
  ['{.github,.git}/*.json', '.git/g.json .github/w.json'],
  ['**/{.github/*,g.json}', '.github/w.json'],
  ['node_modules/*.json', 'node_modules/n.json'],
  ['./dir/*.json', 'dir/b.json'],
  ['dir/../a.*', 'a.json'],
  ['{dir/deep,none}/*.json', 'dir/deep/c.json'],
  ['[id].json', '[id].json'],
  ['!(a).json', '[id].json'],
];

test.each([
  ...GLOBS,
  ['**/*.json !dir/** !.*', '[id].json a.json'],
  ['!dir/deep/ dir/**', 'dir/b.json'],
  ['dir/** !./dir/*', 'dir/deep/c.json'],
  ['a.json dir/b.json ../top.json - !**/b.json !**/top.json', 'a.json -'],
  ['../**/*.json !../app', '../top.json'],
  ['a.json ./a.json', './a.json'],
])('%s', async (patterns, files) => {
  inApp();
  expect(await expandGlobs(patterns.split(' '))).toEqual({ files: files.split(' '), unmatched: [] });
});

test.each(GLOBS)('%s matches the files that it finds', (pattern, files) => {
  const { path } = inApp();
  const found = files.split(' ').map((file) => resolve(file));
  expect(NAMES.map(path).filter(matcherOf(pattern, '')).sort()).toEqual(found.sort());
});

test('an absolute glob gives absolute paths', async () => {
  const { path } = inApp();
  expect((await expandGlobs([path('*.json')])).files).toEqual([path('top.json')]);
});

test('patterns that leave no file are named', async () => {
  inApp();
  expect((await expandGlobs(['*.yaml', 'a.json'])).unmatched).toEqual(['*.yaml']);
  expect((await expandGlobs(['a.json', '!*.json'])).unmatched).toEqual(['a.json !*.json']);
});

test('a folder with brackets in its name can start a glob or an exclusion', async () => {
  const { path } = enter({ 'app/(shop)/a.json': '1', 'app/(shop)/[id]/b.json': '1', 'app/c.json': '1' });
  expect((await expandGlobs(['app/(shop)/*.json'])).files).toEqual(['app/(shop)/a.json']);
  expect((await expandGlobs(['app/(shop)/[id]/*.json'])).files).toEqual(['app/(shop)/[id]/b.json']);
  expect((await expandGlobs(['**/*.json', '!app/(shop)/**'])).files).toEqual(['app/c.json']);
  expect(matcherOf('app/(shop)/*.json', '')(path('app/(shop)/a.json'))).toBe(true);
});

test.each([
  ['app/[id]/*.json', '[id]'],
  ['app/\\[id\\]/x.json', '[id]'],
  ['app/\\[id\\]/*.json', '[id]'],
  ['*/[id]/x.json', '[id]'],
  ['**/\\[id\\]/x.json', '[id]'],
  ['app/[...slug]/*.json', '[...slug]'],
  ['**/[[...all]]/*.json', '[[...all]]'],
  ['app/*/[user-id]/x.json', '(shop)/[user-id]'],
  ['**/(shop)/**', '(shop)/[user-id]'],
  ['app/[ab]/x.json', 'a'],
])('%s finds, matches and excludes the file in %s', async (pattern, name) => {
  const names = ['[id]', '[...slug]', '[[...all]]', '(shop)/[user-id]', 'a'].map((each) => `app/${each}/x.json`);
  const { path } = enter(Object.fromEntries(names.map((each) => [each, '1'])));
  const file = `app/${name}/x.json`;
  expect(await expandGlobs([pattern])).toEqual({ files: [file], unmatched: [] });
  expect(names.map(path).filter(matcherOf(pattern, ''))).toEqual([path(file)]);
  expect((await expandGlobs(['**', `!${pattern}`])).files).toEqual(names.filter((each) => each !== file).sort());
});
