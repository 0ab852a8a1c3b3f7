import fc from 'fast-check';
import { dump } from 'js-yaml';
import { stringify } from 'smol-toml';
import { expect, test, vi } from 'vitest';
import { parseSource } from './index.js';

const FILLER = `[${'1,'.repeat(2000)}1]`;

test.each([
  ['json', (depth) => `${'{"a":'.repeat(depth)}${FILLER}${'}'.repeat(depth)}`],
  ['json5', (depth) => `${'{a:'.repeat(depth)}${FILLER}${'}'.repeat(depth)}`],
  ['toml', (depth) => `a=${'{a='.repeat(depth - 1)}${FILLER}${'}'.repeat(depth - 1)}`],
])('in %s, a deep value is located without a scan for each level', async (format, nest) => {
  async function reads(depth) {
    const text = nest(depth);
    const [document] = (await parseSource(text, format)).documents;
    const read = vi.spyOn(String.prototype, 'charCodeAt');
    const { start } = document.locate({ path: [...Array(depth).fill('a'), 2000] });
    const count = read.mock.calls.length;
    read.mockRestore();
    expect(start.offset).toBe(text.lastIndexOf('1'));
    return count;
  }
  expect(await reads(100)).toBeLessThan(2 * (await reads(1)));
});

function* leaves(value, path = []) {
  if (typeof value !== 'object') yield [path, value];
  else for (const [key, item] of Object.entries(value)) yield* leaves(item, [...path, key]);
}

const key = fc.string({ unit: fc.constantFrom(...'ab1.#"\'\\ []=:é'), maxLength: 3 });
const { table } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, fc.nat(), tie('table'), fc.array(tie('value'), { maxLength: 3 })),
  table: fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: true }),
}));

test.each([
  ['toml', stringify],
  ['yaml', dump],
  ['yaml', (value) => dump(value, { flowLevel: 1 })],
])('in %s, every path of a random value leads to its own text', async (format, write) => {
  const property = fc.asyncProperty(table, async (value) => {
    const text = write(value);
    const [document] = (await parseSource(text, format)).documents;
    expect(document.value).toStrictEqual(value);
    for (const [path, leaf] of leaves(value)) {
      const { start, end } = document.locate({ path });
      expect(text.slice(start.offset, end.offset)).toBe(String(leaf));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});
