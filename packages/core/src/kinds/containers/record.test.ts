import * as k from '@kit/fluent';
import { accepted, faults, issuesOf } from '@kit/testing';
import { expect, test } from 'vitest';

test('keys and values are both checked', () => {
  const schema = k.record(k.string().min(2), k.number());
  expect(schema.parse({ ab: 1 })).toEqual({ ab: 1 });
  expect(issuesOf(schema, { a: '' })).toMatchObject([
    { code: 'invalid_key', path: ['a'], params: { reason: 'too_small', min: 2 } },
    { code: 'invalid_type', path: ['a'] },
  ]);
});

test('no key of an enum is required', () => {
  expect(accepted(k.record(k.enum(['a', 'b']), k.number()), [{}, { a: 1 }, { c: 1 }])).toEqual([{}, { a: 1 }]);
});

test('maps, dates and arrays are not records', () => {
  expect(accepted(k.record(k.string(), k.unknown()), [new Map(), new Date(), [], null])).toEqual([]);
});

test.each([k.string(), k.string().trim()])('a __proto__ key leaves the prototype alone (%#)', (key) => {
  const output = k.record(key, k.object({ admin: k.boolean() })).parse(JSON.parse('{"__proto__":{"admin":true}}'));
  expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
  expect(Object.keys(output)).toEqual([]);
});

test('keys may be converted, but no value may be lost', () => {
  const schema = k.record(k.string().toLowerCase(), k.number());
  expect(schema.parse({ A: 1 })).toEqual({ a: 1 });
  expect(faults(schema, { A: 1, a: 2 })).toEqual(['a: invalid_key']);
});
