import { Field, MapSchema } from '@kit/class';
import { compile } from '@kit/compiler';
import { cached, coerce, configure, encoder, inspect, SchemaError, ValidationError } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema, toJsonSchema } from '@kit/json-schema';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { tagged } from '@kit/variant';
import { afterEach, describe, expect, test } from 'vitest';
import { alone, load } from './testing/load.js';

afterEach(() => configure({ messages: undefined }));

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

const Tree = k.object({
  id: k.integer(),
  get children() {
    return k.array(Tree);
  },
});
const Filter = k.lazy(() => k.union([k.object({ not: Filter }), k.object({ not: Filter, n: k.number() }), k.null()]));
const loop = { id: 1, children: [] };
loop.children.push(loop);

class Account extends MapSchema {
  name = Field.string({ min: 2, key: 'user_name' });
  tags = Field.list(Field.enum(['a', 'b']), { default: [] });
}

const query = (text) => new URLSearchParams(text);

test.each([
  ['rules', r.object({ a: r.string([r.minLength(2), r.nullable()]) }), [{ a: 'ab' }, { a: null }, { a: 'a' }]],
  ['sugar', s.shape({ a: s.isString().and(s.length(s.isLt(3))), b: s.toInt() }), [{ a: 'a', b: '1' }, { a: 'abc' }]],
  ['class', new Account(), [{ user_name: 'ab' }, { user_name: 'a', tags: ['c'] }]],
  ['variant', tagged('t', { a: k.object({}), b: r.object({ n: r.integer() }) }), [{ t: 'a' }, { t: 'b' }, { t: 'B' }]],
  ['a getter', Tree, [{ id: 1, children: [{ id: 2, children: [] }] }, { id: 1, children: [{}] }, loop]],
  ['a recursive union', Filter, [{ not: { not: null } }, { not: { not: 1 } }]],
  ['and', k.object({ a: k.string() }).and(k.object({ b: k.date() }).or(k.null())), [{ a: '', b: new Date(0) }, {}]],
  ['not of an and', k.not(s.defaultTo(1).and(s.toInt()).and(s.isGte(1))), [0, 1]],
  ['a global as a rule', r.string([r.inline(Number)]), ['1', '0']],
  ['json', k.json(), [{ a: [1, null] }, { a: [undefined] }]],
  ['a template', k.templateLiteral([k.number().min(1), 'px']), ['1px', '0px']],
  ['a class of the runtime', k.instanceOf(URL), [new URL('https://example.com'), 1]],
  ['a cache', cached(k.string().trim().min(1)), [' a', ' ']],
  ['an encoder', encoder(k.object({ n: k.string().toInt() })), [{ n: 1 }, { n: '1' }]],
  [
    'coerce',
    coerce(k.object({ n: k.integer(), on: k.boolean(), m: k.record(k.string(), k.object({ x: k.bigint() })) })),
    [query('n=1&m[a][x]=2'), query('n=x')],
  ],
  [
    'coerce of a union',
    coerce(k.union([k.object({ ids: k.array(k.integer()) }), k.object({ q: k.string() })])),
    [query('q=hi'), query('ids=x')],
  ],
  [
    'JSON Schema',
    fromJsonSchema({
      properties: { a: { $ref: '#' } },
      anyOf: [{ required: ['a'] }, {}],
      unevaluatedProperties: false,
    }),
    [{ a: {} }, { a: { b: 1 } }],
  ],
])('%s stands alone and gives the same results', (_, schema, inputs) => {
  const { S, text, linked } = load({ S: schema }, {});
  expect([...linked]).toEqual([]);
  expect(text).not.toMatch(/require\(|new Function|class Emitter/);
  expect(inputs.map(S.validate)).toStrictEqual(inputs.map(schema.validate));
  expect(inputs.map(S.is)).toEqual(inputs.map(schema.is));
  expect(new Set(inputs.map(S.is)).size).toBe(2);
  expect(String(S)).toBe(String(schema));
});

const FLAT = k.record(k.string(), k.object({ name: k.string().min(2, '{name} needs {min}'), age: k.integer() }));

describe.each([
  ['a flat schema', k.array(k.object({ name: k.string().min(2, '{name} needs {min}'), age: k.integer() }))],
  ['one that needs a whole run', FLAT.or(k.array(FLAT))],
])('%s', (_, schema) => {
  const compiled = alone(schema);
  const inputs = [undefined, Array(12).fill({ name: 'a' }), { [`\u001b${'x'.repeat(200)}`]: { age: 'a' } }];

  test.each([
    undefined,
    { abortEarly: true },
    { maxIssues: 2, reportInput: true },
    { messages: { required: (issue, name) => `${name}!`, too_small: 'unused' } },
  ])('takes the options %o', async (options) => {
    configure({ messages: { invalid_type: 'Not {expected}', required: 'Missing' } });
    for (const input of inputs) {
      const expected = schema.validate(input, options);
      expect(compiled.validate(input, options)).toStrictEqual(expected);
      expect(await compiled.validateAsync(input, options)).toStrictEqual(expected);
      expect(compiled['~standard'].validate(input, { libraryOptions: options })).toEqual({ issues: expected.issues });
    }
  });

  test("throws Kit's own errors", async () => {
    for (const input of inputs) {
      const [error, expected] = [compiled, schema].map(({ parse }) => thrownBy(() => parse(input)));
      expect(error).toBeInstanceOf(ValidationError);
      expect(error).not.toBeInstanceOf(SchemaError);
      expect([String(error), error.issues]).toEqual([String(expected), expected.issues]);
    }
    await expect(compiled.parseAsync(1)).rejects.toBeInstanceOf(ValidationError);
    await expect(compiled.validateAsync([], { maxIssues: 0 })).rejects.toBeInstanceOf(SchemaError);
  });

  test('reports input that cannot be read', () => {
    const input = [1, Object.defineProperty({}, 'name', { enumerable: true, get: () => JSON.parse('') })];
    expect(compiled.validate(input)).toEqual(schema.validate(input));
    expect(k.tuple([k.string(), k.not(compiled)]).validate([1, input]).issues).toMatchObject([{ code: 'unreadable' }]);
  });
});

test('the message of an error leaves out the middle of a long path, as Kit does', () => {
  const key = 'k'.repeat(150);
  const schema = Array.from({ length: 7 }).reduce((inner) => k.object({ [key]: inner }), k.string());
  const input = Array.from({ length: 7 }).reduce((inner) => ({ [key]: inner }), 1);
  const { message } = thrownBy(() => alone(schema).parse(input));
  expect(message).toContain('[…]');
  expect(message).toBe(thrownBy(() => schema.parse(input)).message);
});

test.each(['never', 'always'])('inside another schema, on the engine %s, issues keep all that they say', (engine) => {
  const parts = [k.string().min(2, '{name} is short'), k.object({ n: k.integer().default(1) }).strict(), Tree];
  const outer = ([nick, box, tree]) => k.object({ nick, boxes: k.array(box), tree: k.union([tree]).optional() });
  const [nested, plain] = [outer(parts.map(alone)), outer(parts)];
  configure({ compile: engine });
  const inputs = [{ nick: 'ab', boxes: [{}] }, { boxes: [{ m: 1, n: '' }] }, { nick: 'a', boxes: [], tree: loop }];
  for (const options of [undefined, { maxIssues: 2, reportInput: true }, { messages: { required: '{name}?' } }])
    for (const input of [...inputs, { nick: 'a' }])
      expect(nested.validate(input, options)).toEqual(plain.validate(input, options));
  configure({ compile: 'auto' });
});

describe('joined by and', () => {
  const strict = k.object({ x: k.number(), in: k.object({ a: k.number() }).strict().optional() }).strict();
  const open = k.object({ y: k.string().optional(), in: k.object({ b: k.number() }).optional() });
  const inputs = [
    { x: 1, y: 'a' },
    { x: 1, z: 1 },
    { x: 1, y: 1 },
    { x: 1, in: { a: 1, b: 2 } },
    { x: 1, in: { a: 1, b: 2, c: 3 } },
  ];

  test.each([
    ['first', (other) => k.from(other).and(strict), (schema) => schema],
    ['second', (other) => strict.and(other), (schema) => schema],
    ['with a check', (other) => strict.and(other), (schema) => schema.refine(Boolean)],
  ])('as the %s side, its keys are not unknown', (_, join, change) => {
    const [compiled, plain] = [join(alone(change(open))), join(change(open))];
    expect(inputs.map(plain.is)).toEqual([true, false, false, true, false]);
    expect(inputs.map(compiled.is)).toEqual(inputs.map(plain.is));
    expect(compiled.parse(inputs[3])).toEqual(plain.parse(inputs[3]));
  });

  test('where its own keys would have to change, or depend on the input, that is an error', () => {
    const inner = k.object({ in: k.object({ a: k.number() }).strict() });
    for (const schema of [open.and(alone(strict)), open.and(alone(inner)), strict.and(alone(open.or(inner)))])
      expect(thrownBy(() => schema.is({}))).toBeInstanceOf(SchemaError);
    expect(k.object({ x: k.integer() }).and(alone(strict)).is({ x: 1 })).toBe(true);
  });
});

test('a compiled exactOptional may be absent as a field or an item, but not undefined', () => {
  const outer = (part) => k.union([k.object({ a: part }), k.tuple([k.null(), part])]);
  const part = k.string().exactOptional();
  const inputs = [{}, { a: undefined }, { a: '' }, { a: 1 }, [null], [null, undefined], [null, '']];
  expect(inputs.map(outer(alone(part)).is)).toEqual([true, false, true, false, true, false, true]);
  for (const input of [{}, [null]]) expect(outer(alone(part)).parse(input)).toStrictEqual(input);
});

test('tools cannot look into it', () => {
  const compiled = alone(k.object({ n: k.integer() }));
  expect(inspect(compiled).kind).toBe('foreign');
  expect(() => toJsonSchema(compiled)).toThrow(SchemaError);
  expect(coerce(compiled).is({ n: '1' })).toBe(false);
});

test("the user's text stays text", () => {
  const texts = ['"; throw 1; "', '`${1}`', '*/ throw 1', '\u2028', '</script>', '__proto__', 'c0', 'emit', 'map'];
  const field = (text) => k.enum([text], text).or(k.string().regex(new RegExp(text.replace(/\W/g, '\\$&'))));
  const schema = k.object(Object.fromEntries(texts.map((text) => [text, field(text).default({ [text]: text })])));
  const module = load({ [texts[0]]: schema.strict() });
  for (const input of [{}, Object.fromEntries(texts.map((text) => [text, 1]))])
    expect(module[texts[0]].validate(input)).toStrictEqual(schema.strict().validate(input));
});

test('the output is the same whether or not the schema has been used, and compiling leaves it working', () => {
  const make = () => k.array(k.union([k.object({ t: k.literal('a'), e: k.string().email() }), k.integer().min(1)]));
  const [fresh, used] = [make(), make()];
  const first = compile({ S: fresh }).text;
  expect(compile({ S: fresh }).text).toBe(first);
  for (let round = 0; round < 1000; round++) used.validate([{ t: 'a', e: 'a@example.com' }, 1]);
  expect(compile({ S: used }).text).toBe(first);
  for (let round = 0; round < 1000; round++) expect(fresh.is([{ t: 'a', e: '' }])).toBe(false);
});

test('a schema that is hundreds of definitions deep is written', () => {
  const $defs = Object.fromEntries(
    Array.from({ length: 400 }, (_, at) => [
      at,
      { properties: { next: { $ref: `#/$defs/${(at + 1) % 400}` } }, type: 'object' },
    ]),
  );
  const { validate } = alone(fromJsonSchema({ $ref: '#/$defs/0', $defs }));
  expect(validate({ next: { next: 1 } }).issues).toMatchObject([{ path: ['next', 'next'] }]);
});

test('a deep object in a union is written', () => {
  const deep = Array.from({ length: 400 }).reduce((inner) => k.object({ a: inner }), k.string());
  const schema = k.union([deep, k.object({ a: k.string() })]);
  expect(alone(schema).validate({ a: 1 })).toEqual(schema.validate({ a: 1 }));
});

test('a list that contains itself is taken from the source module', () => {
  const ring = [];
  ring.push(Array.from({ length: 400 }).reduce((inner) => [inner], ring));
  expect(load({ S: k.unknown().default(ring) }).linked.get('S')).toContain('contains itself');
});
