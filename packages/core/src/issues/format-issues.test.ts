import { flattenIssues, formatIssues, formatPath, issueTree, SchemaError } from '@kit/core';
import { expect, test } from 'vitest';

const at = (path, message = 'Bad') => ({ code: 'custom', path, message });

test('formatIssues writes a line for each issue, safe for a terminal', () => {
  expect(formatIssues([at([]), at(['a', 0, 'b'])])).toBe('Bad\na[0].b: Bad');
  expect(formatIssues([at(['\u009b'], '\x1b[2J\n\u202e')])).toBe('["\\u009b"]: \\u001b[2J\\u000a\\u202e');
});

test.each([
  [undefined, 'a["b/~.c"][1]'],
  ['pointer', '/a/b~1~0.c/1'],
  [{ root: '$', separator: '>' }, '$>a>b/~.c>1'],
])('formatPath in the style %j', (style, text) => {
  expect(formatPath(['a', 'b/~.c', 1], style)).toBe(text);
});

test('formatPath gives the root no text, and refuses an unknown style', () => {
  expect([formatPath([]), formatPath([], 'pointer')]).toEqual(['', '']);
  expect(() => formatPath([], 'slash')).toThrow(SchemaError);
});

test('flattenIssues groups by field', () => {
  expect(
    flattenIssues([at([], '1'), at(['a-b'], '2'), at(['a-b'], '3'), at(['c', 0, 'd'], '4'), at([0], '5')]),
  ).toEqual({
    form: ['1'],
    fields: { 'a-b': ['2', '3'], 'c[0].d': ['4'], '[0]': ['5'] },
  });
});

test('issueTree nests by path', () => {
  expect(issueTree([at([], '1'), at(['a', 0], '2')])).toEqual({
    messages: ['1'],
    children: { a: { messages: [], children: { 0: { messages: ['2'], children: {} } } } },
  });
});

test.each(['toString', '__proto__', 'constructor'])('an issue at %s is filed under that key', (key) => {
  expect(Object.entries(flattenIssues([at([key])]).fields)).toEqual([[key, ['Bad']]]);
  expect(Object.keys(issueTree([at([key, 'x'])]).children)).toEqual([key]);
});
