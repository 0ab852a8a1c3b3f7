import { documentSource, FLAVOURS } from '@kit/codegen/internal';
import { expect, test } from 'vitest';
import { load } from '../testing/load.js';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties, more) => ({ type: 'object', properties, ...more });
const kind = (name) => object({ kind: { enum: [name] } }, { required: ['kind'] });

const PETS = {
  openapi: '3.0.3',
  components: {
    schemas: {
      Pet: object(
        {
          name: { type: 'string', minLength: 1 },
          owner: object(
            { email: { type: 'string', format: 'email', description: 'Where to write.' } },
            { nullable: true },
          ),
          status: ref('pet-status'),
        },
        { description: 'An animal.', required: ['name'] },
      ),
      'pet-status': { type: 'string', enum: ['available', 'sold'], default: 'available' },
      Cat: { allOf: [ref('Pet'), kind('cat')] },
      Dog: { allOf: [ref('Pet'), kind('dog')] },
      Animal: { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } },
      Category: object({ children: { type: 'array', items: ref('Category') } }, { additionalProperties: false }),
    },
  },
};

test.each(FLAVOURS)('an OpenAPI description, in %s', (flavour) => {
  const source = documentSource(PETS, { flavour });
  expect(source).toMatchSnapshot();
  const { Animal, default: root } = load(source);
  expect(
    [{ name: 'Tom', kind: 'cat' }, { kind: 'cat' }, { name: 'Tom', kind: 'cow' }].map((pet) => Animal.is(pet)),
  ).toEqual([true, false, false]);
  expect(root).toBeUndefined();
});

test('each definition is an export, and the root the default one', () => {
  const $defs = { pet: { type: 'string' }, Pet: { type: 'number' }, Date: true, '1/a~': false, '': {} };
  const loaded = load(documentSource({ $ref: '#/$defs/pet', $defs }, { name: 'pet' }));
  expect(Object.keys(loaded).sort()).toEqual(['Date', 'Pet', 'Pet2', 'PetRoot', 'Schema', 'Schema1A', 'default']);
  expect([loaded.Pet.is(1), loaded.Pet2.is('a'), loaded.default.is('a'), loaded.default.is(1)]).toEqual([
    true,
    true,
    true,
    false,
  ]);
});

test('a closed object stays closed beside another', () => {
  const closed = object({ a: {} }, { additionalProperties: false });
  const both = { allOf: [{ $ref: '#/$defs/closed' }, object({ b: {} })] };
  const schema = load(documentSource({ anyOf: [{ type: 'null' }, both], $defs: { closed } })).default;
  expect([{ a: 1 }, { b: 1 }].map((value) => schema.is(value))).toEqual([true, false]);
});

test('a description cannot end its comment', () => {
  const source = documentSource(object({ a: {} }, { description: '*/ throw 1; /*\n\u2028throw 2;' }), {
    flavour: 'class',
  });
  expect(load(source).default.is({})).toBe(true);
});

test('a broken definition is left out if the root does not need it', () => {
  const $defs = { Good: { type: 'string' }, Bad: { type: 'text' } };
  const skipped = [];
  const source = documentSource({ type: 'null', $defs }, { skip: (name) => skipped.push(name) });
  expect([skipped, Object.keys(load(source)).sort()]).toEqual([['Bad'], ['Good', 'Schema', 'default']]);
  expect(() => documentSource({ $ref: '#/$defs/Bad', $defs })).toThrow('Invalid JSON Schema at #/$defs/Bad/type');
});

test("Swagger 2.0's definitions are read", () => {
  const { Id } = load(
    documentSource({ swagger: '2.0', definitions: { Id: { type: 'integer', minimum: 0, exclusiveMinimum: true } } }),
  );
  expect([0, 1].map((id) => Id.is(id))).toEqual([false, true]);
});
