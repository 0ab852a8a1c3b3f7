import { Field, MapSchema } from '@kit/class';
import { inspect, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { accepted, faults } from '@kit/testing';
import { expect, test } from 'vitest';
import * as z from 'zod';

class User extends MapSchema {
  id = Field.integer();
  userName = Field.string({ key: 'user_name' });
}

test('from gives the methods of the output type', () => {
  expect(faults(k.from(s.isString()).min(4).email(), 'a')).toEqual(['too_small', 'invalid_format']);
  expect(inspect(k.from(r.string()).min(2)).checks).toEqual(inspect(k.string().min(2)).checks);
  expect(accepted(k.from(r.integer()).min(2), [1, 2, '2'])).toEqual([2]);
  expect(accepted(k.from(r.list(r.string())).max(1), [['a'], ['a', 'b']])).toEqual([['a']]);
  expect(accepted(k.from(s.isBool()).isTrue(), [true, false])).toEqual([true]);
  expect(k.from(r.string()).toInt().positive().parse('2')).toBe(2);
  expect(accepted(k.from(k.string().pipe(k.string().toInt())).min(5), ['4', '5'])).toEqual(['5']);
  const Point = k.object({ x: k.number() });
  expect(k.from(Point)).toBe(Point);
  expect(() => k.from({})).toThrow(SchemaError);
});

test('where Kit cannot see the type, the value decides what a check means', () => {
  const cases = [
    [k.from(z.string()).min(2).startsWith('a'), 'ab', 'a'],
    [k.from(z.number()).min(-1), -1, -2],
    [k.from(z.bigint()).min(2n), 2n, 1n],
    [k.from(z.date()).min(new Date(5)), new Date(5), new Date(4)],
    [k.from(z.set(z.number())).min(1), new Set([1]), new Set()],
    [k.from(k.string().transform((text) => text.split(','))).length(2), 'a,b', 'a'],
    [k.from(k.lazy(() => k.string())).nonEmpty(), 'a', ''],
  ];
  for (const [schema, good, bad] of cases)
    expect([schema.is(good), faults(schema, bad)]).toEqual([true, ['too_small']]);
  expect(() => k.from(z.string()).min('a')).toThrow(SchemaError);
});

test('an adopted object has the edits, by the names of its output', () => {
  const user = k.from(new User());
  expect(user.pick(['userName']).parse({ id: 1, user_name: 'a' })).toEqual({ userName: 'a' });
  expect(user.omit(['id']).partial().parse({})).toEqual({});
  expect(faults(user.deepPartial().required(['id']).strict(), { x: 1 })).toEqual(['id: required', 'x: unknown_key']);
  expect(user.pick(['id']).loose().parse({ id: 1, x: 2 })).toEqual({ id: 1, x: 2 });
  expect(user.keyof().values).toEqual(['id', 'userName']);
  expect(accepted(user.shape.userName, ['a', 1])).toEqual(['a']);
  expect(faults(user.pick([]).merge(k.object({ a: k.null() }).strict()), { b: 1 })).toEqual([
    'a: required',
    'b: unknown_key',
  ]);
  expect(Object.isFrozen(k.from(k.object({}).readonly()).strict().parse({}))).toBe(true);
  for (const edit of ['partial', 'strict']) expect(() => k.from(z.object({}))[edit]()).toThrow(/another library/);
});

test('a lazy schema is adopted before what it names is defined', () => {
  const Early = k.from(k.lazy(() => Later));
  const Picked = Early.pick(['a']).strict();
  const Later = k.object({ a: k.null(), b: k.null() });
  expect(faults(Picked, { a: null, b: null })).toEqual(['b: unknown_key']);
});

test('extend and merge take an object of any flavour', () => {
  const note = k.string();
  const Base = k.object({ note, id: k.string() }).strict();
  const input = { note: '', id: 1, user_name: 'a' };
  expect(Base.extend(new User()).parse(input)).toEqual({ note: '', id: 1, userName: 'a' });
  expect(Base.extend(new User()).pick(['userName']).parse({ user_name: 'a' })).toEqual({ userName: 'a' });
  expect(Base.extend(new User()).shape.note).toBe(note);
  for (const other of [s.shape({ id: s.isInt() }), r.object({ id: r.integer() })])
    expect([faults(Base.extend(other), input), faults(Base.merge(other), input)]).toEqual([
      ['user_name: unknown_key'],
      [],
    ]);
  const Positive = k.object({ id: k.number() }).refine(({ id }) => id > 0);
  expect(faults(Base.extend(Positive), { note: '', id: 0 })).toEqual(['custom']);
  for (const other of [z.object({}), k.string()]) expect(() => Base.merge(other)).toThrow(/with and/);
});

test('a union has the edits', () => {
  const Pet = k.from(
    k.union([
      k.object({ kind: k.literal('cat'), id: k.number(), lives: k.number() }),
      s.shape({ kind: s.isEq('dog'), id: s.isInt(), owner: s.shape({ name: s.isString() }) }),
      k.null(),
    ]),
  );
  expect(Pet.omit(['id']).parse({ kind: 'cat', id: 1, lives: 9 })).toEqual({ kind: 'cat', lives: 9 });
  expect([{ kind: 'dog', id: 1 }, null].map(Pet.pick(['kind', 'lives']).parse)).toEqual([{ kind: 'dog' }, null]);
  expect(Pet.deepPartial().parse({ owner: {} })).toEqual({ owner: {} });
  expect(faults(Pet.partial(['id', 'lives']).required(['id']), { kind: 'cat' })).toEqual(['id: required']);
  expect(faults(Pet.pick(['kind']).extend({ age: k.number() }), { kind: 'dog' })).toEqual(['age: required']);
  expect(() => Pet.pick(['nope'])).toThrow(SchemaError);
});
