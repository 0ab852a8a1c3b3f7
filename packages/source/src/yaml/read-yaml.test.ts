import { expect, test } from 'vitest';
import { errorsOf, pointer, valuesOf } from '../testing/read.js';

const MERGED = 'a: &a { x: 1, y: 1 }\nb: &b { x: 2, z: 2 }\nc:\n  y: 3\n  <<: [*a, *b]\nd: *a\ne:\n';

test('follows anchors and merge keys', async () => {
  const [{ c, d, e }] = await valuesOf(MERGED, 'yaml');
  expect({ c, d, e }).toEqual({ c: { x: 1, y: 3, z: 2 }, d: { x: 1, y: 1 }, e: null });
});

test('locates a value where it is written', async () => {
  const at = await pointer(MERGED, 'yaml');
  expect(at(['c', 'y'])).toBe('4:6 3');
  expect(at(['c', 'z'])).toBe('2:18 2');
  expect(at(['c', 'z'], 'unknown_key')).toBe('2:15 z');
  expect(at(['c', 'missing'])).toBe('4:3 y: 3\n  <<: [*a, *b]');
  expect(at(['d'])).toBe('6:4 *a');
  expect(at(['d', 'y'])).toBe('1:18 1');
  expect(at(['e'])).toBe('7:1 e');
});

test('reads each document, and skips blank ones', async () => {
  expect(await valuesOf('---\na: 1\n---\n# nothing\n---\nnull\n---\n', 'yaml')).toEqual([{ a: 1 }, null]);
  expect((await pointer('a: 1\n---\na: 2', 'yaml'))(['a'])).toBe('3:4 2');
});

test('gives only the types of JSON', async () => {
  expect(await valuesOf('on: no\nat: 2024-01-02\nref: !Ref x\n"<<": 1\n1: [a: 1]', 'yaml')).toEqual([
    { on: 'no', at: '2024-01-02', ref: 'x', '<<': 1, 1: [{ a: 1 }] },
  ]);
  expect(await valuesOf('%YAML 1.1\n---\n<<: {a: no}\nat: 2024-01-02', 'yaml')).toEqual([
    { a: false, at: '2024-01-02' },
  ]);
});

test.each([
  ['a: 1\na: 2', '2:1 duplicate_key'],
  ['1: a\n"1": b', '2:1 duplicate_key'],
  ['a:\n\tb: 1', '2:1 invalid_syntax'],
  ['a: *b', '1:4 invalid_syntax'],
  ['a: &a 1\n---\nb: *a', '3:4 invalid_syntax'],
  ['a: &a [*a]', '1:8 invalid_syntax'],
  ['a: {{ b }}', '1:5 invalid_syntax'],
  ['<<: 1', '1:5 invalid_syntax'],
  ['a: !!int x', '1:4 invalid_syntax'],
  ['# only a comment\n', '1:1 empty_file'],
])('refuses %j', async (text, error) => {
  expect(await errorsOf(text, 'yaml')).toEqual([error]);
});

test('limits what aliases stand for, not how many there are', async () => {
  const levels = Array.from({ length: 30 }, (_, n) => `k${n + 1}: &k${n + 1} [${`*k${n},`.repeat(10)}]`);
  expect(await errorsOf(`k0: &k0 x\n${levels.join('\n')}`, 'yaml')).toEqual(['7:38 too_large']);
  expect((await valuesOf(`- &a x\n${'- *a\n'.repeat(2000)}`, 'yaml'))[0]).toHaveLength(2001);
});

test('counts nesting through aliases', async () => {
  const nest = (inner) => '['.repeat(200) + inner + ']'.repeat(200);
  expect(await errorsOf(`a: &a ${nest('1')}\nb: ${nest('*a')}`, 'yaml')).toEqual(['2:147 too_deep']);
});
