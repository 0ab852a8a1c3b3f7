import { Check, Field, MapSchema } from '@kit/class';
import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { isString, shape } from '@kit/sugar';
import { faults } from '@kit/testing';
import { expect, test } from 'vitest';

class Address extends MapSchema {
  city = Field.string();
}

class User extends MapSchema {
  static options = { unknownKeys: 'strict' };
  id = Field.integer();
  name = Field.string({ key: 'user_name' });
  role = Field.enum(['member', 'admin'], { default: 'member' });
  address = new Field(Address, { optional: true });
}

test('edits name properties, and keep keys and options', () => {
  expect(User.pick(['name']).parse({ user_name: 'Ann' })).toEqual({ name: 'Ann' });
  expect(faults(User.omit(['id']), { id: 1 })).toEqual(['user_name: required', 'id: unknown_key']);
  expect(User.omit(['id']).partial().parse({})).toEqual({});
  expect(faults(User.partial(['name']), { address: {} })).toEqual(['id: required', 'address.city: required']);
  expect(User.deepPartial().parse({ address: {} })).toEqual({ address: {} });
  expect(faults(User.required(['role']), { id: 1, user_name: '' })).toEqual(['role: required']);
  expect(() => User.pick(['user_name'])).toThrow(/no key "user_name".*name/);
});

test('an edited class takes fields, checks and options', () => {
  class SignUp extends User.pick(['id', 'name']) {
    static options = { unknownKeys: 'loose' };
    id = Field.string({ key: 'ID' });
    password = Field.string();
    differs = new Check(({ name, password }) => name !== password, { on: ['name', 'password'], path: ['name'] });
  }
  expect(SignUp.parse({ ID: 'a', user_name: 'b', password: 'c', more: 1 })).toEqual({
    id: 'a',
    name: 'b',
    password: 'c',
    more: 1,
  });
  expect(faults(new SignUp(), { user_name: 'b', password: 'b' })).toEqual(['ID: required', 'user_name: custom']);
  expect(SignUp.pick(['name']).is({ user_name: 'b' })).toBe(true);
});

test('from adopts any schema, and any field', () => {
  class Named extends MapSchema.from(shape({ name: isString() })) {
    age = Field.integer();
  }
  expect(faults(Named, {})).toEqual(['name: required', 'age: required']);
  class Either extends MapSchema.from(k.union([k.object({ a: k.string() }), k.object({ b: k.string() })])) {
    id = Field.integer();
  }
  expect(Either.parse({ b: '', id: 1 })).toEqual({ b: '', id: 1 });
  expect(faults(MapSchema.from(Field.list(Address, { max: 1 })), [{}])).toEqual(['[0].city: required']);
});

test('a class may hold an edit of itself', () => {
  class Post extends MapSchema {
    title = Field.string();
    draft = new Field(() => Post.partial(), { optional: true });
  }
  expect(faults(Post, { title: '', draft: { draft: { title: 1 } } })).toEqual(['draft.draft.title: invalid_type']);
  class Eager extends MapSchema {
    draft = new Field(Eager.partial());
  }
  expect(faults(Eager, { draft: { draft: {} } })).toEqual([]);
  const cycle = {};
  cycle.draft = cycle;
  expect(faults(Eager, cycle)).toEqual([expect.stringMatching(/too_deep$/)]);
});

test('what cannot be built on is refused', () => {
  class Clash extends User.pick(['name']) {
    login = Field.string({ key: 'user_name' });
  }
  class NoObject extends MapSchema.from(k.string()) {
    id = Field.integer();
  }
  class Whole extends Address {
    known = new Check(({ city }) => city !== '');
  }
  const foreign = { '~standard': { version: 1, vendor: 'other', validate: (value) => ({ value }) } };
  const builds = [
    () => Clash.is({}),
    () => NoObject.is({}),
    () => Whole.partial(),
    () => MapSchema.from(foreign).pick(['a']),
    () => new (MapSchema.from(k.string()))({ unknownKeys: 'strict' }).is(''),
  ];
  for (const build of builds) expect(build).toThrow(SchemaError);
});
