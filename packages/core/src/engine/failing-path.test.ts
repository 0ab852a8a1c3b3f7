import { configure, defineCheck } from '@kit/core';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import { faults, freezeAll, issuesOf, messagesOf } from '@kit/testing';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => configure({ messages: undefined }));

test('input after a failure is checked, and not written to', () => {
  const item = k.object({ n: k.string().toInt() }).loose(k.string().trim());
  const schema = k.object({
    id: k.number(),
    list: k.array(item),
    pair: k.tuple([item]),
    by: k.record(k.string(), item),
  });
  const input = { id: '', list: [{ n: '1', a: ' ' }, { n: 'x' }], pair: [{ n: '2' }], by: { a: { n: '3' } } };
  freezeAll(input);
  expect(faults(schema, input)).toEqual(['id: invalid_type', 'list[1].n: invalid_type']);
});

test('a check after a failure elsewhere still sees its own output', () => {
  const seen = vi.fn(() => true);
  const Tree = k.object({ n: k.string().toInt(), below: k.array(k.lazy(() => Tree)) });
  const tag = k.union([k.object({ type: k.literal('a') }), k.object({ type: k.literal('b') })]);
  const schema = k.object({ id: k.number(), tags: k.array(tag).unique(), tree: Tree.refine(seen) });
  const tags = [1, 2].map((extra) => ({ type: 'a', extra }));
  const tree = { n: '1', below: [{ n: '2', below: [{ n: '3', below: [] }] }] };
  expect(faults(schema, { id: '', tags, tree })).toEqual(['id: invalid_type', 'tags: not_unique']);
  expect(seen.mock.calls[0][0]).toEqual({ n: 1, below: [{ n: 2, below: [{ n: 3, below: [] }] }] });
});

test("a message of the user's wins over the settings, with or without placeholders", () => {
  const schema = k.object({
    a: k.string().min(2, 'Short'),
    b: k.string().min(2, 'Under {min}'),
    c: k.string().min(2, '{name} is under {min}'),
    d: k.string().min(2, ''),
    e: k.string().min(2),
  });
  const input = { a: '', b: '', c: '', d: '', e: '' };
  const own = ['Short', 'Under 2', 'c is under 2', ''];
  expect(messagesOf(schema, input)).toEqual([...own, 'Expected at least 2 characters']);
  configure({ messages: { too_small: 'Set' } });
  expect(messagesOf(schema, input)).toEqual([...own, 'Set']);
});

test('a message has the params of its own issue', () => {
  expect(messagesOf(k.object({}).strict('No {key}'), { a: 1, b: 1 })).toEqual(['No a', 'No b']);
  const listed = defineCheck({ code: 'listed', message: 'No', test: (value, { list }) => list.includes(value) });
  const list = ['a'];
  const schema = k.object({ a: k.string().check(listed({ list }, 'Use {list}')) });
  expect(messagesOf(schema, { a: '' })).toEqual(['Use a']);
  list.push('b');
  expect(messagesOf(schema, { a: '' })).toEqual(['Use a, b']);
});

test("the bounds of a tuple are on its output's length, also after a failure", () => {
  const short = r.tuple([k.string(), k.string().optional()], [r.maxLength(1)]);
  expect(faults(short, [1])).toEqual(['[0]: invalid_type']);
  const filled = r.tuple([k.string(), k.string().default('x')], [r.minLength(2)]);
  expect(faults(k.object({ a: k.string(), filled }), { a: 1, filled: ['a'] })).toEqual(['a: invalid_type']);
  expect(filled.is(['a'])).toBe(true);
});

test('each issue is fresh, so its user may change it', () => {
  const schema = k.object({ a: k.object({ b: k.string('Text') }).strict() });
  const input = { a: { b: 1, c: 1 } };
  const before = structuredClone(issuesOf(schema, input));
  for (const issue of issuesOf(schema, input)) {
    issue.path.push('more');
    issue.message = 'Changed';
  }
  expect(issuesOf(schema, input)).toEqual(before);
});

test('an unknown key is not taken for a slip of a key that the input has', () => {
  const schema = k.object({ color: k.string().optional(), colour: k.string().optional() }).strict();
  const suggested = (input) => issuesOf(schema, input)[0].params.suggestion;
  expect([{ colorr: '' }, { colorr: '', color: '' }, { colorr: '', color: '', colour: '' }].map(suggested)).toEqual([
    'color',
    'colour',
    undefined,
  ]);
});

test('a recursive value that fails leaves the depth as it was', () => {
  const List = k.object({ n: k.number(), next: k.lazy(() => List).optional() });
  const schema = k.array(k.not(List));
  const items = Array.from({ length: 300 }, () => ({ n: 1, next: { n: 1, next: { n: '' } } }));
  expect(schema.is(items)).toBe(true);
});

test('a long path from a file that an earlier release compiled is joined', () => {
  const path = { keys: ['a'], rest: [...'bcdefghi'], length: 9 };
  const validate = () => ({ issues: [{ code: 'custom', path, message: 'No', params: {} }], halted: false });
  const compiled = { validate, '~standard': { version: 1, vendor: 'kit', compiled: 1, validate } };
  expect(issuesOf(k.from(compiled), 1)[0].path).toEqual([...'abcdefghi']);
});
