import { Field, MapSchema } from '@kit/class';
import * as k from '@kit/fluent';
import { match, tagged, union, variant, type Infer, type InferInput } from '@kit/variant';
import { expectTypeOf, test } from 'vitest';

class Square extends MapSchema {
  side = Field.number({ default: 1 });
}

const Shape = tagged('type', { circle: k.object({ r: k.number() }), square: new Square() });
type Circle = { type: 'circle'; r: number };
type Box = { type: 'square'; side: number };

test('each branch gets its tag', () => {
  expectTypeOf<Infer<typeof Shape>>().toEqualTypeOf<Circle | Box>();
  expectTypeOf<InferInput<typeof Shape>>().toEqualTypeOf<Circle | { type: 'square'; side?: number | undefined }>();
  expectTypeOf(Shape.tags).toEqualTypeOf<('circle' | 'square')[]>();
  expectTypeOf(Shape.cases.circle.parse(0)).toEqualTypeOf<Circle>();
  expectTypeOf(Shape.make.circle({ r: 1 })).toEqualTypeOf<Circle>();
  expectTypeOf(Shape.make.square()).toEqualTypeOf<Box>();
  expectTypeOf(Shape.extract(['circle']).parse(0)).toEqualTypeOf<Circle>();
  expectTypeOf(Shape.exclude(['circle']).parse(0)).toEqualTypeOf<Box>();
  // @ts-expect-error r is needed
  Shape.make.circle({});
});

test('match is exhaustive', () => {
  const size = Shape.match({ circle: ({ r }) => r, square: ({ side }) => String(side) });
  expectTypeOf(size).toEqualTypeOf<(value: Circle | Box) => number | string>();
  expectTypeOf(Shape.match({ circle: ({ r }) => r, _: (rest) => rest })).returns.toEqualTypeOf<number | Box>();
  const More = Shape.extend({ dot: k.object({}) });
  // @ts-expect-error dot is missing
  More.match({ circle: () => 1, square: () => 2 });
  // @ts-expect-error there is no dot
  Shape.match({ circle: () => 1, square: () => 2, dot: () => 3 });
});

test('branches may carry tags of any literal type', () => {
  const Reply = tagged('ok', [
    k.object({ ok: k.literal(true), data: k.string() }),
    k.object({ ok: k.literal(false), code: k.integer() }),
  ]);
  expectTypeOf(Reply.tags).toEqualTypeOf<boolean[]>();
  expectTypeOf(Reply.match({ true: ({ data }) => data, false: ({ code }) => code })).returns.toEqualTypeOf<
    string | number
  >();
  const Status = tagged('code', [k.object({ code: k.enum([200, 201]) }), k.object({ code: k.literal(404) })]);
  expectTypeOf(Status.extract([201]).parse(0)).toEqualTypeOf<{ code: 201 }>();
  expectTypeOf(Status.match({ 200: ({ code }) => code, _: () => null })).returns.toEqualTypeOf<200 | null>();
});

test('guarded unions and match', () => {
  const id = union([variant({ name: 'id', guard: k.string(), schema: k.string().toInt() }), k.boolean()]);
  expectTypeOf(id).toEqualTypeOf<k.Schema<number | boolean, string | boolean>>();
  const result = match(0 as unknown)
    .when(Shape, ({ type }) => type)
    .otherwise(() => null);
  expectTypeOf(result).toEqualTypeOf<'circle' | 'square' | null>();
});
