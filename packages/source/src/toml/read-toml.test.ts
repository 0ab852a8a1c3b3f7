import { expect, test } from 'vitest';
import { errorsOf, pointer, valuesOf } from '../testing/read.js';

const TEXT = 'a.b = 1\n[x.y]\nlist = [1, { "c d" = true }]\n[x]\n[[jobs]]\nn = 1\n[[jobs]]\n[jobs.env]\nk = "v"\n';

test('reads tables, dotted keys and arrays of tables', async () => {
  expect(await valuesOf(TEXT, 'toml')).toEqual([
    { a: { b: 1 }, x: { y: { list: [1, { 'c d': true }] } }, jobs: [{ n: 1 }, { env: { k: 'v' } }] },
  ]);
});

test('locates values, keys and headers', async () => {
  const at = await pointer(TEXT, 'toml');
  expect(at(['a', 'b'])).toBe('1:7 1');
  expect(at(['x', 'y', 'list', 1, 'c d'])).toBe('3:22 true');
  expect(at(['x', 'missing'])).toBe('4:1 [x]');
  expect(at(['jobs', 1, 'n'])).toBe('7:1 [[jobs]]');
  expect(at(['jobs', 1, 'env'], 'unknown_key')).toBe('8:7 env');
});

test.each([
  ['1979-05-27 07:32:00z', '1979-05-27T07:32:00Z'],
  ['1979-05-27T00:32:00.999999-07:00', '1979-05-27T00:32:00.999999-07:00'],
  ['1979-05-27T07:32+01:00', '1979-05-27T07:32:00+01:00'],
  ['1979-05-27', '1979-05-27'],
  ['07:32', '07:32:00'],
])('the date %s is the text %s', async (written, text) => {
  expect(await valuesOf(`at = ${written}`, 'toml')).toEqual([{ at: text }]);
});

test.each([
  ['a = 1\na = 2', '2:1 duplicate_key'],
  ['[a]\n[a]', '2:2 duplicate_key'],
  ['a = 1\nb = yes', '2:5 invalid_syntax'],
])('refuses %j', async (text, error) => {
  expect(await errorsOf(text, 'toml')).toEqual([error]);
});
