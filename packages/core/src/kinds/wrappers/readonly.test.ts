import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { faults } from '@kit/testing';
import { expect, test } from 'vitest';

test.each([
  ['object', k.object({ a: k.array(k.number()) }), () => ({ a: [1] })],
  ['array', k.array(k.unknown()).min(1), () => [[1]]],
  ['record', k.record(k.string(), k.unknown()), () => ({ a: [1] })],
  ['union', k.union([k.null(), k.object({ a: k.unknown() })]), () => ({ a: [1] })],
  ['unknown', k.unknown(), () => ({ a: [1] })],
  ['transform', k.unknown().transform((value) => value), () => [[1]]],
])('the output is frozen one level deep, and the input is not: %s', async (_, schema, make) => {
  const input = make();
  for (const output of [
    schema.readonly().parse(input),
    await schema
      .refineAsync(async () => true)
      .readonly()
      .parseAsync(input),
  ]) {
    expect(output).toEqual(make());
    expect([output, Object.values(output)[0], input].map(Object.isFrozen)).toEqual([true, false, false]);
  }
});

test('neither a part of the input, nor an instance, nor a refused input is frozen', () => {
  const input = { part: {}, date: new Date() };
  k.object({ part: k.unknown() })
    .transform(({ part }) => part)
    .readonly()
    .parse(input);
  expect(k.date().readonly().parse(input.date)).toBe(input.date);
  expect(faults(k.array(k.null()).readonly(), input)).toEqual(['invalid_type']);
  k.object({ a: k.null() }).readonly().validate(input, { abortEarly: true });
  expect([input, input.part, input.date].map(Object.isFrozen)).toEqual([false, false, false]);
});

test('coerce and toString see through it', () => {
  const schema = k.array(k.number()).readonly();
  expect(coerce(schema).parse('1')).toEqual([1]);
  expect(String(schema)).toBe('Readonly<Array<number>>');
});
