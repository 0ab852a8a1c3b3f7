import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSource } from '../index.js';
import { errorsOf, pointer, valuesOf } from '../testing/read.js';

test('locates values, keys and the object of a missing key', async () => {
  const at = await pointer('// note\n{\n  "a": [1, { "b": "x" },],\n  "": null\n}', 'jsonc');
  expect(at(['a', 0])).toBe('3:9 1');
  expect(at(['a', 1, 'b'])).toBe('3:19 "x"');
  expect(at(['a', 1, 'b'], 'unknown_key')).toBe('3:14 "b"');
  expect(at(['a', 1, 'c'], 'required')).toBe('3:12 { "b": "x" }');
  expect(at(['a', 0, 0])).toBe('3:9 1');
  expect(at([''])).toBe('4:7 null');
});

test.each([
  ['{"a": 1,\n "a": 2}', '2:2 duplicate_key', 'twice'],
  ['[{"a\\\\": 1, "a\\u005c" : 2}]', '1:13 duplicate_key', 'twice'],
  ['{"a": 1,}', '1:8 invalid_syntax', 'trailing commas'],
  ['{} // x', '1:4 invalid_syntax', 'comments'],
  ["{'a': 1}", '1:2 invalid_syntax', 'double quotes'],
  ['{"a": 1 "b": 2}', '1:9 invalid_syntax', 'comma'],
  ['{"a": 1\n\n', '1:8 invalid_syntax', 'closing brace'],
  ['{}\n{}', '2:1 invalid_syntax', 'jsonl'],
  ['[\u00a01]', '1:2 invalid_syntax', 'U+00A0'],
  ['[NaN]', '1:2 invalid_syntax', 'no NaN'],
])('refuses %j', async (text, error, cause) => {
  expect(await errorsOf(text, 'json')).toEqual([error]);
  expect((await parseSource(text, 'json')).errors[0].message).toContain(cause);
});

test('text that looks like a key is no duplicate', async () => {
  const value = { a: ': x', b: 'y : z', c: '{"a":1}' };
  expect(await valuesOf(JSON.stringify(value), 'json')).toEqual([value]);
});

function* pathsIn(value, path = []) {
  yield [path, value];
  if (typeof value !== 'object' || !value) return;
  for (const [key, item] of Object.entries(value)) yield* pathsIn(item, [...path, key]);
}

test('every path of a random value leads to its own text', async () => {
  const property = fc.asyncProperty(fc.json({ maxDepth: 3 }), fc.nat(2), async (json, indent) => {
    const text = `/**/${JSON.stringify(JSON.parse(json), null, indent)}`;
    const [document] = (await parseSource(text, 'jsonc')).documents;
    expect(document.value).toEqual(JSON.parse(json));
    for (const [path, value] of pathsIn(document.value)) {
      const { start, end } = document.locate({ path });
      expect(JSON.parse(text.slice(start.offset, end.offset))).toEqual(value);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
