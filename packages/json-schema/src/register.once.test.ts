import { Field, instance, MapSchema } from '@kit/class';
import { compile } from '@kit/compiler';
import { cached, coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema, toJsonSchema, withJsonSchema } from '@kit/json-schema';
import * as r from '@kit/rules';
import { isString, shape } from '@kit/sugar';
import { tagged } from '@kit/variant';
import { beforeAll, expect, test } from 'vitest';

const TARGET = { target: 'draft-07' };
const inputOf = (schema) => schema['~standard'].jsonSchema.input(TARGET);

class User extends MapSchema {
  name = Field.string();
}

const early = k.object({ name: k.string() })['~standard'];

beforeAll(async () => {
  expect('jsonSchema' in early).toBe(false);
  await import('@kit/json-schema/register');
});

test('it reaches a schema that was made and read before the import', () => {
  expect(early.jsonSchema.output(TARGET)).toMatchObject({ required: ['name'], additionalProperties: false });
});

test.each([
  ['fluent', k.object({ name: k.string() })],
  ['sugar', shape({ name: isString() })],
  ['rules', r.object({ name: r.string() })],
  ['a class', User],
  ['an instance of a class', new User()],
  ['an edited class', User.pick(['name'])],
  ['coerce', coerce(User)],
  ['cached', cached(User)],
  ['an import', fromJsonSchema(toJsonSchema(User))],
])('%s gives its document', (_, schema) => {
  expect(inputOf(schema)).toMatchObject({ type: 'object', properties: { name: { type: 'string' } } });
});

test('a tagged union gives its document', () => {
  expect(inputOf(tagged('kind', { a: k.object({}), b: User })).oneOf).toHaveLength(2);
});

test('a schema without a document says why', () => {
  expect(() => inputOf(k.object({ at: k.date() }))).toThrow(/type date, at at\..*'any' to withJsonSchema/);
  const exports = {};
  new Function('exports', compile({ Name: k.string() }, { language: 'commonjs' }).text)(exports);
  expect(exports.Name.is('')).toBe(true);
  expect(() => inputOf(exports.Name)).toThrow(/compiled schema.*source module/);
  expect(() => inputOf(k.array(exports.Name))).toThrow(/compiled schema.*source module/);
});

test('withJsonSchema keeps the methods of its flavour, and its options through them', () => {
  const lenient = { unrepresentable: 'any' };
  const Event = withJsonSchema(k.object({ at: k.date() }), lenient);
  expect(Object.keys(inputOf(Event.extend({ name: k.string() })).properties)).toEqual(['at', 'name']);
  expect(Event.shape.at.is(new Date())).toBe(true);
  expect(k.object({ event: Event }).deepPartial().parse({ event: {} })).toEqual({ event: {} });
  expect(Object.keys(k.object({}).merge(Event).shape)).toEqual(['at']);
  expect(withJsonSchema(isString()).optional().is(undefined)).toBe(true);
  const Link = withJsonSchema(instance(URL), lenient).refine((url) => url.protocol === 'https:');
  expect(Link.is(new URL('http://example.com'))).toBe(false);

  class Admin extends withJsonSchema(User, lenient) {
    since = Field.date();
  }
  expect(inputOf(Admin).required).toEqual(['name', 'since']);

  const Reply = withJsonSchema(k.object({ a: k.string() }), { target: 'structured-output' }).partial();
  expect([Reply.parse({ a: null }), inputOf(Reply).required]).toEqual([{}, ['a']]);
});
