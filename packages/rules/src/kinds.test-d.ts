import { defineCheck, type Brand } from '@kit/core';
import * as r from '@kit/rules';
import type { Schema } from '@kit/rules';
import { expectTypeOf, test } from 'vitest';

test('checks leave the type, and oneOf narrows it', () => {
  const even = defineCheck({ code: 'even', message: 'Odd', test: (n: number) => n % 2 === 0 });
  expectTypeOf(r.string()).toEqualTypeOf<Schema<string>>();
  expectTypeOf(r.string([r.minLength(1), r.email()])).toEqualTypeOf<Schema<string>>();
  expectTypeOf(r.integer([r.min(1), even()])).toEqualTypeOf<Schema<number>>();
  expectTypeOf(r.date([r.min('now')])).toEqualTypeOf<Schema<Date>>();
  expectTypeOf(r.string([r.oneOf(['a', 'b'])])).toEqualTypeOf<Schema<'a' | 'b'>>();
  expectTypeOf(r.string([r.trim(), r.oneOf(['a'])])).toEqualTypeOf<Schema<'a', string>>();
});

test('modifiers change the type', () => {
  expectTypeOf(r.string([r.nullable(), r.minLength(1)])).toEqualTypeOf<Schema<string | null>>();
  expectTypeOf(r.string([r.optional()])).toEqualTypeOf<Schema<string | undefined>>();
  expectTypeOf(r.integer([r.withDefault(1)])).toEqualTypeOf<Schema<number, number | undefined>>();
  expectTypeOf(r.list(r.string(), [r.withDefault([])])).toEqualTypeOf<Schema<string[], string[] | undefined>>();
  expectTypeOf(r.string([r.nullable(), r.transform((text) => text.length), r.min(1)])).toEqualTypeOf<
    Schema<number | null, string | null>
  >();
  expectTypeOf(r.string([r.toInt(), r.inline((n: number) => (n ? undefined : 'Zero'))])).toEqualTypeOf<
    Schema<number, string>
  >();
});

test('a rule must fit the type that it gets', () => {
  // @ts-expect-error a number is no email
  r.number([r.email()]);
  // @ts-expect-error a string has no minimum
  r.string([r.min(1)]);
  // @ts-expect-error it is a number by then
  r.string([r.toInt(), r.email()]);
  // @ts-expect-error the default is no number
  r.integer([r.withDefault('a')]);
});

test('containers', () => {
  const user = r.object({ name: r.string(), age: r.integer([r.optional()]) }, [
    r.strict(),
    r.inline(({ name }) => (name.length ? undefined : 'Empty'), { on: ['name'] }),
    r.conditionalField('age', ({ name }) => (name === 'child' ? r.integer([r.max(17)]) : undefined)),
  ]);
  expectTypeOf(user.parse(0)).toEqualTypeOf<{ name: string; age?: number | undefined }>();
  expectTypeOf(r.object({ a: r.number() }, [r.loose()]).parse(0)['other']).toEqualTypeOf<unknown>();
  expectTypeOf(r.list(user, [r.unique({ by: ({ name }) => name })]).parse(0)[0]!.name).toEqualTypeOf<string>();
  expectTypeOf(r.tuple([r.number(), r.literal('a')]).parse(0)).toEqualTypeOf<[number, 'a']>();
  expectTypeOf(r.union([r.string(), r.number()], [r.nullable()]).parse(0)).toEqualTypeOf<string | number | null>();
  expectTypeOf(r.record(r.string(), r.boolean()).parse(0)).toEqualTypeOf<Record<string, boolean>>();
});

test('rules of your own', () => {
  class Shout extends r.Rule<string> {
    apply(ctx: r.RuleContext<string>) {
      ctx.setValue(ctx.value.toUpperCase());
    }
  }
  const long = r.having((text: string) => text.startsWith('a'), [r.minLength(3)]);
  expectTypeOf(r.string([new Shout(), long, r.having((text) => text.length > 1, [r.email()])])).toEqualTypeOf<
    Schema<string>
  >();
  // @ts-expect-error it is for strings
  r.number([new Shout()]);
});

test('a list that is shared has a type that covers all its rules', () => {
  const short = [r.minLength(1), r.maxLength(3)];
  const mixed = [r.optional(), r.trim(), r.toInt()];
  expectTypeOf(r.string([...short, r.nullable()])).toEqualTypeOf<Schema<string | null>>();
  expectTypeOf(r.string(mixed)).toEqualTypeOf<Schema<string | number | undefined, string | undefined>>();
  expectTypeOf(r.string([r.having(() => true, [r.oneOf(['a'])])])).toEqualTypeOf<Schema<string>>();
});

test('a brand and a fallback apply to the whole list', () => {
  expectTypeOf(r.string([r.brand('Id'), r.trim(), r.nullable()])).toEqualTypeOf<
    Schema<(string & Brand<'Id'>) | null, string | null>
  >();
  expectTypeOf(r.string([r.fallback(0), r.toInt()])).toEqualTypeOf<Schema<number, unknown>>();
  expectTypeOf(r.string([r.nullable(), r.fallback(null)])).toEqualTypeOf<Schema<string | null, unknown>>();
  expectTypeOf(r.list(r.string(), [r.fallback([]), r.readonly()])).toEqualTypeOf<Schema<readonly string[], unknown>>();
  expectTypeOf(r.object({ id: r.string([r.brand('Id')]) }).parse(0)).toEqualTypeOf<{ id: string & Brand<'Id'> }>();
  // @ts-expect-error it is a number in the end
  r.string([r.fallback('a'), r.toInt()]);
});

test('a function of any type may give a default', () => {
  const orElse = <T>(schema: Schema<T>, value: T) => r.withRules(schema, [r.withDefault(value)]);
  expectTypeOf(orElse(r.string(), 'a').parse(0)).toEqualTypeOf<string>();
});

test('sets, maps, enums and logic', () => {
  enum Level {
    Low,
    High,
  }
  const [a, b] = [r.object({ a: r.string() }), r.object({ b: r.number() })];
  expectTypeOf(r.set(r.coerce.integer(), [r.minLength(1)])).toEqualTypeOf<Schema<Set<number>, Set<string | number>>>();
  expectTypeOf(r.map(r.string(), r.date()).parse(0)).toEqualTypeOf<Map<string, Date>>();
  expectTypeOf(r.looseTuple([r.string()], r.number()).parse(0)).toEqualTypeOf<[string, ...number[]]>();
  expectTypeOf(r.enumOf(['a', 'b'], [r.withDefault('a')]).parse(0)).toEqualTypeOf<'a' | 'b'>();
  expectTypeOf(r.enumOf(Level).parse(0)).toEqualTypeOf<Level>();
  expectTypeOf(r.instanceOf(URL).parse(0)).toEqualTypeOf<URL>();
  expectTypeOf(r.custom((value) => value instanceof URL).parse(0)).toEqualTypeOf<URL>();
  expectTypeOf(r.never([r.optional()]).parse(0)).toEqualTypeOf<undefined>();
  expectTypeOf(r.allOf([a, b]).parse(0)).toEqualTypeOf<{ a: string; b: number }>();
  expectTypeOf(r.exactlyOne([a, b]).parse(0)).toEqualTypeOf<{ a: string } | { b: number }>();
  expectTypeOf(r.string([r.fromJson(), r.pipe(a)])).toEqualTypeOf<Schema<{ a: string }, string>>();
  expectTypeOf(r.string([r.attempt((text) => new URL(text))]).parse(0)).toEqualTypeOf<URL>();
  expectTypeOf(r.date([r.lessThan('now', { distance: 18, unit: 'year' })])).toEqualTypeOf<Schema<Date>>();
  // @ts-expect-error a number has no unit
  r.min(1, { unit: 'day' });
});
