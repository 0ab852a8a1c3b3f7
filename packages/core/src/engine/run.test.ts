import { coerce, SchemaError, ValidationError } from '@kit/core';
import * as k from '@kit/fluent';
import { accepted, faults, issuesOf } from '@kit/testing';
import { describe, expect, test, vi } from 'vitest';

const strings = () => k.array(k.string());
const fail = () => {
  throw new Error('hunter2');
};

describe('limits', () => {
  test('a million wrong items give 1,000 issues, and the rest is not read', () => {
    const input = Object.defineProperty(Array(1e6).fill(1), 2000, { get: fail });
    const { issues, truncated } = strings().validate(input);
    expect([issues.length, issues.at(-1).path, truncated]).toEqual([1000, [999], true]);
  });

  test('exactly 1,000 issues are all there are, also with a callback among them', () => {
    const schema = k.array(k.string().refine((text) => text !== ''));
    const result = schema.validate(Array(1000).fill(1).with(500, ''));
    expect([result.issues.length, result.issues[500].code, result.truncated]).toEqual([1000, 'custom', undefined]);
    expect(strings().validate(Array(1000).fill(1))).not.toHaveProperty('truncated');
    expect(strings().validate(Array(1001).fill(1)).truncated).toBe(true);
  });

  test('a `count` on the prototype of arrays hides no issue', () => {
    const { validate } = k.object({ a: k.string().trim().toInt() });
    Object.defineProperty(Array.prototype, 'count', { value: 0, configurable: true });
    try {
      expect(validate({ a: 'x' }).issues).toHaveLength(1);
    } finally {
      delete Array.prototype.count;
    }
  });

  test('truncated means that there really are more', () => {
    expect(strings().validate([1, 2], { maxIssues: 2 })).not.toHaveProperty('truncated');
    expect(strings().validate([1, 2, 3], { maxIssues: 2 })).toMatchObject({ issues: [{}, {}], truncated: true });
  });

  test('abortEarly stops at the first issue', () => {
    const later = vi.fn();
    const schema = k.object({ a: k.string().min(1).refine(later), b: k.custom(later) });
    expect(faults(schema, { a: '' }, { abortEarly: true })).toEqual(['a: too_small']);
    expect(later).not.toHaveBeenCalled();
  });

  test.each([{ maxIssues: 0 }, { maxIssues: NaN }, { maxDepth: -1 }])('%o is a SchemaError', (options) => {
    expect(() => strings().validate([], options)).toThrow(SchemaError);
  });
});

describe('hostile input', () => {
  const { proxy: revoked, revoke } = Proxy.revocable({}, {});
  revoke();
  const trapped = new Proxy({}, { get: fail, has: fail, ownKeys: fail, getPrototypeOf: fail });
  const getter = Object.defineProperty({}, 'a', { get: fail, enumerable: true });
  const A = k.object({ a: k.string() });

  test.each([
    A,
    A.strict(),
    k.object({}).loose(k.string()),
    k.record(k.string(), k.string()),
    A.or(k.object({ b: k.string() })),
    A.and(A.refine(() => true)),
    coerce(A),
    A.around((input, next) => next(input)),
  ])('%s reports what it cannot read', async (schema) => {
    for (const input of [revoked, trapped, getter]) {
      expect(issuesOf(schema, input)).toMatchObject([
        { code: 'unreadable', message: expect.not.stringContaining('hunter2') },
      ]);
      expect(schema.is(input)).toBe(false);
      expect(() => schema.parse(input)).toThrow(ValidationError);
      expect(
        (
          await k
            .array(schema)
            .transformAsync(async () => 1)
            .validateAsync([input])
        ).issues,
      ).toMatchObject([{ code: 'unreadable' }]);
    }
  });

  test.each([
    k.string(),
    k.date(),
    k.enum(['a']),
    k.array(k.string()),
    k.set(k.string()),
    k.map(k.string(), k.string()),
    k.instanceOf(URL),
  ])('%s refuses odd objects without throwing', (schema) => {
    const odd = [
      revoked,
      trapped,
      Object.create(null),
      Object.create(Map.prototype),
      Object.create(Set.prototype),
      Object.create(Date.prototype),
      { toString: fail },
    ];
    expect(accepted(schema, odd)).toHaveLength(0);
  });

  test('a sparse array of the greatest length ends at maxIssues', () => {
    const sparse = Array(2 ** 32 - 1);
    for (const schema of [strings(), strings().unique(), k.tuple([]).rest(k.string())])
      expect(schema.validate(sparse)).toMatchObject({ truncated: true });
  });

  test('an async run does not read far past maxIssues either', async () => {
    const item = k.string().refineAsync(async () => true);
    const input = Object.defineProperty(Array(1e6), 5000, { get: fail });
    for (const schema of [k.array(item), k.tuple([]).rest(item)])
      expect((await schema.validateAsync(input)).truncated).toBe(true);
  });

  test('a schema can be used again from its own callback', () => {
    const schema = k.array(k.number().refine((n) => n === 0 || !schema.validate(['']).ok));
    expect(faults(schema, [1, ''])).toEqual(['[1]: invalid_type']);
  });
});
