import { cached, coerce, type Brand } from '@kit/core';
import * as k from '@kit/fluent';
import { expectTypeOf, test } from 'vitest';

declare function sides<S extends k.Schema<unknown, unknown>>(schema: S): [k.Infer<S>, k.InferInput<S>];

test('single values', () => {
  enum Colour {
    Red,
    Green,
  }
  const all = k.tuple([
    k.string(),
    k.number(),
    k.anyNumber(),
    k.integer(),
    k.bigint(),
    k.boolean(),
    k.date(),
    k.null(),
  ]);
  expectTypeOf(all.parse(0)).toEqualTypeOf<[string, number, number, number, bigint, boolean, Date, null]>();
  expectTypeOf(k.undefined().parse(0)).toEqualTypeOf<undefined>();
  expectTypeOf(k.unknown().parse(0)).toBeUnknown();
  expectTypeOf(k.never().parse).returns.toBeNever();
  expectTypeOf(k.literal(1).parse(0)).toEqualTypeOf<1>();
  expectTypeOf(k.enum(['a', 'b']).parse(0)).toEqualTypeOf<'a' | 'b'>();
  expectTypeOf(k.enum(Colour).parse(0)).toEqualTypeOf<Colour>();
  expectTypeOf(k.instanceOf(URL).parse(0)).toEqualTypeOf<URL>();
  expectTypeOf(k.custom((value) => typeof value === 'symbol').parse(0)).toEqualTypeOf<symbol>();
  expectTypeOf(sides(k.boolean().isTrue())).toEqualTypeOf<[true, true]>();
  expectTypeOf(sides(k.string().trim().oneOf(['a']))).toEqualTypeOf<['a', string]>();
});

test('containers', () => {
  const int = k.string().toInt();
  expectTypeOf(sides(k.array(int))).toEqualTypeOf<[number[], string[]]>();
  expectTypeOf(sides(k.tuple([int]).rest(k.boolean()))).toEqualTypeOf<
    [[number, ...boolean[]], [string, ...boolean[]]]
  >();
  expectTypeOf(sides(k.record(k.string(), int))).toEqualTypeOf<[Record<string, number>, Record<string, string>]>();
  expectTypeOf(k.record(k.enum(['a']), int).parse(0)).toEqualTypeOf<{ a?: number }>();
  expectTypeOf(sides(k.map(k.date(), int))).toEqualTypeOf<[Map<Date, number>, Map<Date, string>]>();
  expectTypeOf(sides(k.set(int))).toEqualTypeOf<[Set<number>, Set<string>]>();
});

test('logic and modifiers', () => {
  const text = k.string();
  expectTypeOf(k.union([text, k.null()]).parse(0)).toEqualTypeOf<string | null>();
  expectTypeOf(k.oneOf([text, k.number()]).parse(0)).toEqualTypeOf<string | number>();
  expectTypeOf(k.allOf([k.object({ a: text }), k.object({ b: text })]).parse(0)).toEqualTypeOf<{
    a: string;
    b: string;
  }>();
  expectTypeOf(k.not(text).parse(0)).toBeUnknown();
  expectTypeOf(k.lazy(() => text).parse(0)).toEqualTypeOf<string>();
  expectTypeOf(sides(k.preprocess(String, text))).toEqualTypeOf<[string, unknown]>();
  expectTypeOf(text.nullish().parse(0)).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(sides(text.default('a'))).toEqualTypeOf<[string, string | undefined]>();
  expectTypeOf(sides(text.nullable().default('a', { onNull: true }))).toEqualTypeOf<
    [string, string | null | undefined]
  >();
  expectTypeOf(sides(text.fallback('a'))).toEqualTypeOf<[string, unknown]>();
  expectTypeOf(sides(text.fromJson().pipe(k.number()))).toEqualTypeOf<[number, string]>();
  expectTypeOf(sides(text.transformAsync(async ({ length }) => length))).toEqualTypeOf<[number, string]>();
  expectTypeOf(text.brand('Id').parse(0)).toEqualTypeOf<string & Brand<'Id'>>();
  expectTypeOf(sides(coerce(k.number()))).toEqualTypeOf<[number, unknown]>();
  expectTypeOf(sides(cached(text.toInt()))).toEqualTypeOf<[number, string]>();
});

test('object operations', () => {
  const base = k.object({ a: k.string(), b: k.number().default(1), c: k.object({ d: k.boolean() }).optional() });
  const flat = base.omit(['c']);
  expectTypeOf(sides(flat)).toEqualTypeOf<[{ a: string; b: number }, { a: string; b?: number | undefined }]>();
  expectTypeOf(base.pick(['a']).strict().parse(0)).toEqualTypeOf<{ a: string }>();
  expectTypeOf(flat.extend({ a: k.null() }).parse(0)).toEqualTypeOf<{ a: null; b: number }>();
  expectTypeOf(flat.merge(k.object({ e: k.date() })).parse(0)).toEqualTypeOf<{ a: string; b: number; e: Date }>();
  expectTypeOf(flat.partial().parse(0)).toEqualTypeOf<{ a?: string | undefined; b?: number | undefined }>();
  expectTypeOf(base.required(['c']).parse(0).c).toEqualTypeOf<{ d: boolean }>();
  expectTypeOf(base.deepPartial().parse(0).c).toEqualTypeOf<{ d?: boolean | undefined } | undefined>();
  expectTypeOf(base.pick(['a']).loose(k.number()).parse(0)['z']).toEqualTypeOf<string | number | undefined>();
  expectTypeOf(base.keyof().parse(0)).toEqualTypeOf<'a' | 'b' | 'c'>();
  expectTypeOf(base.shape.a).toEqualTypeOf<k.StringChain>();
  // @ts-expect-error there is no such key
  base.pick(['z']);
});

test('methods work detached', () => {
  const items: unknown[] = [];
  expectTypeOf(items.filter(k.string().is)).toEqualTypeOf<string[]>();
  expectTypeOf(items.map(k.string().toInt().parse)).toEqualTypeOf<number[]>();
});
