import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import { accepted, faults } from '@kit/testing';
import { expect, test } from 'vitest';

const User = k.object({ id: k.integer(), name: k.string().default('Ada'), home: k.object({ city: k.string() }) });
const user = { id: 1, name: 'Bo', home: { city: 'Oslo' } };

test('pick and omit choose keys', () => {
  expect(r.pick(User, ['id']).parse(user)).toEqual({ id: 1 });
  expect(r.omit(User, ['id', 'home']).parse(user)).toEqual({ name: 'Bo' });
  expect(() => r.pick(User, ['nope'])).toThrow(SchemaError);
  expect(() => r.pick(k.string(), [])).toThrow(SchemaError);
});

test('partial, deepPartial and required change which keys are needed', () => {
  expect(r.partial(User).parse({})).toEqual({});
  expect(faults(r.partial(User, ['id']), {})).toEqual(['home: required']);
  expect(faults(r.partial(User), { home: {} })).toEqual(['home.city: required']);
  expect(r.deepPartial(User).parse({ home: {} })).toEqual({ home: {} });
  expect(faults(r.required(r.partial(User), ['name']), {})).toEqual(['name: required']);
});

test('extend takes fields or an object, and replaces a field of the same name', () => {
  for (const more of [{ id: k.string() }, k.object({ id: k.string() })])
    expect(r.extend(User, more).parse({ ...user, id: 'a' })).toEqual({ ...user, id: 'a' });
});

test('an edit applies to each branch of a union', () => {
  const either = k.union([User, k.object({ id: k.integer(), bot: k.boolean() })]);
  expect(r.omit(either, ['id']).parse({ id: 1, bot: true })).toEqual({ bot: true });
  expect(accepted(r.keyOf(either), ['id', 'bot', 'home', 'city'])).toEqual(['id', 'bot', 'home']);
});
