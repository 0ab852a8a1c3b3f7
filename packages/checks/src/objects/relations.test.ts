import { atLeastOneOf, atMostOneOf, exactlyOneOf, requires, sameAs } from '@kit/checks';
import { Field, MapSchema } from '@kit/class';
import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import * as s from '@kit/sugar';
import { faults, issuesOf } from '@kit/testing';
import { expect, test } from 'vitest';

const maybe = k.number().nullish();
const Base = k.object({ a: maybe, b: maybe, c: maybe, other: maybe });
const KEYS = ['a', 'b', 'c'];
const INPUTS = [{}, { a: 0, b: undefined }, { a: 1, c: null }, { a: 1, b: 1, c: 1 }];
const at = (keys, code) => [...keys].map((key) => `${key}: ${code}`);

test.each([
  ['atLeastOneOf', atLeastOneOf(KEYS), [at('abc', 'required'), [], [], []]],
  ['atMostOneOf', atMostOneOf(KEYS), [[], [], at('ac', 'invalid_value'), at('abc', 'invalid_value')]],
  [
    'exactlyOneOf',
    exactlyOneOf(KEYS),
    [at('abc', 'required'), [], at('ac', 'invalid_value'), at('abc', 'invalid_value')],
  ],
  ['requires', requires('a', ['b', 'c']), [[], at('bc', 'required'), at('b', 'required'), []]],
  ['sameAs', sameAs('b', 'a'), [[], at('b', 'invalid_value'), at('b', 'invalid_value'), []]],
])('%s points at fields, and waits only for its own', (_, check, expected) => {
  for (const schema of [Base.check(check), s.shape(Base.shape).and(check)]) {
    expect(INPUTS.map((input) => faults(schema, input))).toEqual(expected);
    expect(INPUTS.map((input) => faults(schema, { ...input, other: '' }))).toEqual(
      expected.map((each) => ['other: invalid_type', ...each]),
    );
    expect(faults(schema, { a: '', c: 1 })).toEqual(['a: invalid_type']);
    expect(faults(schema, null)).toEqual(['invalid_type']);
  }
});

test('issues are nested, take a message, and stop when the run is full', () => {
  const schema = k.array(Base.check(atLeastOneOf(KEYS, 'Own')));
  expect(issuesOf(schema, [{}])[1]).toMatchObject({ path: [0, 'b'], message: 'Own', params: { keys: KEYS } });
  expect(schema.validate([{}], { abortEarly: true }).issues).toHaveLength(1);
});

test('sameAs compares content, and an inherited member is not given', () => {
  const Any = k.record(k.string(), k.unknown());
  expect(faults(Any.check(sameAs('a', 'b')), { a: [new Date(1)], b: [new Date(1)] })).toEqual([]);
  expect(faults(Any.check(atLeastOneOf(['constructor'])), {})).toEqual(['constructor: required']);
  expect(faults(Any.check(requires('a', ['toString'])), { a: 1 })).toEqual(['toString: required']);
  expect(faults(Any.check(sameAs('a', 'valueOf')), {})).toEqual([]);
});

test('senseless keys are a SchemaError', () => {
  const calls = [
    () => atLeastOneOf([]),
    () => atLeastOneOf('ab'),
    () => atMostOneOf(['a', 'a']),
    () => requires('a', 'b'),
    () => sameAs('a'),
  ];
  for (const call of calls) expect(call).toThrow(SchemaError);
});

test('a check stays when its keys become optional, and goes with a key that it reads', () => {
  const schema = Base.check(atLeastOneOf(['a', 'b']));
  expect(faults(s.partial(schema), {})).toEqual(at('ab', 'required'));
  expect(faults(schema.omit(['c']), {})).toEqual(at('ab', 'required'));
  expect(faults(schema.pick(['c']), {})).toEqual([]);
});

test("a renamed key is waited for, and its issue has the input's key", () => {
  class Passwords extends MapSchema {
    first = Field.string();
    again = Field.string({ key: 'password_again' });
  }
  const schema = s.from(new Passwords()).and(sameAs('again', 'first'));
  expect(faults(schema, { first: 'a', password_again: 'b' })).toEqual(['password_again: invalid_value']);
  expect(faults(schema, { first: 'a', password_again: 1 })).toEqual(['password_again: invalid_type']);
});

test('it stays on an object whose keys are made optional', () => {
  const schema = k
    .object({ a: k.number(), b: k.number() })
    .check(atLeastOneOf(['a', 'b']))
    .partial();
  expect([{}, { b: 1 }].map(schema.is)).toEqual([false, true]);
});

test('an edit that would leave it half its keys is refused', () => {
  const One = Base.check(atMostOneOf(KEYS));
  expect(() => One.omit(['c'])).toThrow('only some of its keys');
  expect(() => s.pick(One, ['a', 'b'])).toThrow('only some of its keys');
  expect(One.pick(['a']).is({ a: 1 })).toBe(true);
});
