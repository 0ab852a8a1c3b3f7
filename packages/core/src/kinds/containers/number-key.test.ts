import * as k from '@kit/fluent';
import { accepted, faults } from '@kit/testing';
import { expect, test } from 'vitest';

const keys = (schema, names) =>
  accepted(
    schema,
    names.map((name) => ({ [name]: 'a' })),
  ).flatMap(Object.keys);

test('a key that is a number as JavaScript writes it is validated as one', () => {
  const schema = k.record(k.integer().min(0), k.string());
  expect(schema.parse({ 7: 'a' })).toEqual({ 7: 'a' });
  expect(keys(schema, ['0', '-1', '1.5', '07', '-0', '', ' 1', '1e3', 'NaN', 'a'])).toEqual(['0']);
  expect(faults(schema, { a: 'a', 1: 1 })).toEqual(['["1"]: invalid_type', 'a: invalid_key']);
});

test('an enum may mix numbers and text', () => {
  expect(keys(k.record(k.enum([1, '2', 'a']), k.string()), ['1', '2', 'a', '3'])).toEqual(['1', '2', 'a']);
});

test('the key may be lazy, converted or async', async () => {
  expect(keys(k.record(k.lazy(k.number), k.string()), ['1.5', 'a'])).toEqual(['1.5']);
  expect(
    await k
      .record(
        k.integer().transform(async (n) => n + 1),
        k.string(),
      )
      .parseAsync({ 1: 'a' }),
  ).toEqual({ 2: 'a' });
});
