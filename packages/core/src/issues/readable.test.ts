import { flattenIssues, formatIssues } from '@kit/core';
import * as k from '@kit/fluent';
import { issuesOf } from '@kit/testing';
import { expect, test } from 'vitest';

const long = 'k'.repeat(600_000);
const input = { [long]: Array(1000).fill('') };
const Lists = k.record(k.string(), k.array(k.number()));
const line = (path, message = 'Bad') => formatIssues([{ code: 'custom', path, message }]);

test('a huge key is cut in text, and whole in the issue', () => {
  const issues = issuesOf(Lists, input);
  expect(issues[0].path[0] === long).toBe(true);
  expect(formatIssues(issues).split('\n')[7]).toBe(`["${'k'.repeat(100)}…"][7]: Expected number, received string`);
  expect(Object.keys(flattenIssues(issues).fields)[7]).toBe(`["${'k'.repeat(100)}…"][7]`);
  expect(() => Lists.parse(input)).toThrow(/^[^]{1,2000}$/);
});

test('a huge key is cut where a template names it', () => {
  const messages = { invalid_type: '{name}!', unknown_key: '{key}' };
  expect(Lists.validate(input, { messages }).issues[0].message).toBe(`${'k'.repeat(100)}…!`);
  expect(k.object({}).strict().validate(input, { messages }).issues[0].message).toHaveLength(2001);
});

test('a long path keeps both its ends', () => {
  expect(line(['first', ...Array(5000).fill('next'), 'last'])).toMatch(
    /^first(\.next){20,40}\[…\](\.next){20,40}\.last: Bad$/,
  );
  expect(line(Array(50).fill('next'))).toBe(`${Array(50).fill('next').join('.')}: Bad`);
});

test('a long message is cut between characters', () => {
  expect(line([], `a${'😀'.repeat(5000)}`)).toBe(`a${'😀'.repeat(999)}…`);
});
