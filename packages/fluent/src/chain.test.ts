import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { accepted, faults, messagesOf } from '@kit/testing';
import { expect, test } from 'vitest';

test('unwrap gives the chain before a wrapper', () => {
  const text = k.string().min(1);
  for (const wrapper of ['optional', 'nullable', 'nullish', 'exactOptional', 'default', 'prefault', 'readonly'])
    expect(text[wrapper]('a').describe('A').unwrap()).toBe(text);
  expect(text.nullable().optional().unwrap().unwrap()).toBe(text);
  expect(() => text.array().unwrap()).toThrow(SchemaError);
});

test('a branded chain keeps its methods', () => {
  expect(faults(k.string().brand('Id').min(2), 'a')).toEqual(['too_small']);
  expect(Object.keys(k.object({ a: k.null() }).brand('A').shape)).toEqual(['a']);
});

test('strip undoes strict and loose', () => {
  for (const policy of ['strict', 'loose']) expect(k.object({})[policy]().strip().parse({ a: 1 })).toEqual({});
});

test('extract and exclude keep the order, the message and the checks', () => {
  const Role = k.enum(['a', 'b', 'c'], 'No role').refine((role) => role !== 'c');
  expect(Role.extract(['c', 'a']).values).toEqual(['a', 'c']);
  expect(accepted(Role.exclude(['a']), ['a', 'b', 'c'])).toEqual(['b']);
  expect([Role.exclude(['a']), Role.exclude(['a'], 'Not a')].flatMap((schema) => messagesOf(schema, 'a'))).toEqual([
    'No role',
    'Not a',
  ]);
  for (const values of [['z'], [], 'a']) expect(() => Role.extract(values)).toThrow(SchemaError);
});

test('any takes anything, and void only undefined', () => {
  expect(accepted(k.any(), [1, undefined])).toEqual([1, undefined]);
  expect(accepted(k.void(), [null, undefined])).toEqual([undefined]);
});

test('apply hands the chain to a step of your own', () => {
  const port = (number) => number.int().min(1);
  expect(accepted(k.number().apply(port).max(9), [0, 1, 1.5, 10])).toEqual([1]);
  expect(() => k.number().apply()).toThrow(SchemaError);
});

test('httpUrl needs a real domain name', () => {
  const links = ['https://example.com', 'http://com', 'example.com/a'];
  expect(accepted(k.string().httpUrl(), links)).toEqual([links[0]]);
  expect(accepted(k.string().httpUrl({ scheme: 'optional' }), links)).toEqual([links[0], links[2]]);
});

test('unique takes each and skipAbsent', () => {
  const Rows = k
    .array(k.object({ id: k.number().optional() }))
    .unique({ by: ({ id }) => id, each: true, skipAbsent: true });
  const { issues } = Rows.validate([{ id: 1 }, {}, {}, { id: 1 }, { id: 1 }]);
  expect(issues.map(({ path }) => path)).toEqual([[3], [4]]);
});

test('an edit keeps the schemas of the fields that it leaves alone', () => {
  const [a, b] = [k.string(), k.number()];
  const Pair = k.object({ a, b });
  expect(Pair.strict().shape).toBe(Pair.shape);
  const { shape } = Pair.partial(['b']).extend({ c: b }).pick(['a', 'b', 'c']);
  expect([shape.a === a, shape.b.is(undefined), shape.c === b]).toEqual([true, true, true]);
});
