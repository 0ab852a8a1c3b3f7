import * as k from '@kit/fluent';
import { faults, issuesOf } from '@kit/testing';
import { expect, test } from 'vitest';

const User = k.object({ name: k.string(), email: k.string().optional() });

test('strict reports each unknown key, with a suggestion for a near miss', () => {
  expect(issuesOf(User.strict(), { name: '', emial: '', age: 1 })).toMatchObject([
    { code: 'unknown_key', path: ['emial'], params: { key: 'emial', suggestion: 'email' } },
    { code: 'unknown_key', path: ['age'], message: 'Unknown key' },
  ]);
});

test('a key that is already there is not suggested', () => {
  expect(issuesOf(User.strict(), { name: '', nmae: '' })[0].params).toEqual({ key: 'nmae' });
});

test.each(['constructor', 'toString', '__proto__'])('an extra key %s is unknown', (key) => {
  expect(faults(User.strict(), { name: '', [key]: 1 })).toEqual([`${key}: unknown_key`]);
});

test('inherited and symbol keys are not unknown', () => {
  const input = Object.assign(Object.create({ extra: 1 }), { name: '', [Symbol()]: 1 });
  expect(faults(User.strict(), input)).toEqual([]);
  expect(Reflect.ownKeys(User.loose().parse(input))).toEqual(['name']);
});

test('loose keeps unknown keys after the declared ones, optionally under a schema', () => {
  expect(Object.keys(User.loose().parse({ z: 1, name: '' }))).toEqual(['name', 'z']);
  expect(User.loose(k.string().trim()).parse({ name: ' a', z: ' b' })).toEqual({ name: ' a', z: 'b' });
  expect(faults(User.loose(k.string()), { name: '', z: 1 })).toEqual(['z: invalid_type']);
});

test('an undeclared __proto__ is never copied', () => {
  const output = User.loose().parse(JSON.parse('{"name":"","__proto__":{"admin":true}}'));
  expect(Object.keys(output)).toEqual(['name']);
  expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
});

test('a policy applies to its own object only, and the last one wins', () => {
  expect(faults(k.object({ user: User }).strict(), { user: { name: '', z: 1 } })).toEqual([]);
  expect(User.strict().loose().parse({ name: '', z: 1 })).toEqual({ name: '', z: 1 });
});
