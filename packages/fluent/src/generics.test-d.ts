import type { AnySchema } from '@kit/core';
import * as k from '@kit/fluent';
import { expectTypeOf, test } from 'vitest';

test('a field of a type parameter has that type', () => {
  const data = <T>(schema: k.Schema<T>) => k.object({ data: schema }).transform((object): T => object.data);
  expectTypeOf(data(k.number()).parse(0)).toEqualTypeOf<number>();
  const field = <S extends AnySchema>(schema: S) => k.object({ data: schema }).transform((object) => object.data);
  expectTypeOf(field(k.number()).parse(0)).toEqualTypeOf<number>();
  const wrap = <T>(schema: k.Schema<T>) => k.object({ data: schema });
  expectTypeOf(wrap(k.number().optional()).parse(0)).toEqualTypeOf<{ data?: number | undefined }>();
});

test('methods keep the type of any chain', () => {
  const all = <S extends k.Chain>(s: S) =>
    k.object({
      a: s.optional(),
      b: s.nullable(),
      c: s.default(1),
      d: s.or(k.null()),
      e: s.transform((value) => [value]),
      f: s.refine(() => true),
      g: s.fallback(1),
      h: s.array(),
    });
  expectTypeOf(all(k.number()).parse(0)).toEqualTypeOf<{
    a?: number | undefined;
    b: number | null;
    c: number;
    d: number | null;
    e: number[];
    f: number;
    g: number;
    h: number[];
  }>();
});

test('a function of a chain or a shape may state its result', () => {
  const filled = <S extends k.Chain<string>>(s: S): k.Chain<string, string | undefined> => s.optional().default('a');
  const checked = <S extends k.StringChain>(s: S): S => s.refine((text) => text !== '').min(1);
  const named = <N extends string>(name: N): k.Chain<string> => k.string().brand(name);
  const withId = <S extends Record<string, k.Chain>>(shape: S) => k.object({ ...shape, id: k.string() }).extend(shape);
  expectTypeOf(withId({ a: filled(checked(k.string())), b: named('B') }).parse(0)).toEqualTypeOf<{
    a: string;
    b: string;
    id: string;
  }>();
});

test('a variable that holds an optional chain takes any chain of that type', () => {
  let schema = k.string().optional();
  for (const other of [k.string(), k.enum(['a']).optional(), schema.optional()]) schema = other;
  expectTypeOf(schema.parse(0)).toEqualTypeOf<string | undefined>();
});

test('a union of chains has their methods', () => {
  const either = Math.random() ? k.string() : k.number();
  expectTypeOf(
    either
      .refine((value) => value !== 1)
      .optional()
      .parse(0),
  ).toEqualTypeOf<string | number | undefined>();
});

test('an object is a chain of any wider type', () => {
  expectTypeOf(k.object({ a: k.string() })).toExtend<k.Chain<Record<string, unknown>>>();
});
