import { dataSource, FLAVOURS } from '@kit/codegen/internal';
import { Random } from '@kit/testing';
import { expect, test } from 'vitest';
import { load } from '../testing/load.js';

const schemaFor = (...samples) =>
  /const Data = (.*);\nexport type/s
    .exec(dataSource(samples))[1]
    .replace(/,?\n *(?=[\]})])|(?<=[[({])\n */g, '')
    .replace(/\n */g, ' ')
    .replace(/\{ | \}/g, (brace) => brace.trim());

test.each([
  [
    'optional keys and null',
    [
      { a: 1, b: null },
      { a: 2, b: 'x', c: true },
    ],
    'k.object({a: k.number(), b: k.string().nullable(), c: k.boolean().optional()})',
  ],
  [
    'mixed and empty lists',
    [{ a: [1, 'x'], b: [] }],
    'k.object({a: k.array(k.union([k.number(), k.string()])), b: k.array(k.unknown())})',
  ],
  ['a format', ['2030-01-31', '2030-02-01'], 'k.string().isoDate()'],
  ['no format that one lacks', ['ada@example.com', 'ada'], 'k.string()'],
  ['no format by chance', ['note:x', 'abc:def'], 'k.string()'],
  ['a record of ids', [{ 17: 'a', 42: 'b' }], 'k.record(k.string(), k.string())'],
  ['a record whose keys vary', [{ a: 1, b: 1 }, { c: 1, d: 1 }, { e: 1 }], 'k.record(k.string(), k.number())'],
  [
    'a tagged union',
    [
      { type: 'a', x: 1 },
      { type: 'b', y: 1 },
      { type: 'c', y: 2 },
    ],
    "tagged('type', [k.object({type: k.literal('a'), x: k.number()}), k.object({type: k.enum(['b', 'c']), y: k.number()})])",
  ],
  [
    'no tag where the fields are alike',
    [
      { type: 'a', x: 1 },
      { type: 'b', x: null },
    ],
    'k.object({type: k.string(), x: k.number().nullable()})',
  ],
  ['no tag in a name', [{ name: 'a', x: 1 }, { name: 'b' }], 'k.object({name: k.string(), x: k.number().optional()})'],
])('it finds %s', (_, samples, expected) => {
  expect(schemaFor(...samples)).toBe(expected);
});

function value(random, depth) {
  const kind = depth ? random.below(4) : 0;
  if (kind === 0)
    return random.pick([
      null,
      true,
      false,
      1,
      2.5,
      NaN,
      2n,
      new Date(0),
      'a',
      'b',
      '',
      '2030-01-31',
      'https://example.com',
    ]);
  if (kind === 1) return random.list(0, 3, () => value(random, depth - 1));
  const fields = random.list(0, 4, () => [
    random.pick(['a', 'b', '1', 'parse', '__proto__', 'constructor', "it's"]),
    value(random, depth - 1),
  ]);
  return Object.fromEntries([...fields, ...(kind === 2 ? [['type', random.pick(['a', 'b', 'true', true])]] : [])]);
}

test('every sample passes the result', () => {
  for (let seed = 0; seed < 100; seed++) {
    const random = new Random(seed);
    const samples = random.list(1, 6, () => value(random, 3));
    const source = dataSource(samples, { flavour: FLAVOURS[seed % 4] });
    const schema = load(source).default;
    expect(
      samples.filter((sample) => !schema.validate(sample).ok),
      source,
    ).toEqual([]);
  }
});
