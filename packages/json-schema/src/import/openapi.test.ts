import * as k from '@kit/fluent';
import { fromJsonSchema, toJsonSchema, toJsonSchemas } from '@kit/json-schema';
import { accepted, faults } from '@kit/testing';
import { expect, test } from 'vitest';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const description = (openapi, schemas, more) => ({ openapi, info: {}, paths: {}, components: { schemas }, ...more });
const named = (api, name, { documents, ...options } = {}) =>
  fromJsonSchema({ $ref: `api.yaml${ref(name).$ref}` }, { documents: { 'api.yaml': api, ...documents }, ...options });

test.each([
  [{ type: 'string', nullable: true }, ['a', null], [1]],
  [{ type: 'string', nullable: false }, ['a'], [null]],
  [{ type: 'string', nullable: true, enum: ['a', null] }, ['a', null], ['b']],
  [{ type: 'string', nullable: true, enum: ['a'] }, ['a'], [null]],
  [{ nullable: true, allOf: [{ type: 'string' }] }, ['a'], [null]],
  [{ minimum: 1, exclusiveMinimum: true, maximum: 3, exclusiveMaximum: false }, [2, 3], [1, 4]],
  [{ $ref: '#/definitions/a', maxLength: 0, nullable: true, definitions: { a: { type: 'string' } } }, ['a'], [null]],
])('OpenAPI 3.0 reads %j', (document, good, bad) => {
  expect(accepted(fromJsonSchema(document, { dialect: 'openapi-3.0' }), [...good, ...bad])).toEqual(good);
});

test.each(['openapi-3.1', 'draft-04', undefined])('nullable means nothing in %s', (dialect) => {
  expect(fromJsonSchema({ type: 'string', nullable: true }, { dialect }).is(null)).toBe(false);
});

test("Kit's own export for OpenAPI 3.0 reads back", () => {
  const Tree = k.lazy(() => k.object({ next: Tree.nullable() }));
  const fields = {
    text: k.string().nullable(),
    size: k.number().positive().nullable(),
    mode: k.enum(['a', 'b']).nullable(),
    either: k.union([k.string(), k.number(), k.null()]),
    nothing: k.null(),
    tree: Tree.nullable(),
  };
  const values = [null, 'a', 'c', 0, 1, { next: null }, { next: { next: 1 } }];
  for (const schema of Object.values(fields)) {
    const back = fromJsonSchema(toJsonSchema(schema, { target: 'openapi-3.0' }), { dialect: 'openapi-3.0' });
    expect(accepted(back, values)).toEqual(accepted(schema, values));
  }
});

test('a description names its own dialect, which the files that it refers to share', () => {
  const schemas = {
    Pet: { properties: { name: ref('Name'), age: { $ref: 'age.yaml' } } },
    Name: { type: 'string', nullable: true },
  };
  const documents = { 'age.yaml': { type: 'integer', nullable: true } };
  const takesNull = (openapi, dialect) =>
    accepted(named(description(openapi, schemas), 'Pet', { documents, dialect }), [{ name: null }, { age: null }])
      .length;
  expect([takesNull('3.0.3'), takesNull(3), takesNull('3.1.0'), takesNull('3.0.3', 'draft-07')]).toEqual([2, 2, 0, 0]);
});

test('a whole description is no schema, but may refer to one of its own', () => {
  const api = description('3.0.0', { Id: { type: 'integer' }, Broken: { type: 'file' } });
  expect(() => fromJsonSchema(api, { dialect: 'openapi-3.0' })).toThrow('is not a schema');
  expect(accepted(fromJsonSchema({ ...api, ...ref('Id') }), [1, 'a'])).toEqual([1]);
  expect(() => named(api, 'Broken')).toThrow('at api.yaml#/components/schemas/Broken/type:');
});

test('the schemas of a 3.1 description have identifiers, and the dialect that it names', () => {
  const api = description('3.1.0', {
    Pair: { prefixItems: [{ $ref: '#text' }, { $ref: 'https://a.example/count' }] },
    Text: { $anchor: 'text', type: 'string' },
    Count: { $id: 'https://a.example/count', $ref: '#/$defs/whole', $defs: { whole: { type: 'integer' } } },
  });
  expect(faults(named(api, 'Pair'), [1, 'a'])).toEqual(['[0]: invalid_type', '[1]: invalid_type']);
  expect(accepted(named(api, 'Count'), [1, 'a'])).toEqual([1]);
  const speaking = (jsonSchemaDialect) =>
    named(description('3.1.0', { A: { prefixItems: [false] } }, { jsonSchemaDialect }), 'A').is([1]);
  const dialects = ['https://spec.openapis.org/oas/3.1/dialect/base', 'http://json-schema.org/draft-07/schema#'];
  expect(dialects.map(speaking)).toEqual([false, true]);
});

const pets = (discriminator, more) => {
  const pet = (size) => ({ type: 'object', properties: { [size]: { type: 'integer' } }, required: [size] });
  const Pet = { oneOf: [ref('Cat'), ref('Dog')], discriminator };
  return named(description('3.0.3', { Pet, Cat: pet('lives'), Dog: pet('tricks'), ...more }), 'Pet');
};

test.each([
  [undefined, 'Cat', 'Dog'],
  [{ cat: 'Cat' }, 'cat', 'Dog'],
  [{ cat: '#/components/schemas/Cat', 1: 'api.yaml#/components/schemas/Dog', fish: 'missing.yaml' }, 'cat', 1],
])('a discriminator with the mapping %j picks the branch whose issues are reported', (mapping, cat, dog) => {
  const schema = pets({ propertyName: 'kind', mapping });
  const inputs = [{ kind: cat, tricks: 'x' }, { kind: dog, lives: 'x' }, { kind: 'fish' }, {}, 1];
  expect(inputs.map((input) => faults(schema, input))).toEqual([
    ['lives: required'],
    ['tricks: required'],
    ['kind: invalid_value'],
    ['kind: required'],
    ['no_match'],
  ]);
});

test('a discriminator changes no verdict, and yields to the tags that branches list', () => {
  const schema = pets({ propertyName: 'kind' });
  expect(faults(schema, { kind: 'Cat', tricks: 1 })).toEqual([]);
  expect(faults(schema, { kind: 'Cat', lives: 1, tricks: 1 })).toEqual(['ambiguous']);
  const tagged = (kind, size) => ({ properties: { kind: { enum: [kind] } }, required: [size] });
  const listing = pets({ propertyName: 'kind' }, { Cat: tagged('cat', 'lives'), Dog: tagged('dog', 'tricks') });
  expect(faults(listing, { kind: 'dog' })).toEqual(['tricks: required']);
  expect(faults(pets('kind'), { lives: 1 })).toEqual([]);
});

test('no whole description is a schema, however it is reached', () => {
  const Id = { type: 'integer', minimum: 0, exclusiveMinimum: true };
  const swagger = { swagger: '2.0', info: {}, paths: {}, definitions: { Id } };
  expect(() => fromJsonSchema(swagger)).toThrow("$ref: '#/definitions/Pet'");
  expect(() => fromJsonSchema(description('3.1.0', {}))).toThrow('is not a schema');
  expect(() => fromJsonSchema({ $ref: 'api' }, { documents: { api: swagger } })).toThrow('is not a schema');
  expect([0, 1].map(fromJsonSchema({ ...swagger, $ref: '#/definitions/Id' }).is)).toEqual([false, true]);
});

test('$self is the address of a description, and the base of its references', () => {
  const api = description('3.2.0', { Id: { $ref: 'id.json' } }, { $self: 'https://example.com/v1/api' });
  const documents = { 'local.yaml': api, 'https://example.com/v1/id.json': { type: 'integer' } };
  const pointer = '#/components/schemas/Id';
  for (const root of [{ $ref: `local.yaml${pointer}` }, { $ref: api.$self + pointer }, { ...api, $ref: pointer }])
    expect([1, 'a'].map(fromJsonSchema(root, { documents }).is)).toEqual([true, false]);
});

test.each(['draft-2020-12', 'openapi-3.0', 'openapi-3.1'])('a discriminator is exported again, for %s', (target) => {
  const Pet = { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind', mapping: { cat: 'Cat' } } };
  const api = description('3.0.3', { Pet, Cat: { required: ['lives'] }, Dog: { required: ['tricks'] } });
  expect(toJsonSchemas({ Pet: named(api, 'Pet') }, { target })).toEqual({
    ...api.components.schemas,
    Pet: { ...Pet, discriminator: { propertyName: 'kind', mapping: { cat: ref('Cat').$ref, Dog: ref('Dog').$ref } } },
  });
});

test('direction applies readOnly and writeOnly, also through references and allOf', () => {
  const api = description('3.0.3', {
    Id: { type: 'integer', readOnly: true },
    Stored: { required: ['id'] },
    User: {
      allOf: [ref('Stored'), { properties: { id: ref('Id'), password: { writeOnly: true } } }],
      properties: { friends: { items: ref('User') }, team: ref('Stored') },
      required: ['password'],
    },
  });
  const inputs = [{ password: '' }, { id: 1 }, { id: 1, password: '' }, { password: '', friends: [{ password: '' }] }];
  const user = (direction) => named(api, 'User', { direction });
  expect(inputs.map(user('request').is)).toEqual([true, false, false, true]);
  expect(inputs.map(user('response').is)).toEqual([false, true, false, false]);
  expect(inputs.map(user(undefined).is)).toEqual([false, false, true, false]);
  expect(user('request').validate({ id: 1, password: '', team: {} }).issues).toMatchObject([
    { code: 'required', path: ['team', 'id'] },
    { code: 'unknown_key', path: ['id'], message: expect.stringContaining('read-only') },
  ]);
  expect(() => user('both')).toThrow('direction');
});
