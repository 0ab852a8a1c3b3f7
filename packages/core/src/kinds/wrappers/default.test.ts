import * as k from '@kit/fluent';
import { faults } from '@kit/testing';
import { expect, test } from 'vitest';

test('a default fills undefined, and null only on request', () => {
  expect(k.object({ a: k.number().default(1) }).parse({})).toEqual({ a: 1 });
  expect([undefined, 0].map(k.number().default(1).parse)).toEqual([1, 0]);
  expect(faults(k.number().default(1), null)).toEqual(['invalid_type']);
  expect(k.number().default(1, { onNull: true }).parse(null)).toBe(1);
});

test('each result is a fresh deep copy', () => {
  const make = () => ({ tags: [], at: new Date(0), seen: new Set(), byId: new Map([[1, []]]) });
  const given = make();
  const schema = k.unknown().default(given);
  const first = schema.parse(undefined);
  for (const value of [first, given]) {
    value.tags.push('a');
    value.at.setTime(1);
    value.seen.add(1);
    value.byId.get(1).push(1);
  }
  expect(schema.parse(undefined)).toEqual(make());
});

test('a factory runs each time that it is needed', () => {
  let count = 0;
  expect([undefined, 7, undefined].map(k.number().default(() => ++count).parse)).toEqual([1, 7, 2]);
});

test('a default is an output: earlier checks and conversions skip it, later ones see it', () => {
  expect(k.string().toInt().min(5).default(0).parse(undefined)).toBe(0);
  expect(
    faults(
      k
        .number()
        .default(0)
        .refine((value) => value > 0),
      undefined,
    ),
  ).toEqual(['custom']);
});

test('a default also fills what a transform leaves absent, as its type says', async () => {
  const schema = k
    .string()
    .transform((text) => text || undefined)
    .default('none');
  expect([schema.parse(''), schema.parse('a'), await schema.refineAsync(async () => true).parseAsync('')]).toEqual([
    'none',
    'a',
    'none',
  ]);
});

test('a default of any size or content is copied exactly, with the parts that it shares', () => {
  const shared = { n: -0 };
  const odd = JSON.parse('{"__proto__": {"a": [1, "`${"]}, "": null}');
  for (const value of [odd, [NaN, -0, 1n, undefined], { at: new Date(0) }, Array(99).fill(1), [shared, shared]]) {
    const { parse } = k.unknown().default(value);
    expect(parse(undefined)).toStrictEqual(value);
    expect(parse(undefined)).not.toBe(parse(undefined));
  }
  const [first, second] = k.unknown().default([shared, shared]).parse(undefined);
  expect(first).toBe(second);
});

test('a run that has stopped asks for no default', () => {
  let calls = 0;
  const schema = k.coerce
    .boolean()
    .optional()
    .pipe(k.string())
    .default(() => String(++calls));
  expect([schema.validate(' ', { abortEarly: true }).ok, calls]).toEqual([false, 0]);
});
