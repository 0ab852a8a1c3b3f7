import { Field, MapSchema } from '@kit/class';
import { toSource } from '@kit/codegen/source';
import { defineCheck, inspect, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema } from '@kit/json-schema';
import { buildSync } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { load } from '../testing/load.js';

const FLAVOURS = ['fluent', 'sugar', 'rules', 'class'];

const Tag = k.string().min(1).max(20);
const Post = k
  .object({
    title: k.string().trim().min(1),
    tags: k.array(Tag).default([]),
    by: k.object({ id: k.integer() }).optional(),
  })
  .strict();

test.each(FLAVOURS)('%s is spelt as its page has it', (flavour) => {
  expect(toSource({ Tag, Post }, { flavour })).toMatchSnapshot();
});

test('a union with a tag is tagged', () => {
  const [Cat, Dog] = ['cat', 'dog'].map((kind) => k.object({ kind: k.literal(kind) }));
  expect(toSource({ Pet: k.union([Cat, Dog]), Cat, Dog })).toContain("export const Pet = tagged('kind', [Cat, Dog]);");
});

test('a recursive schema states its type, and its input where that differs', () => {
  const Tree = k.object({ size: k.integer().default(0), kids: k.array(k.lazy(() => Tree)) });
  expect(toSource({ Tree })).toMatchSnapshot();
});

test('a part that is used twice is written once', () => {
  let schema = k.object({ leaf: k.string() });
  for (let level = 0; level < 30; level++) schema = k.object({ left: schema, right: schema.optional() });
  expect(toSource({ schema }).length).toBeLessThan(5000);
});

describe.each(FLAVOURS)('in %s', (flavour) => {
  test('any key names an export', () => {
    const names = ['default', 'k', 'string', 'object', 'Field', 'Date', 'class', 'a-b', "it's", '__proto__', '$defs'];
    const schemas = Object.fromEntries(
      names.map((name) => [name, k.object({ name: k.literal(name), at: k.date().min(new Date(0)) })]),
    );
    const loaded = load(toSource(schemas, { flavour }));
    for (const name of names.filter((each) => each !== '__proto__'))
      expect(
        [loaded[name].is({ name, at: new Date(1) }), loaded[name].is({ name: '', at: new Date(1) })],
        name,
      ).toEqual([true, false]);
  });

  test("users' text stays text", () => {
    const text = '\'"`${globalThis.ran = true}` */ globalThis.ran = true; /* \n\u2028\u202e</script>\\';
    const pattern = new RegExp(['/', '\n', '\u202e'].join(''));
    const schema = k.object({
      [text]: k.string().regex(pattern).describe(text).default(text),
      ['__proto__']: k.literal(text),
      1: k.null(),
    });
    const source = toSource({ schema }, { flavour });
    expect(source).not.toMatch(/[\u2028\u202e]/);
    expect(inspect(load(source).schema)).toEqual(inspect(schema));
    expect(globalThis.ran).toBeUndefined();
  });

  test('a renamed key is kept', () => {
    class User extends MapSchema {
      name = Field.string({ key: 'user_name' });
    }
    expect(load(toSource({ User }, { flavour })).User.parse({ user_name: 'Ada' })).toEqual({ name: 'Ada' });
  });

  test('a renamed key is kept beside a schema for the others', () => {
    class Stock extends MapSchema {
      static options = {
        unknownKeys: 'loose',
        unknownValues: k.object({ left: k.integer(), in: k.lazy(() => Stock).optional() }),
      };
      shop = Field.string({ key: 'shop_id' });
    }
    const loaded = load(toSource({ Stock }, { flavour })).Stock;
    expect(loaded.parse({ shop_id: 'a', tea: { left: 1 } })).toEqual({ shop: 'a', tea: { left: 1 } });
    expect(loaded.is({ shop_id: 'a', tea: { left: 1, in: { shop_id: 'b', jam: 1 } } })).toBe(false);
  });

  test('a partial union that keeps its tag has the same verdicts', () => {
    const Pet = k.union(['cat', 'dog'].map((kind) => k.object({ kind: k.literal(kind), [kind]: k.number() })));
    const loaded = load(toSource({ Patch: Pet.partial(['cat', 'dog']) }, { flavour })).Patch;
    expect([{ kind: 'cat' }, { kind: 'cat', cat: '' }, {}].map((each) => loaded.is(each))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('an imported schema is printed from its document', () => {
    const Even = fromJsonSchema({
      type: 'array',
      items: { anyOf: [{ multipleOf: 2 }, { $ref: '#' }], type: ['integer', 'array'] },
    });
    const source = toSource({ Box: k.object({ even: Even }) }, { flavour });
    expect(source).not.toContain('fromJsonSchema');
    expect([[2, [4]], [1], ['a']].map((even) => load(source).Box.is({ even }))).toEqual([true, false, false]);
  });
});

const odd = defineCheck({ code: 'odd', message: 'Odd', test: (value) => value % 2 === 1 });
const either = [k.object({ a: k.string() }), k.object({ b: k.number() })];
const endless = () => k.object({ next: k.lazy(endless).optional() });

test.each([
  ['a callback', k.string().refine(Boolean)],
  ['a callback', k.string().transform(Number)],
  ['a callback', k.number().check(odd())],
  ['a callback', k.array(k.string()).unique({ by: String })],
  ['a callback', k.preprocess(String, k.string())],
  ['a callback', k.custom(Boolean)],
  ['a default that is a callback', k.date().default(() => new Date())],
  ['a fallback that is a callback', k.number().fallback(Math.random)],
  ['a partial union without a required tag', k.union(either).partial()],
  ['a partial union without a required tag', k.oneOf(either).deepPartial().describe('A patch')],
  ['a function', k.number().meta({ format: String })],
  ['an instance of a class', k.unknown().default(new URL('https://example.com'))],
  ['the class Point', k.instanceOf(class Point {})],
  ['a key that is a symbol', k.object({ [Symbol.iterator]: k.string() })],
  ['a schema of other', { '~standard': { version: 1, vendor: 'other', validate: (value) => ({ value }) } }],
])('%s is an error with its path', (what, schema) => {
  const print = () => toSource({ Order: k.object({ lines: k.array(k.object({ 'unit price': schema })) }) });
  expect(print).toThrow(SchemaError);
  expect(print).toThrow(`Cannot print ${what}, at Order.lines[*]["unit price"]`);
});

test('bad input is an error', () => {
  expect(() => toSource({ Tree: endless() })).toThrow('made anew at each level');
  expect(() => toSource(Post)).toThrow('toSource({ User })');
  expect(() => toSource({ Post, count: 1 })).toThrow('"count" is not a schema');
  expect(() => toSource({ Post }, { flavour: 'zod' })).toThrow('fluent, sugar, rules, class');
  expect(load(toSource({}))).toEqual({});
});

test.each(['source', 'internal'])('the entry %s bundles for a browser, with neither TypeScript nor Node', (entry) => {
  const entryPoints = [fileURLToPath(new URL(`../${entry}.ts`, import.meta.url))];
  const { metafile } = buildSync({ entryPoints, bundle: true, platform: 'browser', write: false, metafile: true });
  expect(Object.keys(metafile.inputs).filter((file) => file.includes('node_modules'))).toEqual([]);
});
