import { Field, MapSchema } from '@kit/class';
import type { AnySchema } from '@kit/core';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { expectTypeOf, test } from 'vitest';
import * as z from 'zod';

class User extends MapSchema {
  id = Field.integer();
  userName = Field.string({ key: 'user_name' });
}

test('from gives the chain of the output type', () => {
  expectTypeOf(k.from(s.isString()).email().parse(0)).toEqualTypeOf<string>();
  expectTypeOf(k.from(z.number()).int()).toEqualTypeOf<k.NumberChain>();
  expectTypeOf(k.from(s.isBool())).toEqualTypeOf<k.BooleanChain>();
  expectTypeOf(k.from(z.date())).toEqualTypeOf<k.DateChain>();
  expectTypeOf(k.from(r.list(r.string())).contains('a').parse(0)).toEqualTypeOf<string[]>();
  expectTypeOf(k.from(s.isString().optional())).toEqualTypeOf<k.Chain<string | undefined>>();
  expectTypeOf(k.object({ a: k.from(s.isString().exactOptional()) }).parse(0)).toEqualTypeOf<{ a?: string }>();
  const Point = k.object({ x: k.number() });
  expectTypeOf(k.from(Point)).toEqualTypeOf(Point);
  expectTypeOf(k.from(Point.or(k.null())).partial().parse(0)).toEqualTypeOf<{ x?: number | undefined } | null>();
});

test('an adopted object has the edits', () => {
  const Name = k.from(new User()).omit(['id']).strict();
  expectTypeOf(Name.parse(0)).toEqualTypeOf<{ userName: string }>();
  const Picked = k.from(new User()).pick(['userName']);
  expectTypeOf(Picked.parse(0)).toEqualTypeOf<{ userName: string }>();
  expectTypeOf<k.InferInput<typeof Picked>>().toEqualTypeOf<{ user_name: string }>();
  expectTypeOf(Name.shape.userName.parse(0)).toEqualTypeOf<string>();
  // @ts-expect-error it is gone
  Name.pick(['id']);
});

test('extend and merge take an object of any flavour', () => {
  const Base = k.object({ id: k.string(), note: k.string() });
  const Both = Base.extend(new User());
  expectTypeOf(Both.parse(0)).toEqualTypeOf<{ note: string; id: number; userName: string }>();
  expectTypeOf<k.InferInput<typeof Both>>().toEqualTypeOf<{ note: string; id: number; user_name: string }>();
  const Merged = Base.loose().merge(s.shape({ id: s.isInt() }));
  expectTypeOf(Merged.parse(0)).toEqualTypeOf<{ note: string; id: number }>();
  expectTypeOf(Base.extend(k.object({ n: k.number() })).shape.n).toEqualTypeOf<k.NumberChain>();
  // @ts-expect-error it is no object
  Base.extend(k.string());
});

test('a union of objects has the edits', () => {
  const Pet = k.from(
    k.union([k.object({ id: k.number(), lives: k.number() }), s.shape({ id: s.isString() }), k.null()]),
  );
  expectTypeOf(Pet.pick(['id']).parse(0)).toEqualTypeOf<{ id: number } | { id: string } | null>();
  expectTypeOf(Pet.partial(['lives']).extend({ id: k.null() }).parse(0)).toEqualTypeOf<
    { id: null; lives?: number | undefined } | { id: null } | null
  >();
  // @ts-expect-error no branch has it
  Pet.omit(['age']);
});

test('a union of any schema is still a chain, and may recur', () => {
  const orNull = <S extends AnySchema>(schema: S): k.Chain<k.Infer<S> | null, unknown> => k.union([schema, k.null()]);
  const maybe = <T>(schema: k.Schema<T>) => k.object({ a: k.union([schema, k.null()]).optional() });
  const given = <T>(schema: k.Schema<T>): T | null => k.union([schema, k.null()]).parse(0);
  expectTypeOf(maybe(k.number()).parse(0)).toEqualTypeOf<{ a?: number | null | undefined }>();
  expectTypeOf(orNull(k.number()).parse(0)).toEqualTypeOf<number | null>();
  expectTypeOf(given(k.string())).toEqualTypeOf<string | null>();
  const Link = k.object({
    get next() {
      return k.union([Link, k.null()]);
    },
  });
  expectTypeOf(Link.parse(0).next).toEqualTypeOf<k.Infer<typeof Link> | null>();
});

test('apply and iterable', () => {
  expectTypeOf(k.string().apply((text) => text.min(1).toInt())).toEqualTypeOf<k.NumberChain<number, string>>();
  const Ids = k.iterable(k.string().toInt()).min(1);
  expectTypeOf(Ids.parse(0)).toEqualTypeOf<number[]>();
  expectTypeOf<Set<string>>().toExtend<k.InferInput<typeof Ids>>();
  expectTypeOf<string>().not.toExtend<k.InferInput<typeof Ids>>();
});
