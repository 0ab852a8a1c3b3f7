import { encoder, inspect } from '@kit/core';
import * as k from '@kit/fluent';
import { toJsonSchema } from '@kit/json-schema';
import { sample } from '@kit/sample';
import { faults, messagesOf } from '@kit/testing';
import { expect, test } from 'vitest';

const Ids = k.iterable(k.integer().min(3)).min(1);

test('any iterable but a string gives an array', () => {
  const list = [3, 4];
  const inputs = [list, new Set(list), list.values(), new Uint8Array(list)];
  expect(inputs.map(Ids.parse)).toEqual([list, list, list, list]);
  expect(Ids.parse(list)).not.toBe(list);
  expect([new Set([3, 1]), new Set(), {}, null].map((input) => faults(Ids, input))).toEqual([
    ['[1]: too_small'],
    ['too_small'],
    ['invalid_type'],
    ['invalid_type'],
  ]);
  const Letters = k.iterable(k.string(), 'No list');
  expect(['ab', 1].flatMap((input) => messagesOf(Letters, input))).toEqual(['No list', 'No list']);
});

test('a branch that fails does not use an iterator up', () => {
  expect(Ids.or(k.iterable(k.string())).parse(['a', 'b'].values())).toEqual(['a', 'b']);
});

test('the tools know an iterable', () => {
  const { from, to } = inspect(Ids);
  expect([from.kind, to.kind]).toEqual(['iterable', 'array']);
  expect(toJsonSchema(Ids, { io: 'output' })).toMatchObject({ type: 'array', items: { minimum: 3 }, minItems: 1 });
  expect(() => toJsonSchema(Ids, { io: 'input' })).toThrow(/cannot express the type iterable/);
  expect(Ids.is(sample(Ids, { seed: 1 }))).toBe(true);
  expect(encoder(Ids).parse([3])).toEqual([3]);
});
