import * as k from '@kit/fluent';
import { accepted, issuesOf, messagesOf } from '@kit/testing';
import { expect, test } from 'vitest';

test('not takes what its subject refuses, as it is', () => {
  const input = { a: 1 };
  expect(k.not(k.object({ b: k.string() })).parse(input)).toBe(input);
  expect(issuesOf(k.not(k.string()), '')).toMatchObject([{ code: 'invalid_value', params: { excluded: 'string' } }]);
  expect(accepted(k.not(k.not(k.string())), ['', 1])).toEqual(['']);
});

test('its message is short, whatever the subject', () => {
  const Tree = k.lazy(() => k.union([k.string(), k.array(Tree), k.object({ left: Tree, right: Tree })]));
  expect(messagesOf(k.not(Tree), '')).toEqual(['Must not be text']);
  expect(messagesOf(k.not(k.object({ a: k.string() })), { a: '' })).toEqual(['This value is not allowed']);
});
