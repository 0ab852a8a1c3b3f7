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
