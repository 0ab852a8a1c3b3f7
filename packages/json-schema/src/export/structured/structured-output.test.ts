import { coerce, encoder, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema, toJsonSchema, toJsonSchemas, withJsonSchema } from '@kit/json-schema';
import * as s from '@kit/sugar';
import { expect, test } from 'vitest';
import * as z from 'zod';

const STRUCTURED = { target: 'structured-output' };
const field = (schema) => toJsonSchema(k.object({ x: schema }), STRUCTURED).properties.x;
const orNull = (schema) => ({ anyOf: [schema, { type: 'null' }] });
const closed = (properties) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});

test('every object is closed, every key is required, and an optional key is nullable', () => {
  const city = k.object({ name: k.string() }).loose().meta({ id: 'City' });
  const trip = k.object({ from: city, to: city.optional(), by: k.literal('train').exactOptional() });
  const written = closed({ name: { type: 'string' } });
  expect(toJsonSchema(trip, STRUCTURED)).toEqual(
    closed({ from: written, to: orNull(written), by: orNull({ type: 'string', enum: ['train'] }) }),
  );
  expect(toJsonSchemas({ trip }, STRUCTURED)).toEqual({ trip: toJsonSchema(trip, STRUCTURED) });
});

test.each([
  [k.string().trim().min(1).max(9).describe('Name'), 'Name\nAt least 1 character\nAt most 9 characters'],
  [k.number().gt(0).multipleOf(2).default(4), 'Default: 4\nMore than 0\nA multiple of 2'],
  [k.string().regex(/^a/).endsWith('z'), 'Must match the pattern ^a\nMust be text that ends with "z"'],
  [k.string().regex(/^a/i), 'Must be text that matches /^a/i'],
  [k.string().url(), 'Must be a URL'],
  [k.string().refine(Boolean, 'Must be a city'), 'Checked afterwards: Must be a city'],
  [k.string().toInt().min(1), 'Must be a whole number as text\nOnce converted: at least 1'],
  [k.string().fromJson(), 'Must be JSON text'],
  [k.array(k.string()).min(2).max(3).unique(), 'At least 2 items\nAt most 3 items\nNo item may repeat'],
  [k.tuple([k.number(), k.number()]), 'At least 2 items\nAt most 2 items'],
  [k.literal(true), 'Must be true'],
  [coerce(k.integer().min(1)), 'At least 1'],
  [k.coerce.integer().min(1), 'At least 1'],
  [z.string().min(2), 'At least 2 characters'],
])('the checks of %s move into the description', (schema, description) => {
  expect(field(schema).description).toBe(description);
});

test('unions, intersections and records of listed keys become plain objects and anyOf', () => {
  const tag = (name) => ({ type: 'string', enum: [name] });
  const pet = k.union([k.object({ is: k.literal('cat') }), k.object({ is: k.literal('dog') })]);
  expect(field(k.object({ age: k.integer() }).strict().and(pet))).toEqual({
    anyOf: ['cat', 'dog']
      .map((name) => closed({ age: { type: 'integer' }, is: tag(name) }))
      .map((each) => ({ ...each, required: expect.arrayContaining(['age', 'is']) })),
  });
  expect(field(k.enum(['a', 1, null])).anyOf).toEqual([tag('a'), { type: 'number', enum: [1] }, { type: 'null' }]);
  expect(field(k.record(k.enum(['a']), k.boolean()))).toEqual(closed({ a: orNull({ type: 'boolean' }) }));
  const either = s.shape({ a: s.isInt().optional(), b: s.isInt().optional() }).and(s.hasKey('a').xor(s.hasKey('b')));
  expect(toJsonSchema(either, STRUCTURED).description).toMatch(/exactly one of .*"a".*"b"/);
});

const Tree = k.object({ children: k.array(k.lazy(() => Tree)) });

test.each([
  [k.record(k.string(), k.number()), /keys that are not listed, at list\[\*\]\.x\. .*array of/],
  [k.tuple([k.string(), k.number()]), /tuple of different items, at list\[\*\]\.x\. Use an object/],
  [k.unknown(), /any type, at list\[\*\]\.x\. Give it a type/],
  [k.json(), /any type, at list\[\*\]\.x\./],
  [k.date(), /type date, at list\[\*\]\.x\. Ask for a JSON type/],
  [k.file(), /type file, at list\[\*\]\.x\./],
  [Tree, /contains itself, at list\[\*\]\.x\.children\[\*\]\. .*fixed depth/],
  [fromJsonSchema({ type: 'object' }), /keys that are not listed/],
])('%s is refused with its path and a way out', (x, message) => {
  const write = () => toJsonSchema(k.object({ list: k.array(k.object({ x })) }), STRUCTURED);
  expect(write).toThrow(SchemaError);
  expect(write).toThrow(message);
});

test('the root must be one object', () => {
  for (const root of [k.array(k.string()), k.union([k.object({ a: k.null() }), k.object({})]), k.object({}).nullable()])
    expect(() => toJsonSchema(root, STRUCTURED)).toThrow(/needs one object, .* at the root\. Put it under a key/);
});

test('sharing cannot make the document grow without bound', () => {
  let level = k.object({ leaf: k.string() });
  for (let count = 0; count < 40; count++) level = k.object({ left: level, right: level });
  expect(() => toJsonSchema(level, STRUCTURED)).toThrow(/more than 5000 keys/);
});

test('a null in a reply is absent only where the schema does not take null, and the reply is left as it is', () => {
  const item = k.object({
    optional: k.string().optional(),
    exact: k.string().exactOptional(),
    filled: k.integer().default(1),
    nullish: k.string().nullish(),
    other: z.string().default('z'),
  });
  const { parse, validate } = withJsonSchema(k.object({ items: k.array(item.strict()), id: k.string() }), STRUCTURED);
  const nulls = Object.freeze({ optional: null, exact: null, filled: null, nullish: null, other: null });
  expect(parse({ items: [nulls], id: 'a' })).toStrictEqual({
    items: [{ filled: 1, nullish: null, other: 'z' }],
    id: 'a',
  });
  expect(validate({ items: [{ stray: null }], id: null }).issues).toMatchObject([
    { path: ['items', 0, 'stray'], code: 'unknown_key' },
    { path: ['id'], code: 'invalid_type' },
  ]);
  const unreadable = Object.defineProperty({}, 'items', { enumerable: true, get: () => JSON.parse('') });
  expect(validate(unreadable).issues).toMatchObject([{ code: 'unreadable' }]);
});

test('each branch of a union reads its own nulls, also in a reply that fits none exactly', () => {
  const result = k.union([
    k.object({ ok: k.literal(true), note: k.string().default('none'), size: k.integer().optional() }),
    k.object({ ok: k.literal(false), note: k.string().nullable(), size: k.integer().optional() }),
  ]);
  const { parse, validate } = withJsonSchema(k.object({ result }), STRUCTURED);
  expect(parse({ result: { ok: true, note: null, size: null } }).result).toStrictEqual({ ok: true, note: 'none' });
  expect(parse({ result: { ok: false, note: null, size: null } }).result).toStrictEqual({ ok: false, note: null });
  expect(parse({ result: { ok: false, note: null } }).result).toStrictEqual({ ok: false, note: null });
  expect(validate({ result: { ok: false, note: null, size: 'big' } }).issues).toMatchObject([
    { path: ['result', 'size'] },
  ]);
});

test("the target wins over a framework's for the input, and the output keeps its absent keys", () => {
  const schema = k.object({ name: k.string().optional() });
  const { input, output } = withJsonSchema(schema, STRUCTURED)['~standard'].jsonSchema;
  expect(input({ target: 'draft-07' })).toEqual(toJsonSchema(schema, STRUCTURED));
  expect(output({ target: 'draft-07' })).toEqual(toJsonSchema(schema, { target: 'draft-07', io: 'output' }));
});

test('a schema for replies has a way back', () => {
  const Reply = withJsonSchema(k.object({ n: k.string().toInt(), note: k.string().optional() }), STRUCTURED);
  expect(encoder(Reply).parse(Reply.parse({ n: '1', note: null }))).toStrictEqual({ n: '1' });
});

test('a listed text is read in any case, unless that is ambiguous', () => {
  const pet = k.union([
    k.object({ kind: k.literal('big cat'), lives: k.integer().optional() }),
    k.object({ kind: k.literal('dog'), lives: k.integer().optional(), tricks: k.array(k.enum(['sit'])) }),
  ]);
  const { parse, is } = withJsonSchema(k.object({ pet, size: k.enum(['mb', 'Mb', 'kb']) }), {
    target: 'structured-output',
  });
  expect(parse({ pet: { kind: 'big Cat', lives: null }, size: 'KB' })).toEqual({
    pet: { kind: 'big cat' },
    size: 'kb',
  });
  const dog = { kind: 'Dog', lives: 1, tricks: ['SIT'] };
  expect(parse({ pet: dog, size: 'Mb' })).toEqual({ pet: { kind: 'dog', lives: 1, tricks: ['sit'] }, size: 'Mb' });
  expect(is({ pet: dog, size: 'MB' })).toBe(false);
});

test("with 'throw', more unions than Anthropic takes are an error", () => {
  const optional = (length) =>
    k.object(Object.fromEntries(Array.from({ length }, (_, at) => [`k${at}`, k.string().optional()])));
  const strict = { target: 'structured-output', unrepresentable: 'throw' };
  expect(toJsonSchema(optional(16), strict).required).toHaveLength(16);
  expect(() => toJsonSchema(k.object({ list: k.array(optional(17)) }), strict)).toThrow('16 unions, and this has 17');
  expect(toJsonSchema(optional(17), { target: 'structured-output' }).required).toHaveLength(17);
});
