import { SchemaError } from '@kit/core';
import * as r from '@kit/rules';
import { faults } from '@kit/testing';
import { expect, test } from 'vitest';

class Own extends r.Rule {
  constructor(action) {
    super();
    this.action = action;
  }

  apply(ctx) {
    this.action(ctx);
  }
}

class Guest extends r.Rule {
  runOnNull = true;

  apply(ctx) {
    if (ctx.value == null) ctx.setValue('guest');
  }
}

const refuse = new Own((ctx) => ctx.addIssue({ code: 'own', message: 'No' }));

test('a rule reports beside the others, but not after a wrong type', () => {
  const schema = r.object({ a: r.string([r.minLength(2), refuse, r.email()]) });
  expect(faults(schema, { a: '' })).toEqual(['a: too_small', 'a: own', 'a: invalid_format']);
  expect(faults(schema, { a: 1 })).toEqual(['a: invalid_type']);
  expect(faults(schema, { a: '' }, { abortEarly: true })).toEqual(['a: too_small']);
});

test('a rule may replace the value, and stop the list', () => {
  const shout = new Own((ctx) => ctx.setValue(`${ctx.value}!`));
  const skip = new Own(({ value, stop }) => value === '-!' && stop());
  const schema = r.string([shout, skip, r.minLength(3), r.toUpperCase()]);
  expect([schema.parse('ab'), schema.parse('-'), faults(schema, 'a')]).toEqual(['AB!', '-!', ['too_small']]);
});

test('only a rule with runOnNull gets null', () => {
  expect(r.string([r.nullable(), refuse]).parse(null)).toBe(null);
  expect(r.string([r.nullable(), r.minLength(9), new Guest(), r.toUpperCase()]).parse(null)).toBe('GUEST');
  expect(faults(r.string([new Guest()]), null)).toEqual(['invalid_type']);
});

test('defaults, conversions and async rules keep their places', async () => {
  const seen = [];
  const watch = new Own(({ value }) => seen.push(value));
  const schema = r.string([
    r.withDefault('7'),
    r.toInt(),
    watch,
    r.min(1),
    r.inlineAsync(async (n) => void seen.push(-n)),
  ]);
  const results = [];
  for (const input of [undefined, 'x', '0']) results.push(await schema.validateAsync(input));
  expect(results.map(({ ok }) => ok)).toEqual([true, false, false]);
  expect(seen).toEqual([7, -7, 0]);
});

test('an async rule is a usage error', () => {
  class Slow extends r.Rule {
    async apply() {}
  }
  expect(() => r.string([new Slow()]).parse('')).toThrow(SchemaError);
});

test('a null that nothing lets through meets every rule', () => {
  const idle = new Own(() => undefined);
  expect(faults(r.any([r.oneOf(['a']), idle]), null)).toEqual(['invalid_value']);
  expect(
    r.string([idle, r.nullable(), r.transform(() => null), r.transform((value) => value ?? 'none')]).parse(''),
  ).toBe('none');
});
