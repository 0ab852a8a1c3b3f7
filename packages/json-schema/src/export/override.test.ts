import { coerce, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { toJsonSchema, toJsonSchemas, withJsonSchema } from '@kit/json-schema';
import { expect, test } from 'vitest';

const MOMENT = { type: 'string', format: 'date-time' };
const dates = (_, { description }) => (description.kind === 'date' ? MOMENT : undefined);
const written = (schema, override, more) => toJsonSchema(schema, { target: 'openapi-3.1', override, ...more });

test('it is asked once for each part, the inner ones first, and changes nothing by looking', () => {
  const schema = k.object({
    name: k.string().trim().min(1).optional().describe('Name'),
    tags: k.array(k.union([k.integer(), k.boolean()])),
    pair: k.tuple([k.null()]),
  });
  const asked = [];
  const look = (document, { description, path, io }) => {
    asked.push(`${io} ${path.join('.')} ${description.kind}`);
    document.type = 'changed';
  };
  expect(written(schema, look, { io: 'output' })).toEqual(written(schema, undefined, { io: 'output' }));
  expect(asked.map((line) => line.replace('output ', ''))).toEqual([
    expect.stringMatching(/^name /),
    'tags.* integer',
    'tags.* boolean',
    'tags.* union',
    'tags array',
    'pair.0 null',
    'pair tuple',
    ' object',
  ]);
});

test('it rescues what cannot be expressed, and Kit adds null and the terms of the target', () => {
  const schema = k.object({ a: k.date().min(new Date(0)), b: k.date().nullable().describe('B'), c: k.array(k.date()) });
  expect(written(schema, dates, { target: 'openapi-3.0' }).properties).toEqual({
    a: MOMENT,
    b: { ...MOMENT, nullable: true, description: 'B' },
    c: { type: 'array', items: MOMENT },
  });
  expect(written(schema, dates, { target: 'structured-output' }).properties.a).toEqual(MOMENT);
  expect(written(coerce(k.object({ a: k.date() })), dates, { unrepresentable: 'checks' }).properties.a).toEqual(MOMENT);
  expect(toJsonSchemas({ A: schema }, { override: dates }).A.properties.a).toEqual(MOMENT);
  const { jsonSchema } = withJsonSchema(schema, { override: dates })['~standard'];
  expect(jsonSchema.input({ target: 'draft-07' }).properties.a).toEqual(MOMENT);
});

test('what it does not replace is still an error', () => {
  expect(() => written(k.object({ a: k.bigint(), b: k.date() }), dates)).toThrow('bigint, at a');
  const Shared = k.object({ n: k.bigint() });
  const first = (_, { path }) => (path.join() === 'a' ? {} : undefined);
  expect(written(k.object({ a: k.array(Shared) }), first).properties).toEqual({ a: {} });
  expect(() => written(k.object({ a: k.array(Shared), b: Shared }), first)).toThrow('bigint');
  expect(() => written(k.string(), () => 'text')).toThrow(SchemaError);
});

test('a recursive schema is one part', () => {
  const Tree = k.object({ at: k.date(), children: k.array(k.lazy(() => Tree)) });
  const close = (document, part) =>
    part.description.kind === 'object' ? { ...document, additionalProperties: false } : dates(document, part);
  expect(written(Tree, close)).toMatchObject({
    properties: { at: MOMENT, children: { items: { $ref: '#' } } },
    additionalProperties: false,
  });
});
