import { expect, test, vi } from 'vitest';
import { errorsOf, pointer, valuesOf } from '../testing/read.js';

const TEXT = `// it's {\n{ $a: [+1, .5, 0xF, -Infinity,], 'b"': 'x\\\ny', \\u0063/**/: { é: null }, }`;

test('reads what JSON5 adds to JSON', async () => {
  expect(await valuesOf(TEXT, 'json5')).toEqual([{ $a: [1, 0.5, 15, -Infinity], 'b"': 'xy', c: { é: null } }]);
});

test('locates values and keys', async () => {
  const at = await pointer(TEXT, 'json5');
  expect(at(['$a', 2])).toBe('2:16 0xF');
  expect(at(['b"'], 'unknown_key')).toBe(`2:34 'b"'`);
  expect(at(['c', 'é'])).toBe('3:22 null');
});

test('a line separator in a string is read, and nothing is logged', async () => {
  const warn = vi.spyOn(console, 'warn');
  expect(await valuesOf('["a\u2028b\\\u2029c", // d\u20281]', 'json5')).toEqual([['a\u2028bc', 1]]);
  expect(await errorsOf('["\u2028", x]', 'json5')).toEqual(['1:7 invalid_syntax']);
  expect(warn).not.toHaveBeenCalled();
  warn.mockRestore();
});

test.each([
  ['{a: {a: 1},\n "a": 2}', '2:2 duplicate_key'],
  ['{a: 1\n b: 2}', '2:2 invalid_syntax'],
  ['{a: "x\n}', '1:7 invalid_syntax'],
  ['{a: 1\n\n', '1:6 invalid_syntax'],
  ['// nothing', '1:1 empty_file'],
])('refuses %j', async (text, error) => {
  expect(await errorsOf(text, 'json5')).toEqual([error]);
});
