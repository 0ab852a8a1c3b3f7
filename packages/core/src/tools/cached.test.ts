import { cached, coerce, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { faults } from '@kit/testing';
import { expect, test, vi } from 'vitest';

function counted(options) {
  const check = vi.fn((text) => text !== 'bad');
  return { check, schema: cached(k.string().refine(check), options) };
}

test('results are remembered across methods, until clear', () => {
  const { check, schema } = counted();
  expect([schema.parse('a'), schema.is('a'), schema.validate('a').ok]).toEqual(['a', true, true]);
  expect(check).toHaveBeenCalledTimes(1);
  schema.clear();
  schema.parse('a');
  expect(check).toHaveBeenCalledTimes(2);
});

test('the least recently used input goes first', () => {
  const { check, schema } = counted({ max: 2 });
  ['a', 'b', 'a', 'c', 'a', 'b'].forEach(schema.parse);
  expect(check.mock.calls.map(([text]) => text)).toEqual(['a', 'b', 'c', 'b']);
  expect(() => counted({ max: 0 })).toThrow(SchemaError);
});

test('a remembered issue gets the path of each place', () => {
  const { check, schema } = counted();
  expect(faults(k.object({ a: schema, b: schema }), { a: 'bad', b: 'bad' })).toEqual(['a: custom', 'b: custom']);
  expect(check).toHaveBeenCalledOnce();
});

test('a run that stopped early does not answer for a full one', () => {
  const schema = cached(k.string().min(3).email());
  expect(schema.is('a')).toBe(false);
  expect(faults(schema, 'a')).toEqual(['too_small', 'invalid_format']);
});

test('another context, or an object, is validated afresh', () => {
  const schema = cached(k.unknown().transform((input, ctx) => ctx.context ?? input.n));
  expect([schema.parse('', { context: 1 }), schema.parse('', { context: 2 })]).toEqual([1, 2]);
  const input = { n: 1 };
  expect([schema.parse(input), schema.parse(Object.assign(input, { n: 2 }))]).toEqual([1, 2]);
});

test('changing an output does not change the next', () => {
  const schema = cached(k.string().fromJson());
  schema.parse('[]').push(1);
  expect(schema.parse('[]')).toEqual([]);
});

test('calls that overlap share one look-up, and a rejection is not remembered', async () => {
  const lookUp = vi.fn(async () => true).mockRejectedValueOnce(new Error('offline'));
  const schema = cached(k.string().refineAsync(lookUp));
  await expect(schema.validateAsync('a')).rejects.toThrow('offline');
  expect(await Promise.all(['a', 'a'].map(schema.parseAsync))).toEqual(['a', 'a']);
  expect(lookUp).toHaveBeenCalledTimes(2);
});

test('a coerced copy does not answer for the original', () => {
  const schema = cached(k.number().fallback(0));
  expect([coerce(schema).parse('5'), schema.parse('5'), coerce(schema).parse('5')]).toEqual([5, 0, 5]);
});
