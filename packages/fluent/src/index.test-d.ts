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

test('values of other kinds', () => {
  expectTypeOf(k.any().parse(0)).toBeAny();
  expectTypeOf(k.void().parse).returns.toBeVoid();
  expectTypeOf({ a: [1, null] }).toExtend<k.Infer<ReturnType<typeof k.json>>>();
  expectTypeOf(k.file().max(1).parse(0)).toExtend<Blob>();
  expectTypeOf(k.file().parse(0).name).toEqualTypeOf<string | undefined>();
  expectTypeOf(
    k.templateLiteral([k.number(), k.enum(['px', 'em']).optional(), ';']).parse(0),
  ).toEqualTypeOf<`${number}${'px' | 'em' | ''};`>();
  expectTypeOf(sides(k.coerce.integer().min(1))).toEqualTypeOf<[number, string | number]>();
  expectTypeOf(sides(k.coerce.bigint().min(1n))).toEqualTypeOf<[bigint, string | bigint]>();
  expectTypeOf(
    sides(k.codec(k.number(), k.date(), { decode: (ms) => new Date(ms), encode: (date) => date.getTime() })),
  ).toEqualTypeOf<[Date, number]>();
  expectTypeOf(k.enum(['a', 'b', 'c']).exclude(['a']).extract(['b']).parse(0)).toEqualTypeOf<'b'>();
});

test('wrappers', () => {
  const base = k.object({ a: k.number().default(1) });
  expectTypeOf(sides(base.readonly())).toEqualTypeOf<[{ readonly a: number }, { readonly a?: number | undefined }]>();
  expectTypeOf(k.set(k.number()).readonly().parse(0)).toEqualTypeOf<ReadonlySet<number>>();
  expectTypeOf(k.number().array().readonly().parse(0)).toEqualTypeOf<readonly number[]>();
  expectTypeOf(sides(base.prefault({}))).toEqualTypeOf<[{ a: number }, { a?: number | undefined } | undefined]>();
  expectTypeOf(base.nullish().describe('A').unwrap()).toEqualTypeOf<typeof base>();
  expectTypeOf(base.loose().strip().parse(0)).toEqualTypeOf<{ a: number }>();
  // @ts-expect-error there is nothing to unwrap
  base.unwrap();
});

test('which keys may be absent', () => {
  const schema = k.object({
    exact: k.string().exactOptional().describe('A'),
    any: k.any().optional(),
    own: k.custom<Any>(() => true).nullable(),
    parsed: k.string().transform((text) => JSON.parse(text)),
  });
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the type under test
  type Any = any;
  expectTypeOf(schema.parse(0)).toEqualTypeOf<{ exact?: string; any?: Any; own: Any; parsed: Any }>();
  expectTypeOf(schema.pick(['exact']).required().parse(0)).toEqualTypeOf<{ exact: string }>();
});

test('the keys of a record', () => {
  enum Level {
    Low,
    High,
  }
  expectTypeOf(k.record(k.integer(), k.string()).parse(0)).toEqualTypeOf<Record<number, string>>();
  expectTypeOf(k.record(k.enum(Level), k.string()).parse(0)).toEqualTypeOf<{ 0?: string; 1?: string }>();
  expectTypeOf(Object.values(k.record(k.string().brand('Id'), k.number()).parse(0))).toEqualTypeOf<number[]>();
  expectTypeOf(k.record(k.templateLiteral(['x-', k.string()]), k.number()).parse(0)).toEqualTypeOf<
    Record<`x-${string}`, number>
  >();
});

test('a brand keeps the methods', () => {
  const Id = k.string().brand('Id').min(2);
  expectTypeOf(k.object({ id: Id.optional() }).parse(0)).toEqualTypeOf<{ id?: (string & Brand<'Id'>) | undefined }>();
  expectTypeOf(sides(Id)).toEqualTypeOf<[string & Brand<'Id'>, string]>();
  expectTypeOf(k.object({ a: k.string() }).brand('A').shape.a).toEqualTypeOf<k.StringChain>();
});

test('callbacks', () => {
  interface Form {
    a: string;
  }
  const text = k.string().nullable();
  expectTypeOf(sides(text.refine((value): value is string => value !== null))).toEqualTypeOf<[string, string | null]>();
  expectTypeOf(text.refine(async (value) => value !== '')).toEqualTypeOf<typeof text>();
  expectTypeOf(text.transform(async (value) => [value]).parse(0)).toEqualTypeOf<(string | null)[]>();
  expectTypeOf(text.around(async () => 1).parse(0)).toEqualTypeOf<number>();
  text.refine((value, ctx) => value === (ctx.parent as Form).a);
});
