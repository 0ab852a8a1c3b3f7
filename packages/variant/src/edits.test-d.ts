import { Field, MapSchema } from '@kit/class';
import * as k from '@kit/fluent';
import * as s from '@kit/sugar';
import { tagged, variant, type CaseType, type InferInput, type TaggedSchema } from '@kit/variant';
import { expectTypeOf, test } from 'vitest';

class Rename extends MapSchema {
  newName = Field.string({ key: 'new_name' });
}

const Event = tagged('type', {
  add: k.object({ id: k.number(), at: k.object({ x: k.number() }) }),
  rename: new Rename(),
});
type Add = { type: 'add'; id: number; at: { x: number } };

test('optional, nullable and metadata', () => {
  const Adding = Event.describe('A change').extract(['add']);
  expectTypeOf(k.object({ a: Adding.optional().nullable() }).parse(0)).toEqualTypeOf<{ a?: Add | null | undefined }>();
});

test('a case has the methods of its flavour', () => {
  expectTypeOf(Event.cases.add.omit(['at']).parse(0)).toEqualTypeOf<{ type: 'add'; id: number }>();
  expectTypeOf(Event.cases.add).toExtend<k.Schema<Add>>();
  expectTypeOf(Event.pick([]).cases.add.array().parse(0)).toEqualTypeOf<{ type: 'add' }[]>();
  const one = s.shape({ n: s.isEq(1) });
  expectTypeOf(tagged('n', [one]).cases[1]).toEqualTypeOf(one);
});

test('the edits keep the tag', () => {
  const Names = Event.pick(['newName']);
  expectTypeOf(Names.parse(0)).toEqualTypeOf<{ type: 'add' } | { type: 'rename'; newName: string }>();
  expectTypeOf<InferInput<typeof Names>>().toEqualTypeOf<{ type: 'add' } | { type: 'rename'; new_name: string }>();
  expectTypeOf(Event.omit(['at']).partial().make.add()).toEqualTypeOf<{ type: 'add'; id?: number | undefined }>();
  expectTypeOf(
    Event.partial()
      .required()
      .make.add({ id: 1, at: { x: 1 } }),
  ).toEqualTypeOf<Add>();
  expectTypeOf(Event.omit(['id']).deepPartial().make.add()).toEqualTypeOf<{
    type: 'add';
    at?: { x?: number | undefined } | undefined;
  }>();
  // @ts-expect-error the tag stays
  Event.omit(['type']);
  // @ts-expect-error no branch has it
  Event.pick(['age']);
});

test('a union may be annotated without its branches', () => {
  const Adding: TaggedSchema<'type', CaseType<'add', Add, Add>> = Event.extract(['add']);
  const Listed: TaggedSchema<'n', CaseType<1, { n: 1 }, { n: 1 }>> = tagged('n', [k.object({ n: k.literal(1) })]);
  expectTypeOf(Adding.cases.add).toEqualTypeOf<k.Schema<Add>>();
  expectTypeOf(Listed.tags).toEqualTypeOf<1[]>();
});

test('a variant needs no name', () => {
  expectTypeOf(variant({ guard: k.string(), schema: k.string() })).toEqualTypeOf<k.Schema<string>>();
});
