import { isDeepStrictEqual } from 'node:util';
import * as k from '@kit/fluent';
import { faults, issuesOf, Random } from '@kit/testing';
import { expect, test, vi } from 'vitest';

const list = () => k.array(k.unknown()).unique();

class Sealed {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}

test.each([
  [1, 1],
  [NaN, NaN],
  [0, -0],
  [
    { a: 1, b: [2] },
    { b: [2], a: 1 },
  ],
  [new Date(1), new Date(1)],
  [new Set([1, 2]), new Set([2, 1])],
  [{}, {}],
])('%o repeats %o', (a, b) => {
  expect(issuesOf(list(), [a, 'other', b])).toMatchObject([{ code: 'not_unique', params: { index: 2, first: 0 } }]);
});

test.each([
  [1, '1'],
  [1, 1n],
  [
    [1, 2],
    [2, 1],
  ],
  [[], {}],
  [{ a: undefined }, {}],
  [['a,b'], ['a', 'b']],
  [new Map([[1, 2]]), new Map([[2, 1]])],
  [new Sealed(1), new Sealed(2)],
])('%o differs from %o', (a, b) => {
  expect(faults(list(), [a, b])).toEqual([]);
});

test('outputs are compared, or what `by` gives', () => {
  expect(faults(k.array(k.string().trim()).unique(), ['a', ' a'])).toEqual(['not_unique']);
  const byId = k.array(k.object({ id: k.number(), n: k.number() })).unique({ by: (item) => item.id });
  expect(
    faults(byId, [
      { id: 1, n: 1 },
      { id: 1, n: 2 },
    ]),
  ).toEqual(['not_unique']);
  expect(faults(byId, [null, null])).toEqual(['[0]: invalid_type', '[1]: invalid_type']);
});

test('a repeat is reported beside the issues of other items', () => {
  expect(faults(k.array(k.string()).unique(), ['a', 1, 'a'])).toEqual(['[1]: invalid_type', 'not_unique']);
});

test.each([
  ['a conversion', k.string().toInt()],
  ['a transform', k.string().transform((_, ctx) => ctx.addIssue('No'))],
])('different items that fail %s are no repeats', (_, item) => {
  expect(issuesOf(k.array(item).unique(), ['a', 'b']).map(({ path }) => path)).toEqual([[0], [1]]);
});

test('each item is read once, so the work is linear', () => {
  let reads = 0;
  const items = Array.from({ length: 5000 }, (_, id) => ({
    get id() {
      reads++;
      return id;
    },
  }));
  expect(list().validate(items).ok).toBe(true);
  expect(reads).toBe(5000);
});

test('an item that contains itself is too deep', () => {
  const cycle = [];
  cycle.push(cycle);
  expect(faults(list(), [cycle, [cycle]])).toEqual(['too_deep']);
});

test('it finds the same repeat as a comparison of every pair', () => {
  const random = new Random(1);
  const leaves = [
    0,
    1,
    1.5,
    NaN,
    '',
    'a',
    'x'.repeat(17_000),
    `${'x'.repeat(16_999)}y`,
    true,
    null,
    undefined,
    2n ** 64n,
    0n,
  ];
  const value = (depth) =>
    random.pick([
      () => random.pick(leaves),
      () => (depth ? random.list(0, 2, () => value(depth - 1)) : new Date(random.below(2))),
      () => (depth ? Object.fromEntries(random.list(0, 2, () => [random.pick(['a', 'b']), value(depth - 1)])) : {}),
      () => Array(random.pick([63, 64, 300])).fill(random.below(2)),
    ])();
  for (let round = 0; round < 300; round++) {
    const items = random.list(0, random.pick([4, 20]), () => (round % 2 ? value(3) : { a: value(2), b: value(1) }));
    const firsts = items.map((item) => items.findIndex((other) => isDeepStrictEqual(item, other)));
    const index = firsts.findIndex((first, at) => first < at);
    expect(issuesOf(list(), items)[0]?.params).toEqual(index < 0 ? undefined : { index, first: firsts[index] });
  }
});

test('long texts are never the keys of a map, which would hash only their length', () => {
  const texts = Array.from({ length: 50 }, (_, at) => `${'x'.repeat(17_000)}${at + 10}${'x'.repeat(50)}`);
  const set = vi.spyOn(Map.prototype, 'set');
  const issues = [texts, texts.map((text) => [text]), [...texts, texts[7]]].map((items) => issuesOf(list(), items));
  const longest = Math.max(...set.mock.calls.map(([key]) => (typeof key === 'string' ? key.length : 0)));
  set.mockRestore();
  expect(issues).toMatchObject([[], [], [{ params: { index: 50, first: 7 } }]]);
  expect(longest).toBeLessThan(16_384);
});

test('lists within lists are not read again at each level', () => {
  let reads = 0;
  const Tree = k.lazy(() => k.array(k.union([Tree, k.unknown()])).unique());
  const counted = (id) => Object.defineProperty({}, 'id', { enumerable: true, get: () => (reads++, id) });
  // The sibling looks like the next level for as far as a hash goes.
  const level = (next) => [[[next]], [[[]]], ...Array.from({ length: 40 }, (_, id) => counted(id))];
  let tree = [1];
  for (let depth = 0; depth < 80; depth++) tree = level(tree);
  expect(Tree.validate(tree).ok).toBe(true);
  expect(reads).toBeLessThan(80 * 40 * 3);
});

test('parts that are shared many times over are read once', () => {
  const doubled = (times) => Array.from({ length: times }).reduce((half) => [half, half], 1);
  expect(faults(list(), [doubled(60), doubled(60)])).toEqual(['not_unique']);
});

test('a wide object that has lost its keys is compared as it is now', () => {
  const wide = Object.fromEntries(Array.from({ length: 2000 }, (_, at) => [`k${at}`, 1]));
  const items = [[[wide]], [[{}]]];
  expect(faults(list(), items)).toEqual([]);
  for (const key of Object.keys(wide)) Reflect.deleteProperty(wide, key);
  expect(faults(list(), items)).toEqual(['not_unique']);
});

test('an async by is told what to use', async () => {
  const schema = k.array(k.number()).unique({ by: async (item) => item });
  await expect(schema.parseAsync([1])).rejects.toThrow('use refineAsync');
});

test('`each` reports every repeat at its index', () => {
  const schema = k.array(k.unknown()).unique({ each: true });
  expect(issuesOf(schema, [1, { a: 1 }, 1, '1', { a: 1 }, 1, NaN, NaN, null, undefined])).toMatchObject([
    { path: [2], params: { index: 2, first: 0 } },
    { path: [4], params: { index: 4, first: 1 } },
    { path: [5], params: { index: 5, first: 0 } },
    { path: [7], params: { index: 7, first: 6 } },
  ]);
  expect(schema.validate([1, 1, 1], { abortEarly: true }).issues).toHaveLength(1);
});

test('`skipAbsent` passes over items without a key', () => {
  const rows = k.array(k.object({ id: k.number().nullish() }));
  const schema = rows.unique({ by: (row) => row.id, skipAbsent: true, each: true });
  expect(faults(schema, [{}, 5, { id: 0 }, {}, { id: null }, { id: null }, { id: 0 }])).toEqual([
    '[1]: invalid_type',
    '[6]: not_unique',
  ]);
  expect(k.array(k.unknown()).unique({ skipAbsent: true }).is([null, null, 1])).toBe(true);
});
