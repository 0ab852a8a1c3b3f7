import { Field, MapSchema } from '@kit/class';
import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { toJsonSchemas, withJsonSchema } from '@kit/json-schema';
import { expect, test } from 'vitest';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

test('two objects that are reused under one key get a definition each', () => {
  const [place, account] = [k.object({ city: k.string() }), k.object({ iban: k.string() })];
  const written = toJsonSchemas({
    Trip: k.object({ from: place, to: place }),
    Transfer: k.object({ from: account, to: account }),
    Stay: k.object({ at: place }),
  });
  expect(written).toMatchObject({
    Trip: { properties: { from: ref('from'), to: ref('from') } },
    Transfer: { properties: { from: ref('from2'), to: ref('from2') } },
    Stay: { properties: { at: ref('from') } },
    from: { required: ['city'] },
    from2: { required: ['iban'] },
  });
});

test('a schema is referred to by its given name, which nothing else takes', () => {
  const User = k.object({ friends: k.array(k.lazy(() => User)) }).describe('A user');
  const namesake = k.object({}).meta({ id: 'User' });
  const Order = k.object({ namesake, buyer: User, seller: User.describe('Who sells'), note: k.string() });
  const written = toJsonSchemas({ Order, User, Alias: User, Text: k.string() });
  expect(Object.keys(written)).toEqual(['Order', 'User', 'Alias', 'Text', 'User2']);
  expect([written.Alias, written.Text, written.User.properties.friends.items]).toEqual([
    ref('User'),
    { type: 'string' },
    ref('User'),
  ]);
  expect(written.Order.properties).toEqual({
    namesake: ref('User2'),
    buyer: ref('User'),
    seller: { ...ref('User'), description: 'Who sells' },
    note: { type: 'string' },
  });
});

test('a class, a coerced schema and a discriminator find the names too', () => {
  class Folder extends MapSchema {
    folders = Field.list(() => new Folder());
  }
  const Role = k.enum(['a', 'b']);
  const [Cat, Dog] = ['cat', 'dog'].map((is) => k.object({ is: k.literal(is) }));
  const written = toJsonSchemas(
    { Folder: new Folder(), Query: coerce(k.object({ role: Role })), Role, Cat, Dog, Pet: k.union([Cat, Dog]) },
    { target: 'openapi-3.0', unrepresentable: 'checks', refPrefix: '#/x/' },
  );
  expect(Object.keys(written)).toHaveLength(6);
  expect([written.Folder.properties.folders.items, written.Query.properties.role]).toEqual([
    { $ref: '#/x/Folder' },
    { $ref: '#/x/Role' },
  ]);
  expect(written.Pet.discriminator.mapping).toEqual({ cat: '#/x/Cat', dog: '#/x/Dog' });
});

test('another instance of a named class is a reference to it', () => {
  class User extends MapSchema {
    name = Field.string();
  }
  class Order extends MapSchema {
    buyer = new Field(new User());
  }
  expect(toJsonSchemas({ User: new User(), Order: new Order() }).Order.properties.buyer).toEqual(ref('User'));
});

test('each schema may have its own side', () => {
  const Line = k.object({ count: k.integer().default(1) });
  const written = toJsonSchemas({ Order: k.array(Line), Line }, { io: { Order: 'output' } });
  expect([written.Order.items, written.Line.required, written.LineOutput.required]).toEqual([
    ref('LineOutput'),
    undefined,
    ['count'],
  ]);
});

test('errors say which schema or name is meant', () => {
  expect(() => toJsonSchemas({ Event: k.object({ at: k.date() }) })).toThrow(/at Event\.at\./);
  expect(() => toJsonSchemas({ 'a/b': k.string() })).toThrow(/"a\/b" may hold only/);
  expect(() => toJsonSchemas({ A: 1 })).toThrow(/schema for the key "A"/);
  expect(() => toJsonSchemas(k.string())).toThrow(/object of schemas/);
  expect(() => toJsonSchemas({ A: k.string() }, { io: { B: 'output' } })).toThrow(/"B"/);
});

const Cat = k.object({ kind: k.literal('cat') }).meta({ id: 'Cat' });
const Pet = k.union([Cat, k.object({ kind: k.literal('dog') }).meta({ id: 'Dog' })]);

test('OpenAPI 3.1 gets a discriminator, which plain JSON Schema does not', () => {
  const mapping = { cat: '#/components/schemas/Cat', dog: '#/components/schemas/Dog' };
  expect(toJsonSchemas({ Pet }, { target: 'openapi-3.1' }).Pet.discriminator).toEqual({
    propertyName: 'kind',
    mapping,
  });
  expect(toJsonSchemas({ Pet }).Pet.discriminator).toBeUndefined();
});

test('a framework can pool the OpenAPI 3.0 definitions of all its routes', () => {
  const written = (schema, io = 'input') =>
    withJsonSchema(schema)['~standard'].jsonSchema[io]({ target: 'openapi-3.0' });
  const namesOf = (schema, io) => Object.keys(written(schema, io).definitions);
  const tree = (value) => {
    const Tree = k.object({ value, children: k.array(k.lazy(() => Tree)) });
    return Tree;
  };
  const [name] = namesOf(tree(k.string()));
  expect(written(tree(k.string())).properties.children.items).toEqual({ $ref: `#/definitions/${name}` });
  expect(namesOf(tree(k.number()))).not.toContain(name);
  expect(written(Pet).discriminator.mapping).toEqual({ cat: 'Cat', dog: 'Dog' });
  const both = k.object({ cat: Cat, page: k.object({ n: k.string().toInt() }).meta({ id: 'Page' }) });
  expect([namesOf(both), namesOf(both, 'output')]).toEqual([
    ['Cat', 'Page'],
    ['Cat', 'PageOutput'],
  ]);
});
