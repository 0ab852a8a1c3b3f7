import type { Renames } from '@kit/core';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import { expectTypeOf, test } from 'vitest';

const User = k.object({ id: k.coerce.integer(), name: k.string().optional() });
declare const Renamed: r.Schema<{ id: number; userName: string }, { id: number; user_name: string }> &
  Renames<{ userName: 'user_name' }>;

test('edits give exact types, in this flavour', () => {
  expectTypeOf(r.pick(User, ['id'])).toEqualTypeOf<r.Schema<{ id: number }, { id: string | number }>>();
  expectTypeOf(r.omit(User, ['id']).parse(0)).toEqualTypeOf<{ name?: string | undefined }>();
  expectTypeOf(r.partial(User).parse(0)).toEqualTypeOf<{ id?: number | undefined; name?: string | undefined }>();
  expectTypeOf(r.partial(User, ['name']).parse(0)).toEqualTypeOf<{ id: number; name?: string | undefined }>();
  expectTypeOf(r.required(User).parse(0)).toEqualTypeOf<{ id: number; name: string }>();
  expectTypeOf(r.deepPartial(k.object({ a: k.object({ b: k.string() }) })).parse(0)).toEqualTypeOf<{
    a?: { b?: string | undefined } | undefined;
  }>();
  expectTypeOf(r.extend(User, { name: k.boolean() }).parse(0)).toEqualTypeOf<{ id: number; name: boolean }>();
  expectTypeOf(r.extend(User, k.object({ name: k.boolean() }))).toEqualTypeOf<
    r.Schema<{ id: number; name: boolean }, { id: string | number; name: boolean }>
  >();
  expectTypeOf(r.keyOf(User).parse(0)).toEqualTypeOf<'id' | 'name'>();
  // @ts-expect-error there is no such key
  r.pick(User, ['nope']);
  // @ts-expect-error a field must be a schema
  r.extend(User, { a: 1 });
});

test('a union is edited branch by branch', () => {
  const either = k.union([User, k.object({ id: k.integer(), bot: k.boolean() })]);
  expectTypeOf(r.omit(either, ['id']).parse(0)).toEqualTypeOf<{ name?: string | undefined } | { bot: boolean }>();
});

test('renamed keys are known from one edit to the next', () => {
  const patch = r.partial(r.omit(Renamed, ['id']));
  const replaced = r.extend(Renamed, { userName: k.boolean() });
  expectTypeOf(patch['~standard'].types!.input).toEqualTypeOf<{ user_name?: string | undefined }>();
  expectTypeOf(r.omit(replaced, ['id'])['~standard'].types!.input).toEqualTypeOf<{ userName: boolean }>();
});
