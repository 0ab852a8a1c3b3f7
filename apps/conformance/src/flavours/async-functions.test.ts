import { Check, Field, instance, MapSchema, model, Validator } from '@kit/class';
import { defineCheck } from '@kit/core';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { union, variant } from '@kit/variant';
import { expect, test } from 'vitest';

const isOne = async (value) => value === 1;
const double = async (value) => value * 2;

class Checked extends MapSchema {
  n = Field.number();
  one = new Check(async ({ n }) => n === 1);
}

test.each([
  ['transform', k.number().max(1).transform(double), 2],
  ['preprocess', k.preprocess(double, k.number().max(2)), 2],
  ['attempt', k.number().attempt(async (n) => (n === 1 ? 'one' : JSON.parse(''))), 'one'],
  ['refine', k.number().refine(isOne), 1],
  ['a bound function', k.number().refine(isOne.bind(null)), 1],
  ['custom', k.custom(isOne), 1],
  [
    'around',
    k
      .number()
      .max(2)
      .around(async (input, next) => next(await double(input))),
    2,
  ],
  ['defineCheck', k.number().check(defineCheck({ code: 'one', message: 'One', test: isOne })()), 1],
  ['validator', s.validator(isOne), 1],
  ['inline', r.number([r.inline(async (n) => (n === 1 ? null : 'No'))]), 1],
  ['having', r.number([r.having(async (n) => (n > 1 ? true : undefined), [r.max(0)])]), 1],
  [
    'conditionalField',
    k.preprocess((n) => ({ n }), r.object({ n: r.any() }, [r.conditionalField('n', async () => k.literal(1))])),
    { n: 1 },
  ],
  ['model', model(k.number(), double, { verify: async (n) => n === 2 }), 2],
  ['Check', k.preprocess((n) => ({ n }), new Checked()), { n: 1 }],
  [
    'instance',
    k.preprocess(
      (n) => [n],
      instance(Array).refine(async ([n]) => n === 1),
    ),
    [1],
  ],
  ['a guard', union([variant({ name: 'one', guard: isOne, schema: k.number() })]), 1],
])('an async function makes the schema async: %s', async (_, schema, output) => {
  expect(await schema.parseAsync(1)).toEqual(output);
  expect((await schema.validateAsync(2)).issues).toHaveLength(1);
  expect(() => schema.parse(1)).toThrow('call validateAsync or parseAsync');
});

const later = () => Promise.resolve(true);

test.each([
  [k.unknown().transform(later), 'use transformAsync'],
  [k.unknown().refine(later), 'refineAsync'],
  [k.unknown().around(later), 'declare it async'],
  [k.unknown().attempt(later), 'declare it async'],
  [k.unknown().default(later), 'a default cannot wait'],
  [Object.assign(new Validator(), { check: later }), 'extend AsyncValidator'],
  [model(k.unknown(), later), 'declare it async'],
  [variant({ name: 'a', guard: later, schema: k.unknown() }), 'declare it async'],
])('another function that returns a promise is told what to use: %#', async (schema, advice) => {
  await expect(schema.parseAsync(undefined)).rejects.toThrow(advice);
  expect(() => schema.parse(undefined)).toThrow(advice);
});

test('an inline rule passes a value by returning null', () => {
  expect(r.string([r.inline(() => null)]).parse('a')).toBe('a');
});
