import { parse } from 'dotenv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSource } from '../index.js';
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

test.each([
  ['DIR="C:\\tmp\\"\nNAME="x"', { DIR: 'C:\\tmp\\', NAME: 'x' }],
  ['A="{"a": "b"}"', { A: '{"a": "b"}' }],
  ['A: 1\nB:\t"x"', { A: '1', B: 'x' }],
  ['A=\u00a0"x # y"', { A: 'x # y' }],
  ['export\u00a0A\u00a0=1', { A: '1' }],
  ["A='x' y", { A: "'x' y" }],
])('reads %j', async (text, value) => {
  expect(await valuesOf(text, 'env')).toEqual([value]);
});

test('whatever is read without an error is what dotenv reads', async () => {
  const piece = fc.constantFrom(...'""\'`\\ #x=\n\u00a0', '\nB=', '\nC: ', '\r\n', 'export ');
  let read = 0;
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 8 }), async (pieces) => {
    const text = `A=${pieces.join('')}`;
    for (const { value } of (await parseSource(text, 'env')).documents) {
      expect(value).toEqual(parse(text));
      read++;
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
  expect(read).toBeGreaterThan(400);
});
