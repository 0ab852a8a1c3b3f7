import { expect, test } from 'vitest';
import { errorsOf, pointer, valuesOf } from '../testing/read.js';

const TEXT = `# note\nA=1 # why\n\n  export B = "x\\ny # z"\nC='one\nD=two'\nE=\nF=a=b\n`;

test('reads values as dotenv does', async () => {
  expect(await valuesOf(TEXT, 'env')).toEqual([{ A: '1', B: 'x\ny # z', C: 'one\nD=two', E: '', F: 'a=b' }]);
  expect(await valuesOf("DIR='C:\\app\\'\nX=1", 'env')).toEqual([{ DIR: 'C:\\app\\', X: '1' }]);
});

test('locates values and names', async () => {
  const at = await pointer(TEXT, 'env');
  expect(at(['A'])).toBe('2:3 1');
  expect(at(['B'], 'unknown_key')).toBe('4:10 B');
  expect(at(['MISSING'])).toBe('1:1 ');
});

test.each([
  ['A=1\nA=2', '2:1 duplicate_key'],
  ['A=1\njust words', '2:1 invalid_syntax'],
  ['A="open\nB=2', '1:3 invalid_syntax'],
  ['A="open\nB="2"', '1:3 invalid_syntax'],
])('refuses %j', async (text, error) => {
  expect(await errorsOf(text, 'env')).toEqual([error]);
});
