import * as k from '@kit/fluent';
import { accepted, issuesOf } from '@kit/testing';
import { expect, test } from 'vitest';

test('not takes what its subject refuses, as it is', () => {
  const input = { a: 1 };
  expect(k.not(k.object({ b: k.string() })).parse(input)).toBe(input);
  expect(issuesOf(k.not(k.string()), '')).toMatchObject([{ code: 'invalid_value', params: { excluded: 'string' } }]);
  expect(accepted(k.not(k.not(k.string())), ['', 1])).toEqual(['']);
});
