import { Field, MapSchema } from '@kit/class';
import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import { faults } from '@kit/testing';
import { expect, test } from 'vitest';

const User = k.object({ id: k.integer(), name: k.string(), role: k.string().default('user') });
const ada = { id: 1, name: 'Ada', role: 'admin' };

test('pick, omit and extend give new schemas', () => {
  expect(User.pick(['name']).parse(ada)).toEqual({ name: 'Ada' });
  expect(User.omit(['name']).parse(ada)).toEqual({ id: 1, role: 'admin' });
  expect(faults(User.extend({ id: k.string(), age: k.number() }), ada)).toEqual(['id: invalid_type', 'age: required']);
  expect(User.parse(ada)).toEqual(ada);
  expect(User.keyof().values).toEqual(['id', 'name', 'role']);
});

test.each(['pick', 'omit', 'partial', 'required'])('%s refuses a key that the object lacks', (method) => {
  expect(() => User[method](['toString'])).toThrow(SchemaError);
  expect(() => User[method]({ id: true })).toThrow(SchemaError);
});

test('derived objects keep the policy for unknown keys, and merge takes that of its argument', () => {
  expect(faults(User.strict().omit(['id']), ada)).toEqual(['id: unknown_key']);
  expect(
    User.strict()
      .merge(k.object({}).loose())
      .parse({ ...ada, z: 1 }),
  ).toEqual({ ...ada, z: 1 });
});

test('merge keeps the refinements of both', () => {
  const failing = (code) => k.object({}).refine(() => false, { code });
  expect(faults(failing('left').merge(failing('right')), {})).toEqual(['left', 'right']);
});

test('partial does not apply defaults', () => {
  expect(User.partial().parse({})).toStrictEqual({});
  expect(faults(User.partial(['id']), {})).toEqual(['name: required']);
});

test('required undoes optional and defaults, and keeps null', () => {
  const schema = k.object({
    a: k.string().optional(),
    b: k.string().default(''),
    c: k.string().nullish(),
    d: k.unknown(),
  });
  expect(faults(schema.required(), {})).toEqual(['a: required', 'b: required', 'c: required', 'd: required']);
  expect(faults(schema.required(['c']), { c: null })).toEqual([]);
});

test('deepPartial reaches objects in every container, and still checks what is there', () => {
  const schema = k
    .object({
      one: User,
      list: k.array(User),
      pair: k.tuple([User]),
      byName: k.record(k.string(), User),
      map: k.map(k.string(), User),
      set: k.set(User),
      either: User.or(k.null()),
    })
    .deepPartial();
  const input = {
    one: {},
    list: [{}],
    pair: [{}],
    byName: { a: {} },
    map: new Map([['a', {}]]),
    set: new Set([{}]),
    either: {},
  };
  expect(schema.parse(input)).toStrictEqual(input);
  expect(faults(schema, { byName: { a: undefined }, list: [{ id: '' }] })).toEqual([
    'list[0].id: invalid_type',
    'byName.a: required',
  ]);
});

test('deepPartial follows recursion, and stops at a transform', () => {
  const Tree = k.object({ name: k.string(), children: k.array(k.lazy(() => Tree)) });
  expect(faults(Tree.deepPartial(), { children: [{ children: [{}] }] })).toEqual([]);
  const schema = k.object({ user: User.transform((user) => user.name.length) });
  expect(faults(schema.deepPartial(), { user: { id: 1 } })).toEqual(['user.name: required']);
});

test('a refinement that may read a missing key stops pick, omit and partial', () => {
  const refined = User.refine((user) => user.name.length > 0);
  for (const derive of [
    () => refined.pick(['id']),
    () => refined.omit(['id']),
    () => refined.partial(),
    () => refined.deepPartial(),
  ])
    expect(derive).toThrow(SchemaError);
  expect(faults(refined.extend({}), { ...ada, name: '' })).toEqual(['custom']);
});

test('a refinement with `on` stays or goes with its keys', () => {
  const refined = User.refine((user) => user.name.length > 0, { on: ['name'] });
  expect(faults(refined.pick(['name']), { name: '' })).toEqual(['custom']);
  expect(faults(refined.omit(['name']), { id: 1 })).toEqual([]);
  expect(() => refined.partial(['name'])).toThrow(SchemaError);
});

test("another flavour's check of a key goes with that key", () => {
  const Ruled = r.object({ c: r.any() }, [r.conditionalField('c', () => k.string(), { on: [] }), r.hasKeys(['c'])]);
  const Both = k.object({ a: k.number() }).extend(Ruled);
  expect([Both, Both.omit(['c'])].map(({ is }) => is({ a: 1 }))).toEqual([false, true]);
});

test('a field that a check reads cannot get another key', () => {
  class Renamed extends MapSchema {
    name = Field.string({ key: 'user_name' });
  }
  const Named = k.object({ name: k.string() }).refine(({ name }) => name.trim() !== '', { on: ['name'] });
  expect(() => Named.extend(new Renamed())).toThrow('would be renamed');
});
