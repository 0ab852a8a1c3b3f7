import { Field, MapSchema } from '@kit/class';
import { inspect, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import * as s from '@kit/sugar';
import { accepted, faults } from '@kit/testing';
import { tagged } from '@kit/variant';
import { expect, test } from 'vitest';
import * as z from 'zod';

class Rename extends MapSchema {
  id = Field.number();
  newName = Field.string({ key: 'new_name' });
}

const id = k.number();
const Event = tagged('type', {
  add: k.object({ id, at: k.object({ x: k.number() }) }),
  drop: s.shape({ id: s.isInt() }),
  rename: new Rename(),
});

test('a union may be optional or nullable', () => {
  const inputs = [undefined, null, { type: 'drop', id: 1 }, {}];
  expect(accepted(Event.optional(), inputs)).toEqual([undefined, inputs[2]]);
  expect(accepted(Event.nullable().optional(), inputs)).toEqual(inputs.slice(0, 3));
  expect(inspect(Event.nullable().describe('Last')).meta).toEqual({ description: 'Last' });
});

test('metadata keeps the methods, and a derived union has all of it but the id', () => {
  const Named = Event.meta({ id: 'Event' }).describe('A change');
  expect(inspect(Named).meta).toEqual({ id: 'Event', description: 'A change' });
  for (const derived of [Named.exclude(['add']), Named.omit(['id']), Named.extend({ none: k.object({}) })])
    expect(inspect(derived).meta).toEqual({ description: 'A change' });
});

test('a case has the methods of its flavour, and its tag', () => {
  const { add, drop } = Event.cases;
  expect(Object.keys(add.shape)).toEqual(['type', 'id', 'at']);
  expect(add.shape.id).toBe(id);
  expect(faults(add.omit(['at']).strict(), { type: 'drop', id: 1, x: 1 })).toEqual([
    'type: invalid_value',
    'x: unknown_key',
  ]);
  expect(accepted(drop.xor(s.isString()), ['a', { id: 1 }, { type: 'drop', id: 1 }])).toHaveLength(2);
  const [one, many] = [k.object({ n: k.literal(1) }), k.object({ n: k.enum([2, 3]) })];
  const { cases } = tagged('n', [one, many]);
  expect(cases[1]).toBe(one);
  expect(accepted(cases[2].strict(), [{ n: 2 }, { n: 3 }])).toEqual([{ n: 2 }]);
});

test('pick and omit keep the tag, and take a key that only some branches have', () => {
  const input = { type: 'rename', id: 1, new_name: 'a' };
  expect(Event.pick(['newName']).parse(input)).toEqual({ type: 'rename', newName: 'a' });
  expect(Event.pick(['newName']).make.add()).toEqual({ type: 'add' });
  expect(Event.omit(['id']).cases.drop.parse({ type: 'drop', id: 1 })).toEqual({ type: 'drop' });
});

test('partial, deepPartial and required leave the tag alone', () => {
  for (const Patch of [Event.partial(), Event.deepPartial()])
    expect([faults(Patch, {}), faults(Patch, { type: 'add' })]).toEqual([['type: required'], []]);
  const input = { type: 'add', at: {} };
  expect([faults(Event.partial(), input), faults(Event.deepPartial(), input)]).toEqual([['at.x: required'], []]);
  expect(faults(Event.partial().required(['id']), { type: 'add' })).toEqual(['id: required']);
  const Defaulted = tagged('t', [k.object({ t: k.literal('a').default('a'), n: k.number() })]);
  expect(Defaulted.deepPartial().required().parse({ n: 1 })).toEqual({ t: 'a', n: 1 });
});

test('a branch may have several tags, recur, or not be defined yet', () => {
  const Listed = tagged('t', [k.lazy(() => Later)]).omit(['a']);
  const Named = tagged('t', { x: k.lazy(() => Later) }).partial();
  const Later = k.object({ t: k.enum(['x', 'y']), a: k.number() });
  expect([Listed.make.y(), Named.make.x()]).toEqual([{ t: 'y' }, { t: 'x' }]);
  const Tree = tagged('t', {
    leaf: k.object({ n: k.number() }),
    box: k.lazy(() => k.object({ n: k.number(), item: Tree })),
  });
  expect(faults(Tree.omit(['n']), { t: 'box', item: { t: 'leaf' } })).toEqual(['item.n: required']);
  expect(faults(Tree.deepPartial(), { t: 'box', item: { t: 'leaf' } })).toEqual([]);
});

test('a senseless edit is refused', () => {
  expect(() => Event.omit(['type'])).toThrow(/The tag "type" stays/);
  expect(() => Event.partial(['type'])).toThrow(/The tag "type" stays/);
  expect(() => Event.pick(['idd'])).toThrow(/no key "idd"/);
  expect(() => Event.omit()).toThrow(SchemaError);
  expect(() => tagged('t', { a: z.object({ n: z.number() }) }).pick([])).toThrow(/another library/);
});
