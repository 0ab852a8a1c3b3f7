import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { expectTypeOf, test } from 'vitest';

const A = k.object({ a: k.string() });
const B = k.object({ b: k.number() });
const Moved = A.transform(({ a }) => ({ c: a, d: a }));

test('what merges is typed as merged', () => {
  expectTypeOf(B.and(A.or(k.null())).parse(0)).toEqualTypeOf<{ a: string; b: number }>();
  expectTypeOf(B.and(Moved).parse(0)).toEqualTypeOf<{ b: number; c: string; d: string }>();
  expectTypeOf(B.and(k.preprocess((input) => input, A)).parse(0)).toEqualTypeOf<{ a: string; b: number }>();
  expectTypeOf(k.allOf([B, coerce(A)]).parse(0)).toEqualTypeOf<{ a: string; b: number }>();
  expectTypeOf(k.object({ a: k.string().toInt() }).and(B).parse(0)).toEqualTypeOf<{ a: number; b: number }>();
});

test('after a transform on the left, the types are those of a pipe', () => {
  const C = k.object({ c: k.string() });
  const [chained, listed] = [Moved.and(C), k.allOf([Moved, C])];
  expectTypeOf(chained.parse(0)).toEqualTypeOf<{ c: string }>();
  expectTypeOf(listed.parse(0)).toEqualTypeOf<{ c: string }>();
  expectTypeOf<k.InferInput<typeof chained>>().toEqualTypeOf<{ a: string }>();
  expectTypeOf<k.InferInput<typeof listed>>().toEqualTypeOf<{ a: string }>();
  expectTypeOf(Moved.and(C.loose()).parse(0).d).toEqualTypeOf<string>();
});
