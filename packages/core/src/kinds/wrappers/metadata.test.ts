import { Field, MapSchema } from '@kit/class';
import { inspect } from '@kit/core';
import * as k from '@kit/fluent';
import { toJsonSchema } from '@kit/json-schema';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { expect, test } from 'vitest';

const label = 'Your name';
const messages = { required: '{name}?', too_small: (_, name) => `${name}!`, invalid_type: '{name}.' };
const said = (schema, input) => schema.validate(input, { messages }).issues.map(({ message }) => message);

class Person extends MapSchema {
  name = Field.string({ min: 2, meta: { label } });
}

test.each([
  k.object({ name: k.string().meta({ label }).trim().min(2) }),
  k.object({ name: k.string().min(2).meta({ label }) }).pick(['name']),
  s.shape({ name: s.isString().meta({ label }).and(s.hasLength(2)) }),
  r.object({ name: r.string([r.meta({ label }), r.minLength(2)]) }),
  new Person(),
])('a label is the name of its field in %s', (schema) => {
  expect([{}, { name: 'a' }].flatMap((input) => said(schema, input))).toEqual(['Your name?', 'Your name!']);
  expect(inspect(schema).fields[0].value.meta).toEqual({ label });
  expect(toJsonSchema(schema, { unrepresentable: 'any' }).required).toEqual(['name']);
});

test("it names a list's items, but not an object's fields", () => {
  const Form = k.object({
    tags: k.array(k.string('{name} must be text')).meta({ label: 'Tags' }),
    home: k.object({ city: k.string() }).meta({ label: 'Home' }),
  });
  expect(said(Form, { tags: [1], home: {} })).toEqual(['Tags must be text', 'city?']);
});
