import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { accepted, issuesOf } from '@kit/testing';
import { expect, test } from 'vitest';

test.each([/a/g, /a/y, /a/gy])('%s gives the same answer each time, and is left alone', (pattern) => {
  expect(['a', 'a', 'a'].map(k.string().regex(pattern).is)).toEqual([true, true, true]);
  expect(pattern.lastIndex).toBe(0);
});

test('flags keep their meaning', () => {
  expect(accepted(k.string().regex(/a/imy), ['A', 'ba', 'b\na'])).toEqual(['A']);
});

test('the issue names the pattern, and a string is no pattern', () => {
  expect(issuesOf(k.string().regex(/^a$/i), 'b')).toMatchObject([
    { code: 'invalid_format', params: { format: 'pattern', pattern: '/^a$/i' } },
  ]);
  expect(() => k.string().regex('a')).toThrow(SchemaError);
});
