import * as k from '@kit/fluent';
import { faults, issuesOf, messagesOf } from '@kit/testing';
import { expect, test, vi } from 'vitest';

test('a transform runs once, and only on a valid value', () => {
  const convert = vi.fn((text) => text.length);
  const schema = k.object({ a: k.string().min(2).transform(convert), b: k.string() });
  expect(issuesOf(schema, { a: 'a', b: '' })).toHaveLength(1);
  expect(convert).not.toHaveBeenCalled();
  expect(issuesOf(schema, { a: 'ab' })).toHaveLength(1);
  expect(convert).toHaveBeenCalledOnce();
  expect(schema.parse({ a: 'abc', b: '' })).toEqual({ a: 3, b: '' });
});

test('a refinement does not run after a transform that failed', () => {
  const after = vi.fn();
  expect(
    faults(
      k
        .string()
        .transform((_, ctx) => ctx.addIssue('No'))
        .refine(after),
      '',
    ),
  ).toEqual(['custom']);
  expect(faults(k.string().toInt().refine(after), 'a')).toEqual(['invalid_type']);
  expect(after).not.toHaveBeenCalled();
});

test('attempt turns an exception into an issue that does not quote it', () => {
  const schema = k.string().attempt((text) => BigInt(text));
  expect(schema.parse('1')).toBe(1n);
  expect(issuesOf(schema, 'hunter2')).toEqual([
    { code: 'custom', path: [], message: 'Could not be converted', params: {} },
  ]);
  expect(
    messagesOf(
      k.string().attempt((text) => BigInt(text), 'Not whole'),
      'a',
    ),
  ).toEqual(['Not whole']);
});

test('pipe validates the output, and preprocess prepares the input', () => {
  expect(
    faults(
      k
        .string()
        .fromJson()
        .pipe(k.object({ a: k.number() })),
      '{}',
    ),
  ).toEqual(['a: required']);
  const list = k.preprocess((input) => [input].flat(), k.array(k.string()));
  expect(['a', ['a']].map(list.parse)).toEqual([['a'], ['a']]);
});
