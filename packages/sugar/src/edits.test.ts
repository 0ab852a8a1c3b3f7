import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import * as s from '@kit/sugar';
import { accepted, faults } from '@kit/testing';
import { expect, test } from 'vitest';

const User = k.object({ id: k.integer(), name: k.string().default('Ada'), home: k.object({ city: k.string() }) });
const user = { id: 1, name: 'Bo', home: { city: 'Oslo' } };

test('pick and omit choose keys', () => {
  expect(s.pick(User, ['id']).parse(user)).toEqual({ id: 1 });
  expect(s.omit(User, ['id', 'home']).parse(user)).toEqual({ name: 'Bo' });
  expect(() => s.pick(User, ['nope'])).toThrow(SchemaError);
  expect(() => s.pick(k.string(), [])).toThrow(SchemaError);
});

test('partial, deepPartial and required change which keys are needed', () => {
  expect(s.partial(User).parse({})).toEqual({});
  expect(faults(s.partial(User, ['id']), {})).toEqual(['home: required']);
  expect(faults(s.partial(User), { home: {} })).toEqual(['home.city: required']);
  expect(s.deepPartial(User).parse({ home: {} })).toEqual({ home: {} });
  expect(faults(s.required(s.partial(User), ['name']), {})).toEqual(['name: required']);
});

test('extend takes fields or an object, and replaces a field of the same name', () => {
  for (const more of [{ id: k.string() }, k.object({ id: k.string() })])
    expect(s.extend(User, more).parse({ ...user, id: 'a' })).toEqual({ ...user, id: 'a' });
});

test('an edit applies to each branch of a union', () => {
  const either = k.union([User, k.object({ id: k.integer(), bot: k.boolean() })]);
  expect(s.omit(either, ['id']).parse({ id: 1, bot: true })).toEqual({ bot: true });
  expect(accepted(s.isKeyOf(either), ['id', 'bot', 'home', 'city'])).toEqual(['id', 'bot', 'home']);
});
