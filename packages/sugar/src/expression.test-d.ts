import { defineCheck } from '@kit/core';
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
