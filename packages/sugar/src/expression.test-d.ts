import { defineCheck, type Brand } from '@kit/core';
import * as k from '@kit/fluent';
import * as s from '@kit/sugar';
import type { Infer, InferInput, Schema } from '@kit/sugar';
import { expectTypeOf, test } from 'vitest';

declare function sides<S extends Schema<unknown, unknown>>(schema: S): [Infer<S>, InferInput<S>];

test('and narrows, and or widens', () => {
  const theme = s.isString().and(s.isEq('light').or(s.isEq('dark')));
  expectTypeOf(sides(theme)).toEqualTypeOf<['light' | 'dark', 'light' | 'dark']>();
  expectTypeOf(s.isString().and(s.isNotEmpty()).or(s.isNull()).parse(0)).toEqualTypeOf<string | null>();
  expectTypeOf(s.isString().or(s.isInt()).and(s.isGte(0)).parse(0)).toEqualTypeOf<number>();
  expectTypeOf(s.isString().or(s.isInt()).and(s.hasLength(1)).parse(0)).toEqualTypeOf<string>();
  expectTypeOf(s.each(s.isInt()).and(s.hasLength(1)).and(s.contains(1)).parse(0)).toEqualTypeOf<number[]>();
  expectTypeOf(s.each(s.isInt()).and(s.isUnique()).parse(0)).toEqualTypeOf<number[]>();
  expectTypeOf(s.isList().and(s.each(s.isInt())).parse(0)).toEqualTypeOf<number[]>();
  expectTypeOf(s.isString().and(s.isEq('a').not()).parse(0)).toEqualTypeOf<string>();
  expectTypeOf(s.isString().xor(s.isInt()).parse(0)).toEqualTypeOf<string | number>();
  expectTypeOf(s.all([s.isString(), s.isNotEmpty(), s.isOneOf(['a', 'b'])]).parse(0)).toEqualTypeOf<'a' | 'b'>();
});

test('a limit implies its type', () => {
  expectTypeOf(s.isGte(0).parse(0)).toEqualTypeOf<number>();
  expectTypeOf(s.isInRange(1n, 5n).parse(0)).toEqualTypeOf<bigint>();
  expectTypeOf(s.isInRange(new Date(), 'now').parse(0)).toEqualTypeOf<Date>();
});

test('a conversion is passed along, and hides the input from later tests', () => {
  expectTypeOf(sides(s.toInt().and(s.isGte(0)))).toEqualTypeOf<[number, string | number]>();
  expectTypeOf(sides(s.isString().and(s.toInt()).and(s.isGte(0)))).toEqualTypeOf<[number, string]>();
  expectTypeOf(sides(s.trim().and(s.isEq('a')))).toEqualTypeOf<['a', string]>();
  expectTypeOf(sides(s.isEq('a').and(s.toUpperCase()))).toEqualTypeOf<[string, 'a']>();
  expectTypeOf(sides(s.isString().and(s.transform((text) => text.length)))).toEqualTypeOf<[number, string]>();
  expectTypeOf(
    s
      .isInt()
      .and(s.transformAsync(async (n) => n.toFixed()))
      .parse(0),
  ).toEqualTypeOf<string>();
});

test('a default works before and after', () => {
  expectTypeOf(sides(s.defaultTo(5).and(s.isInt()).and(s.isGte(0)))).toEqualTypeOf<[number, number | undefined]>();
  expectTypeOf(sides(s.isInt().optional().and(s.defaultTo(5)))).toEqualTypeOf<[number, number | undefined]>();
  expectTypeOf(sides(s.shape({ n: s.defaultTo(5).and(s.isInt()) }))).toEqualTypeOf<
    [{ n: number }, { n?: number | undefined }]
  >();
});

test('a test of your own gets the type so far', () => {
  const even = defineCheck({ code: 'even', message: 'Odd', test: (n: number) => n % 2 === 0 });
  expectTypeOf(s.isInt().and(even()).parse(0)).toEqualTypeOf<number>();
  expectTypeOf(
    s
      .isString()
      .and(s.validator((text) => text.length > 1))
      .parse(0),
  ).toEqualTypeOf<string>();
  expectTypeOf(s.validator((value): value is URL => value instanceof URL).parse(0)).toEqualTypeOf<URL>();
  const pair = s.shape({ a: s.isInt(), b: s.isInt() }).and(s.validator(({ a, b }) => a < b, { on: ['a', 'b'] }));
  expectTypeOf(pair.parse(0)).toEqualTypeOf<{ a: number; b: number }>();
  // @ts-expect-error a check of numbers does not fit a string
  s.isString().and(even());
});

test('structures', () => {
  const both = s.shape({ a: s.isInt() }).and(s.strictShape({ b: s.optional(s.isString()) }));
  expectTypeOf(both.parse(0)).toEqualTypeOf<{ a: number; b?: string | undefined }>();
  expectTypeOf(s.tuple([s.isInt(), s.isBool()]).parse(0)).toEqualTypeOf<[number, boolean]>();
  expectTypeOf(s.record(s.isString(), s.isInt()).parse(0)).toEqualTypeOf<Record<string, number>>();
  const vat = s.when(s.hasKey('company'), { then: s.isString(), otherwise: s.isNull() });
  expectTypeOf(vat.parse(0)).toEqualTypeOf<string | null>();
  expectTypeOf(s.isEq('a')).toExtend<s.Expression<string>>();
});

test('callbacks in lists and conditions', () => {
  expectTypeOf(s.all([s.isString(), s.validator((value) => value !== 'root')]).parse(0)).toEqualTypeOf<string>();
  expectTypeOf(s.when(({ kind }: { kind: string }) => kind === 'a', { then: s.isInt() }).parse(0)).toBeUnknown();
});

test('every has the type of all, and its first item types a validator', () => {
  const password = s.every([s.isString(), s.hasLength(8), s.validator((text) => text.trim() === text)]);
  expectTypeOf(sides(password)).toEqualTypeOf<[string, string]>();
  expectTypeOf(sides(s.every([s.hasLength(8), s.startsWith('a')]))).toEqualTypeOf<[string, string]>();
  expectTypeOf(sides(s.every([s.toInt(), s.isGte(1)]))).toEqualTypeOf<[number, string | number]>();
});

test('from, brand and fallback', () => {
  expectTypeOf(s.from(k.coerce.integer())).toEqualTypeOf<s.Expression<number, string | number>>();
  expectTypeOf(s.shape({ a: s.from(k.string().exactOptional()) }).parse(0)).toEqualTypeOf<{ a?: string }>();
  expectTypeOf(sides(s.from(s.trim()).and(s.isEq('a')))).toEqualTypeOf<['a', string]>();
  expectTypeOf(sides(s.isString().nullable().brand('Id'))).toEqualTypeOf<
    [(string & Brand<'Id'>) | null, string | null]
  >();
  expectTypeOf(sides(s.isString().brand('Id').and(s.hasLength(1)))).toEqualTypeOf<[string & Brand<'Id'>, string]>();
  expectTypeOf(sides(s.isInt().fallback(0).and(s.isGte(0)))).toEqualTypeOf<[number, unknown]>();
  // @ts-expect-error the fallback is no number
  s.isInt().fallback('a');
});

test('sets, maps, longer tuples, conversions and dates', () => {
  expectTypeOf(sides(s.setOf(s.toInt()))).toEqualTypeOf<[Set<number>, Set<string | number>]>();
  expectTypeOf(s.mapOf(s.isString(), s.isDate()).parse(0)).toEqualTypeOf<Map<string, Date>>();
  expectTypeOf(s.looseTuple([s.isString()], s.isInt()).parse(0)).toEqualTypeOf<[string, ...number[]]>();
  expectTypeOf(sides(s.fromJson().and(s.shape({ a: s.isInt() })))).toEqualTypeOf<[{ a: number }, string]>();
  expectTypeOf(
    s
      .isString()
      .and(s.attempt((text) => new URL(text)))
      .parse(0),
  ).toEqualTypeOf<URL>();
  expectTypeOf(s.isLt('now', { distance: 18, unit: 'year' }).parse(0)).toEqualTypeOf<Date>();
  // @ts-expect-error a number has no unit
  s.isLt(1, { unit: 'day' });
});

test("isUnique's by gets the type of an item", () => {
  const items = s.each(s.shape({ id: s.isInt() }));
  expectTypeOf(s.every([items, s.isUnique({ by: ({ id }) => id })]).parse(0)).toEqualTypeOf<{ id: number }[]>();
  expectTypeOf(s.all([items, s.isUnique({ by: ({ id }) => id })]).parse(0)).toEqualTypeOf<{ id: number }[]>();
  expectTypeOf(items.and(s.isUnique({ by: ({ id }) => id })).parse(0)).toEqualTypeOf<{ id: number }[]>();
  expectTypeOf(s.every([items, s.isUnique()]).parse(0)).toEqualTypeOf<{ id: number }[]>();
  expectTypeOf(s.shape({ list: s.isUnique() }).parse(0)).toEqualTypeOf<{ list: unknown[] }>();
});
