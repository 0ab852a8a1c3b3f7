import { coerce, encoder } from '@kit/core';
import * as k from '@kit/fluent';
import { toJsonSchema, withJsonSchema } from '@kit/json-schema';
import { faults } from '@kit/testing';
import { tagged } from '@kit/variant';
import { describe, expect, test } from 'vitest';

const text = k.string();
const Range = k.object({ from: text.optional() });
const [Card, Bank] = [k.object({ card: text }), k.object({ iban: text })];

describe('deepPartial', () => {
  const patch = (pay) => k.object({ pay }).deepPartial();

  test.each([
    [k.union([Card, Bank]), { iban: 'X1' }],
    [k.oneOf([Card, Bank]), { iban: 'X1' }],
    [k.oneOf([Card, Bank]), {}],
    [tagged('type', { card: Card, bank: Bank }), { iban: 'X1' }],
    [k.union([k.object({ by: Card }), k.object({ by: Bank })]), { by: { iban: 'X1' } }],
    [k.union([k.array(Card), k.array(Bank)]), [{ iban: 'X1' }]],
    [k.union([Range, Bank]), { iban: 'X1' }],
  ])('keeps the keys of the branch that declares them: %s', (schema, pay) => {
    expect(patch(schema).parse({ pay })).toEqual({ pay });
  });

  test('reports a bad value, unless the whole schema takes the input too', () => {
    expect(faults(patch(k.union([Card, Bank])), { pay: { iban: 5 } })).toEqual(['pay.iban: invalid_type']);
    expect(patch(k.union([Card, Bank])).parse({ pay: { card: 'a', iban: 5 } })).toEqual({ pay: { card: 'a' } });
  });

  test('a tag still picks the branch', () => {
    const schema = patch(tagged('type', { card: Card, bank: Bank }));
    expect(schema.parse({ pay: { type: 'card', iban: 'X1' } })).toEqual({ pay: { type: 'card' } });
  });
});

test("a model's reply goes to the branch whose keys it has", () => {
  const branches = [k.object({ a: text.default('-') }), k.object({ b: text.min(2) })];
  const schema = withJsonSchema(k.object({ it: k.union(branches) }), { target: 'structured-output' });
  expect([{ b: 'xy' }, { a: null }].map((it) => schema.parse({ it }).it)).toEqual([{ b: 'xy' }, { a: '-' }]);
  expect(faults(schema, { it: { b: 'x' } })).toEqual(['it.b: too_small']);
});

describe('an encoder', () => {
  const day = text.isoDate().toDate();

  test('takes a date to its own branch', () => {
    const back = encoder(k.union([Range, day]));
    expect(back.parse(new Date(0))).toBe('1970-01-01');
    expect(faults(back, new Date(1))).toEqual(['invalid_format']);
  });

  test('reports a value that a later branch would drop', () => {
    expect(faults(encoder(k.union([k.object({ day }), Range])), { day: new Date(1) })).toEqual(['day: invalid_format']);
  });

  test('keeps all keys of an anyOf whose branches share one', () => {
    const branches = [k.object({ id: text.toInt(), a: text }), k.object({ id: text, day })];
    const input = { id: '7', a: 'a', day: '1970-01-01' };
    for (const [wrap, put] of [
      [(branch) => branch, input],
      [(branch) => k.object({ list: k.array(branch) }), { list: [input] }],
    ]) {
      const schema = k.anyOf(branches.map(wrap));
      expect(encoder(schema).parse(schema.parse(put))).toEqual(put);
    }
    expect(faults(encoder(k.anyOf(branches)), { id: 7, a: 'a', day: new Date(1) })).toEqual(['day: invalid_format']);
  });
});

describe('an object whose keys are all optional', () => {
  class Money {
    cents = 1;
  }

  test.each([
    [k.date(), new Date(0)],
    [k.coerce.date(), new Date(0)],
    [k.set(text), new Set(['a'])],
    [k.map(text, text), new Map([['a', 'b']])],
    [k.file(), new File(['a'], 'a')],
    [k.instanceOf(Money), new Money()],
    [k.custom((value) => value instanceof URL), new URL('a:b')],
  ])('leaves a value to the branch of %s', (branch, value) => {
    for (const join of [k.union, k.oneOf].slice(0, value instanceof URL ? 1 : 2)) {
      expect(join([Range, branch]).parse(value)).toStrictEqual(value);
      expect(join([Range, branch]).parse({ from: 'a' })).toEqual({ from: 'a' });
    }
  });

  test('does not take what that branch refuses', () => {
    const schema = k.union([k.date().min(new Date(5)), Range]);
    expect([new Date(0), new Date(NaN)].map((date) => faults(schema, date))).toEqual([['too_small'], ['invalid_type']]);
  });

  test('still reads an instance that has no branch', () => {
    expect(k.union([k.object({ href: text.optional() }), k.date()]).parse(new URL('a:b'))).toEqual({ href: 'a:b' });
  });
});

describe('and', () => {
  test.each([
    ['optional', (self) => self.optional(), (next) => next],
    ['a list', (self) => k.array(self).optional(), (next) => [next]],
  ])('joins two strict objects that recur through %s', (_, hold, wrap) => {
    const A = k.object({ a: text, next: hold(k.lazy(() => A)) }).strict();
    const B = k
      .object({
        b: text,
        get next() {
          return hold(B);
        },
      })
      .strict();
    const value = (depth, last) => ({ a: 'a', b: 'b', ...(depth ? { next: wrap(value(depth - 1, last)) } : last) });
    expect(A.and(B).parse(value(30))).toEqual(value(30));
    expect(faults(A.and(B), value(2, { c: 1 })).map((fault) => fault.replaceAll('[0]', ''))).toEqual([
      'next.next.c: unknown_key',
    ]);
    expect(toJsonSchema(A.and(B)).type).toBe('object');
  });

  test("a key that the object declares and the record refuses is the object's", () => {
    const [Named, Extras] = [k.object({ name: text }), k.record(k.templateLiteral(['x-', text]), k.number())];
    for (const schema of [Named.and(Extras), Extras.and(Named), Named.strict().and(Extras)]) {
      expect(schema.parse({ name: 'a', 'x-a': 1 })).toEqual({ name: 'a', 'x-a': 1 });
      expect(faults(schema, { name: 'a', 'x-a': 'b', other: 1 })).toEqual([
        '["x-a"]: invalid_type',
        'other: invalid_key',
      ]);
    }
    expect(faults(k.object({ 'x-id': text }).and(Extras), { 'x-id': 'a' })).toEqual(['["x-id"]: invalid_type']);
  });
});

test('a date or a file below the top of a branch is kept by the schemas that are made from it', () => {
  const When = k.union([k.object({ at: Range }), k.object({ at: text.isoDate().toDate() })]);
  expect(encoder(When).parse({ at: new Date('2024-01-31') })).toEqual({ at: '2024-01-31' });
  const files = [new File(['a'], 'a')];
  const Files = k.object({ files: k.union([k.array(Card), k.array(k.file())]) });
  expect(Files.deepPartial().parse({ files }).files[0]).toBe(files[0]);
});

test('a symbol key is kept by anyOf and in a form', () => {
  const key = Symbol();
  const value = { card: 'a', [key]: 1 };
  const Keyed = k.object({ [key]: k.number() });
  expect(k.anyOf([Card, Keyed]).parse(value)).toStrictEqual(value);
  expect(coerce(Keyed.extend({ card: text }), { from: 'form' }).parse(value)).toStrictEqual(value);
});

test('a number goes to the branch that takes it as it is, before one that converts it', () => {
  for (const other of [k.number(), k.coerce.number(), k.unknown()])
    for (const first of [k.coerce.boolean(), k.coerce.bigint().optional()])
      expect(k.union([first, other]).parse(1)).toBe(1);
  expect(k.union([k.coerce.boolean(), k.number().min(2)]).parse(1)).toBe(true);
});

test('two factories under and build about what the input reaches', () => {
  let built = 0;
  const tree = () => {
    built++;
    return k.object({
      get left() {
        return tree().optional();
      },
      get right() {
        return tree().optional();
      },
    });
  };
  let input = {};
  for (let level = 0; level < 30; level++) input = { [level % 3 ? 'left' : 'right']: input };
  expect(tree().and(tree()).parse(input)).toEqual(input);
  expect(built).toBeLessThan(2000);
});
