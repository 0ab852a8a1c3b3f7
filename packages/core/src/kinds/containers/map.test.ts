import * as k from '@kit/fluent';
import { faults, issuesOf } from '@kit/testing';
import { expect, test } from 'vitest';

test('a map gives a fresh map of the outputs', () => {
  const schema = k.map(k.string().trim(), k.string().toInt());
  expect(schema.parse(new Map([[' a', '1']]))).toEqual(new Map([['a', 1]]));
  expect(faults(schema, { a: '1' })).toEqual(['invalid_type']);
  expect(
    faults(
      schema,
      new Map([
        ['a', '1'],
        [' a', '2'],
      ]),
    ),
  ).toEqual(['[" a"]: invalid_key']);
});

test('a path holds a string or number key, and otherwise the position', () => {
  const input = new Map([
    ['a', ''],
    [7, ''],
    [{}, ''],
  ]);
  expect(issuesOf(k.map(k.unknown(), k.number()), input).map(({ path }) => path)).toEqual([['a'], [7], [2]]);
});
