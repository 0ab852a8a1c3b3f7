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

test.each(['"', "'", '"""', "'''"])('reads a long string in %s', async (quote) => {
  const long = 'x'.repeat(200_000);
  expect(await valuesOf(`a = ${quote}${long}${quote}`, 'toml')).toEqual([{ a: long }]);
});

test('a string of several lines reads the same with any line ending', async () => {
  expect(await valuesOf('a = """\r\nx\r\ny"""\r\n', 'toml')).toEqual([{ a: 'x\ny' }]);
});

test('only a value is taken for a date', async () => {
  const text = '[2024-02-30]\n2024-02-31 = [2024-02-29, { 2024-13-01 = 23:59:60 }, "2024-02-30", 1.5e-3]';
  expect(await valuesOf(text, 'toml')).toEqual([
    { '2024-02-30': { '2024-02-31': ['2024-02-29', { '2024-13-01': '23:59:60' }, '2024-02-30', 0.0015] } },
  ]);
});

test.each([
  ['a = 2023-02-29', '1:5 invalid_syntax'],
  ['a = [1979-"5-27"]', '1:6 invalid_syntax'],
  ['a = [07:32, 07:33, x]', '1:20 invalid_syntax'],
  ['a = x\nb = 2023-02-29', '1:5 invalid_syntax'],
  ['a = 1\r\nb = "x\r\n', '2:7 invalid_syntax'],
])('points at the first error in %j', async (text, error) => {
  expect(await errorsOf(text, 'toml')).toEqual([error]);
});
