import * as k from '@kit/fluent';
import { faults } from '@kit/testing';
import { expect, test } from 'vitest';

const A = k.object({ a: k.string() });
const B = k.object({ b: k.number() });

test('the right side gets the output of the left, and a failure stops there', () => {
  const schema = k.string().trim().and(k.string().min(2));
  expect(schema.parse(' ab ')).toBe('ab');
  expect(faults(schema, ' a ')).toEqual(['too_small']);
  expect(faults(schema, 1)).toEqual(['invalid_type']);
});

test('objects both see the input, and their outputs merge', () => {
  expect(A.and(B).parse({ a: '', b: 1, c: 2 })).toEqual({ a: '', b: 1 });
  expect(faults(k.allOf([A, B, A]), {})).toEqual(['a: required', 'b: required']);
  expect(
    k
      .object({ in: A })
      .and(k.object({ in: B }))
      .parse({ in: { a: '', b: 1, c: 2 } }),
  ).toEqual({ in: { a: '', b: 1 } });
});

test.each([
  ['plain', A.strict().and(B.strict())],
  [
    'refined',
    A.strict()
      .refine(() => true)
      .and(B.strict()),
  ],
  ['lazy', k.lazy(() => A.strict()).and(B.strict())],
  ['union', A.strict().and(k.union([k.object({ z: k.null() }).strict(), B.strict()]))],
])('strictness covers the keys of both: %s', (_, schema) => {
  expect(schema.parse({ a: '', b: 1 })).toEqual({ a: '', b: 1 });
  expect(faults(schema, { a: '', b: 1, c: 1 })).toEqual(['c: unknown_key']);
});

test('a key that both declare must pass both, and keeps a conversion', () => {
  const schema = k.object({ a: k.string().trim() }).and(k.object({ a: k.string().max(3) }));
  expect(schema.parse({ a: ' a' })).toEqual({ a: 'a' });
  expect(faults(schema, { a: 'abcd' })).toEqual(['a: too_big']);
  expect(faults(schema, { a: 1 })).toEqual(['a: invalid_type']);
});

test('an object joins a record', () => {
  const schema = A.strict().and(k.record(k.string(), k.string()));
  expect(schema.parse({ a: '', z: '' })).toEqual({ a: '', z: '' });
  expect(faults(schema, { a: '', z: 1 })).toEqual(['z: invalid_type']);
});
