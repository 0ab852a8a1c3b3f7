import { coerce, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema } from '@kit/json-schema';
import { accepted, faults, issuesOf, messagesOf } from '@kit/testing';
import { expect, test } from 'vitest';

const object = (properties, more) => ({ type: 'object', properties, ...more });

test("issues have Kit's codes and whole paths, and the input comes back as it is", () => {
  const document = object(
    { name: { type: 'string', minLength: 2 }, tags: { type: 'array', items: { enum: ['red'] }, uniqueItems: true } },
    { required: ['name'], additionalProperties: false },
  );
  const schema = k.object({ user: fromJsonSchema(document) });
  const user = { name: 'Ann' };
  expect(schema.parse({ user }).user).toBe(user);
  expect(issuesOf(schema, { user: { nmae: 1, tags: ['rde', 'rde'] } })).toMatchObject([
    { path: ['user', 'name'], code: 'required' },
    { path: ['user', 'tags', 0], code: 'invalid_value', params: { suggestion: 'red' } },
    { path: ['user', 'tags', 1] },
    { path: ['user', 'tags'], code: 'not_unique' },
    { path: ['user', 'nmae'], code: 'unknown_key', params: { suggestion: 'name' } },
  ]);
});

test('a failed oneOf or anyOf reports the branch that was meant', () => {
  const shape = (kind, size) =>
    object({ kind: { const: kind }, [size]: { type: 'number' } }, { required: ['kind', size] });
  const shapes = fromJsonSchema({
    oneOf: [shape('circle', 'r'), { allOf: [{ $ref: '#/$defs/square' }] }],
    $defs: { square: shape('square', 'side') },
  });
  expect([{ kind: 'square', side: '1' }, { kind: 'dot' }, 1].map((input) => faults(shapes, input))).toEqual([
    ['side: invalid_type'],
    ['kind: invalid_value'],
    ['no_match'],
  ]);
  const untagged = fromJsonSchema({
    anyOf: [{ type: 'string' }, object({ a: false }, { required: ['b'] }), object({ c: { minimum: 1 } })],
  });
  expect(faults(untagged, { c: 0 })).toEqual(['c: too_small']);
  expect(faults(fromJsonSchema({ oneOf: [{ minimum: 1 }, { maximum: 3 }] }), 2)).toEqual(['ambiguous']);
});

test('an issue that several subschemas find is reported once', () => {
  const part = { type: 'object', required: ['a'] };
  const schema = fromJsonSchema({ allOf: [part, { ...part, required: ['a', 'b'] }] });
  expect([faults(schema, {}), faults(schema, 1)]).toEqual([['a: required', 'b: required'], ['invalid_type']]);
});

test.each([3, 20, 100])('an object with %i declared keys', (count) => {
  const properties = Object.fromEntries(Array.from({ length: count }, (_, at) => [`k${at}`, { type: 'integer' }]));
  const schema = fromJsonSchema(
    object({ ...properties, constructor: { type: 'string' } }, { required: ['k1', 'toString'] }),
  );
  class Getters {
    toString = 1;
    get k1() {
      return 1;
    }
  }
  const good = [
    { k1: 1, toString: 1, other: '' },
    { k1: 1, toString: 1, constructor: 'a', k2: undefined },
    new Getters(),
  ];
  const bad = [{ k1: 1 }, { toString: 1 }, { k1: 1, toString: 1, k2: '' }, { k1: 1, toString: 1, constructor: 1 }];
  expect(accepted(schema, [...good, ...bad])).toEqual(good);
});

test.each([
  [3, true],
  [3, false],
  [20, true],
  [100, false],
])('of %i declared keys, a hidden one is judged too (others allowed: %s)', (count, additionalProperties) => {
  const properties = Object.fromEntries(Array.from({ length: count }, (_, at) => [`k${at}`, { type: 'integer' }]));
  const schema = fromJsonSchema(object({ ...properties, constructor: { type: 'string' } }, { additionalProperties }));
  const holders = (value) => [
    Object.defineProperty({ k0: 1 }, 'k1', { value }),
    Object.defineProperty(Object.create(null), 'k1', { value }),
    Object.defineProperty(Object.create({ k0: 1 }), 'k1', { value }),
    Object.create(Object.defineProperty({}, 'k1', { value })),
    Object.create({ constructor: Map, k1: value }),
  ];
  expect(holders(1).flatMap((input) => faults(schema, input))).toEqual([]);
  expect(holders('').flatMap((input) => faults(schema, input))).toEqual(Array(5).fill('k1: invalid_type'));
});

test('conditions, dependencies and what is unevaluated', () => {
  const schema = fromJsonSchema({
    if: object({ kind: { const: 'card' } }),
    then: object({ number: { type: 'string' } }),
    properties: {
      kind: true,
      list: { prefixItems: [true], contains: { const: 1 }, maxContains: 1, unevaluatedItems: false },
    },
    dependentRequired: { number: ['kind'] },
    propertyNames: { maxLength: 6 },
    unevaluatedProperties: false,
  });
  expect(faults(schema, { kind: 'card', number: '1', list: [0, 1] })).toEqual([]);
  expect(faults(schema, { kind: 'cash', number: '1' })).toEqual(['number: unknown_key']);
  expect(messagesOf(schema, { number: '1' })).toEqual(['Required when "number" is present']);
  expect(faults(schema, { list: [1, 1, 2], 'too long': 1 })).toEqual([
    'list: too_big',
    'list[2]: invalid_value',
    '["too long"]: invalid_key',
    '["too long"]: unknown_key',
  ]);
});

test('the dialect applies where $schema is absent', () => {
  const document = { $ref: '#/definitions/any', type: 'string', definitions: { any: {} } };
  const declared = { ...document, $schema: 'https://json-schema.org/draft-07/schema' };
  const schemas = [
    fromJsonSchema(document),
    fromJsonSchema(document, { dialect: 'draft-07' }),
    fromJsonSchema(declared),
  ];
  expect(schemas.map(({ is }) => is(1))).toEqual([false, true, true]);
  expect(() => fromJsonSchema({}, { dialect: 'draft-03' })).toThrow(SchemaError);
});

test('references reach given documents, dynamic anchors and the meta-schemas', () => {
  const documents = {
    'https://a.example/list': { $defs: { item: { $dynamicAnchor: 'item' } }, items: { $dynamicRef: '#item' } },
    '../up.json': { type: 'null' },
  };
  const strings = {
    $id: 'https://a.example/x/../strings',
    $ref: 'list',
    $defs: { item: { $dynamicAnchor: 'item', type: 'string' } },
  };
  expect(accepted(fromJsonSchema(strings, { documents }), [['a'], [1]])).toEqual([['a']]);
  expect(accepted(fromJsonSchema({ $ref: './../up.json' }, { documents }), [null, 1])).toEqual([null]);
  for (const $ref of ['http://json-schema.org/draft-04/schema#', 'https://json-schema.org/draft/2020-12/schema'])
    expect(faults(fromJsonSchema({ $ref }), { properties: { a: { minLength: -1 } } })).toEqual([
      'properties.a.minLength: too_small',
    ]);
});

test('a missing document is an error that names its URI', () => {
  const load = () => fromJsonSchema({ $id: 'https://a.example/a/b', items: { $ref: '../c#/d' } });
  expect(load).toThrow(/https:\/\/a\.example\/c, which #\/items\/\$ref refers to/);
  expect(load).toThrow(expect.objectContaining({ uri: 'https://a.example/c' }));
});

test.each([
  ['common/b.json', 'c.json', 'common/c.json'],
  ['https://a.example/b.json', '../c.json', 'c.json'],
])('where the $id %s leads %s to nothing, it is a path from the document', ($id, $ref, nearby) => {
  const load = (more) =>
    fromJsonSchema({ $ref: 'common/b.json' }, { documents: { 'common/b.json': { $id, $ref }, ...more } });
  expect(load).toThrow(expect.objectContaining({ nearby }));
  expect(accepted(load({ [nearby]: { type: 'null' } }), [null, 1])).toEqual([null]);
});

test.each([
  [{ properties: { 'a/b': { type: 'strng' } } }, '#/properties/a~1b/type'],
  [{ allOf: [{ minLength: '1' }] }, '#/allOf/0/minLength'],
  [{ required: true }, '#/required'],
  [{ pattern: '(' }, '#/pattern'],
  [{ items: [{}] }, '#/items'],
  [{ not: 1 }, '#/not'],
  [{ anyOf: [] }, '#/anyOf'],
  [{ multipleOf: 0 }, '#/multipleOf'],
  [{ $ref: '#/constructor' }, '#/$ref'],
  [null, '#'],
])('%j is malformed at %s', (document, where) => {
  expect(() => fromJsonSchema(document)).toThrow(SchemaError);
  expect(() => fromJsonSchema(document)).toThrow(`at ${where}:`);
});

test('untidy schemas load', () => {
  const schema = fromJsonSchema(
    { pattern: '^\\_[\\w-.]$', format: 'colour', 'x-own': { type: 1 }, $defs: { unused: { type: 1 } } },
    { assertFormats: true },
  );
  expect(accepted(schema, ['_-', 'a'])).toEqual(['_-']);
  expect(faults(fromJsonSchema({ $ref: '#' }), 1)).toEqual(['too_deep']);
  const $defs = Object.fromEntries(
    Array.from({ length: 20_000 }, (_, at) => [at, { items: { $ref: `#/$defs/${(at + 1) % 20_000}` }, type: 'array' }]),
  );
  expect(faults(fromJsonSchema({ $ref: '#/$defs/0', $defs }), [[1]])).toEqual(['[0][0]: invalid_type']);
  const circular = { type: 'array' };
  circular.items = circular;
  expect(faults(fromJsonSchema(circular), [[1]])).toEqual(['[0][0]: invalid_type']);
});

test('recursion has the usual limit, and takes linear time', () => {
  const nested = (depth, bottom, reads) => {
    let value = bottom;
    for (let level = 0; level < depth; level++) {
      const next = value;
      value = Object.defineProperty({}, 'next', { enumerable: true, get: () => (reads?.push(level), next) });
    }
    return value;
  };
  const link = object({ next: { $ref: '#' } });
  expect(faults(fromJsonSchema(link), nested(200, {}))).toEqual([]);
  expect(issuesOf(fromJsonSchema(link), nested(50_000, {}))).toMatchObject([{ code: 'too_deep' }]);
  const twice = [
    { allOf: [link, { ...link }] },
    { anyOf: [{ ...link, required: ['a'] }, link] },
    { if: link, else: link },
    { anyOf: [link], unevaluatedProperties: false },
  ];
  for (const document of twice) {
    const reads = [];
    expect(fromJsonSchema(document).validate(nested(40, 1, reads)).ok).toBe(false);
    expect(reads.length).toBeLessThan(2000);
  }
});

test.each([
  ['email', '"a b"@[IPv6:::1]', 'é@a.example'],
  ['idn-email', 'é@bücher.example', 'é@-'],
  ['hostname', 'xn--bcher-kva.example', 'xn--a'],
  ['idn-hostname', 'bücher.example', 'a\u00b7b'],
  ['duration', 'P1M1D', 'P1Y1D'],
  ['time', '23:59:60Z', '10:00:00'],
  ['uri-reference', '../a?b', 'a b'],
  ['iri', 'https://é.example/é', 'é'],
  ['uri-template', '/a{?b,c*}', '/a{b'],
  ['json-pointer', '/a~0', 'a'],
  ['relative-json-pointer', '1#', '#'],
  ['regex', '^a+$', '('],
])('the format %s is asserted only on request', (format, good, bad) => {
  expect(accepted(fromJsonSchema({ format }, { assertFormats: true }), [good, bad, 1])).toEqual([good, 1]);
  expect(faults(fromJsonSchema({ format }), bad)).toEqual([]);
});

test('coerce reads text as the types of a document', () => {
  const properties = {
    PORT: { $ref: '#/$defs/port' },
    DEBUG: { type: 'boolean' },
    IDS: { type: 'array', items: { type: 'number' } },
  };
  const env = coerce(fromJsonSchema(object(properties, { $defs: { port: { type: 'integer', maximum: 99 } } })));
  expect(env.parse(Object.freeze({ PORT: '80', DEBUG: 'no', IDS: '1', HOME: '1' }))).toEqual({
    PORT: 80,
    DEBUG: false,
    IDS: [1],
    HOME: '1',
  });
  expect(faults(env, { PORT: '100', DEBUG: 'x' })).toEqual(['PORT: too_big', 'DEBUG: invalid_type']);
});

test('an imported schema describes itself, and works beside async checks', async () => {
  const schema = fromJsonSchema(object({ a: { type: 'integer' }, next: { $ref: '#' } }, { required: ['a'] }));
  expect(String(schema)).toMatch(/^\{ a: integer, next\?: \{ a/);
  const later = k.array(schema).refineAsync(async () => true);
  expect((await later.validateAsync([{ a: 1, next: {} }])).issues).toMatchObject([{ path: [0, 'next', 'a'] }]);
});

test('in an `and` with an object, a document sees the input too', () => {
  const own = k.object({ a: k.string().trim() });
  const imported = fromJsonSchema(object({ b: { type: 'number' } }, { required: ['b'] }));
  for (const both of [own.and(imported), k.allOf([imported, own]), own.strict().and(imported)]) {
    expect(both.parse({ a: ' x', b: 1 })).toEqual({ a: 'x', b: 1 });
    expect(faults(both, { a: '', b: '' })).toEqual(['b: invalid_type']);
  }
});

test('in an `and` with a list of objects, a document still takes more than objects', () => {
  const either = k.union([k.array(k.object({ a: k.string() })), k.string()]);
  const both = either.and(fromJsonSchema({ minItems: 1, minLength: 1 }));
  expect([[{ a: '' }], 'a', [], ''].map((input) => both.is(input))).toEqual([true, true, false, false]);
});

test('a needless escape does not change what the rest of a pattern means', () => {
  expect(accepted(fromJsonSchema({ pattern: '^[\\p{L}\\_\\d-.]+$' }), ['é_1-.', 'p{', ','])).toEqual(['é_1-.']);
});

test('where no branch was meant, the message tells them apart', () => {
  const lengths = {
    anyOf: [
      { type: 'string', minLength: 3 },
      { type: 'string', maxLength: 1 },
    ],
  };
  const keys = { oneOf: [{ required: ['a'] }, { required: ['b'] }] };
  expect([...messagesOf(fromJsonSchema(lengths), 'ab'), ...messagesOf(fromJsonSchema(keys), { a: 1, b: 1 })]).toEqual([
    'Expected text with at least 3 characters or text with at most 1 character',
    'Expected exactly one alternative to match, but 2 did',
  ]);
});
