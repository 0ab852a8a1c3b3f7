import { expect, test } from 'vitest';
import { parseSource } from '../index.js';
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

test('keys are as written', async () => {
  const keys = ['100000000000000001', '100000000000000002', '1.10', '1.1', '0x10', '010', '1e3', 'True', '~', 'null'];
  const text = keys.map((key, at) => `${key}: ${at}\n`).join('');
  expect(await valuesOf(text, 'yaml')).toEqual([Object.fromEntries(keys.map((key, at) => [key, at]))]);
  expect((await pointer(text, 'yaml'))(['1.10'])).toBe('3:7 2');
  expect(await valuesOf('%YAML 1.1\n---\non: &v 1.10\n*v : x', 'yaml')).toEqual([{ on: 1.1, '1.10': 'x' }]);
});

test('merges each of several merge keys, the earlier first', async () => {
  const text = 'a: &a { x: 1, y: 1 }\nb: &b { x: 2, z: 2 }\nc:\n  <<: *a\n  <<: *b\n  y: 3';
  expect((await valuesOf(text, 'yaml'))[0].c).toEqual({ x: 1, y: 3, z: 2 });
  const at = await pointer(text, 'yaml');
  expect(['x', 'y', 'z'].map((key) => at(['c', key]))).toEqual(['1:12 1', '6:6 3', '2:18 2']);
  expect(await errorsOf(`${text}\n  y: 4`, 'yaml')).toEqual(['7:3 duplicate_key']);
});

test.each([
  ['strings', 'x'.repeat(5000)],
  ['keys', `{ ${'x'.repeat(5000)}: 1 }`],
])('the limit on aliases counts the length of %s', async (_name, long) => {
  const text = (count) => `a: &a ${long}\nb: &b [${'*a,'.repeat(100)}]\nc: [${'*b,'.repeat(count)}]`;
  expect(await errorsOf(text(10), 'yaml')).toEqual([]);
  expect((await parseSource(text(100), 'yaml')).errors).toMatchObject([{ code: 'too_large' }]);
});

test('an error in one document spares the others', async () => {
  const { documents, errors } = await parseSource('a: 1\n---\nb: "open\n---\nc: 3\n...\n%YAML 1.1\n---\nno', 'yaml');
  expect(documents.map(({ value }) => value)).toEqual([{ a: 1 }, { c: 3 }, false]);
  expect(errors.map(({ code }) => code)).toEqual(['invalid_syntax']);
});

test('locates a block scalar that is a later document', async () => {
  expect((await pointer('a: "|"\n--- > # c\n  x\n', 'yaml'))([])).toBe('2:5 > # c\n  x');
});

test('reads closing brackets under their key, tabs between brackets, and control characters', async () => {
  const text = 'a: [\n  1, # one\n]\nb: |\n  }\n  x\n  ]\nc: [1,\t"\t"]\nd: \x1b[0m';
  expect(await valuesOf(text, 'yaml')).toEqual([{ a: [1], b: '}\nx\n]\n', c: [1, '\t'], d: '\x1b[0m' }]);
  const at = await pointer(text, 'yaml');
  expect([at(['a']), at(['b']), at(['c', 1])]).toEqual(['1:4 [\n  1, # one\n]', '4:4 |\n  }\n  x\n  ]', '8:8 "\t"']);
});

test('standard tags choose the type', async () => {
  expect(await valuesOf('[!!float 1, !!int "2", !!str 3, ! 4, !!null "", !!bool true]', 'yaml')).toEqual([
    [1, 2, '3', '4', null, true],
  ]);
});
