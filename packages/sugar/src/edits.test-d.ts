import type { Renames } from '@kit/core';
import * as k from '@kit/fluent';
import * as s from '@kit/sugar';
import { expectTypeOf, test } from 'vitest';

const User = k.object({ id: k.coerce.integer(), name: k.string().optional() });
declare const Renamed: s.Schema<{ id: number; userName: string }, { id: number; user_name: string }> &
  Renames<{ userName: 'user_name' }>;

test('edits give exact types, in this flavour', () => {
  expectTypeOf(s.pick(User, ['id'])).toEqualTypeOf<s.Expression<{ id: number }, { id: string | number }>>();
  expectTypeOf(s.omit(User, ['id']).parse(0)).toEqualTypeOf<{ name?: string | undefined }>();
  expectTypeOf(s.partial(User).parse(0)).toEqualTypeOf<{ id?: number | undefined; name?: string | undefined }>();
  expectTypeOf(s.partial(User, ['name']).parse(0)).toEqualTypeOf<{ id: number; name?: string | undefined }>();
  expectTypeOf(s.required(User).parse(0)).toEqualTypeOf<{ id: number; name: string }>();
  expectTypeOf(s.deepPartial(k.object({ a: k.object({ b: k.string() }) })).parse(0)).toEqualTypeOf<{
    a?: { b?: string | undefined } | undefined;
  }>();
  expectTypeOf(s.extend(User, { name: k.boolean() }).parse(0)).toEqualTypeOf<{ id: number; name: boolean }>();
  expectTypeOf(s.extend(User, k.object({ name: k.boolean() }))).toEqualTypeOf<
    s.Expression<{ id: number; name: boolean }, { id: string | number; name: boolean }>
  >();
  expectTypeOf(s.isKeyOf(User).parse(0)).toEqualTypeOf<'id' | 'name'>();
  // @ts-expect-error there is no such key
  s.pick(User, ['nope']);
  // @ts-expect-error a field must be a schema
  s.extend(User, { a: 1 });
});

test('a union is edited branch by branch', () => {
  const either = k.union([User, k.object({ id: k.integer(), bot: k.boolean() })]);
  expectTypeOf(s.omit(either, ['id']).parse(0)).toEqualTypeOf<{ name?: string | undefined } | { bot: boolean }>();
});

test('renamed keys are known from one edit to the next', () => {
  const patch = s.partial(s.omit(Renamed, ['id']));
  const replaced = s.extend(Renamed, { userName: k.boolean() });
  expectTypeOf(patch['~standard'].types!.input).toEqualTypeOf<{ user_name?: string | undefined }>();
  expectTypeOf(s.omit(replaced, ['id'])['~standard'].types!.input).toEqualTypeOf<{ userName: boolean }>();
});
