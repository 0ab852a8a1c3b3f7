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

test('a transform on the left is a pipe even if it keeps its keys', () => {
  const Next = B.transform(({ b }) => ({ b: b + 1 })).refine(() => true);
  const Maybe = A.partial();
  expectTypeOf(Next.and(Maybe).parse(0)).toEqualTypeOf<k.Infer<typeof Maybe>>();
  expectTypeOf(k.allOf([Next, Maybe]).parse(0)).toEqualTypeOf<k.Infer<typeof Maybe>>();
});

test('a transform on the right that does not merge gives the whole output', () => {
  const Blind = k.unknown().transform(() => ({ c: 1 }));
  const Link = A.transform(({ a }) => new URL(a));
  expectTypeOf(B.and(Blind).parse(0)).toEqualTypeOf<{ c: number }>();
  expectTypeOf(B.and(Link).parse(0)).toEqualTypeOf<URL>();
  expectTypeOf(k.allOf([B, Blind]).parse(0)).toEqualTypeOf<{ c: number }>();
  expectTypeOf(k.allOf([B, Link]).parse(0)).toEqualTypeOf<URL>();
});

test('any chain may stand for a transform, and a function of any object chain still merges', () => {
  expectTypeOf<k.Chain<{ c: string; d: string }, { a: string }>>().toExtend<typeof Moved>();
  const withB = <S extends k.Chain<{ a: string }>>(schema: S) => schema.and(B).parse(0);
  expectTypeOf(withB(A)).toEqualTypeOf<{ a: string; b: number }>();
});
