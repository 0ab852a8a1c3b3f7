import * as k from '@kit/fluent';
import { accepted } from '@kit/testing';
import { expect, test } from 'vitest';

test('toNumber reads decimals, and nothing that would lose or guess', () => {
  const schema = k.string().toNumber();
  expect(['1', ' -1.50 ', '.5', '1e3', '+007', '0.1', '0'].map(schema.parse)).toEqual([1, -1.5, 0.5, 1000, 7, 0.1, 0]);
  expect(
    accepted(schema, ['', ' ', '12px', '0x10', '1,000', 'NaN', 'Infinity', '1e999', '1e-999', '9007199254740993', 1]),
  ).toEqual([]);
});

test('toInt does not round, and gives the chain of numbers', () => {
  expect(accepted(k.string().toInt().min(2), ['1', '2', '2.0', '2.5'])).toEqual(['2', '2.0']);
});

test('toBoolean reads words', () => {
  const schema = k.string().toBoolean();
  expect(['true', 'YES', 'on', '1'].map(schema.parse)).toEqual([true, true, true, true]);
  expect(['false', 'No', 'off', '0'].map(schema.parse)).toEqual([false, false, false, false]);
  expect(accepted(schema, ['', '2', 'maybe'])).toEqual([]);
});

test('toDate reads ISO text, as UTC without an offset', () => {
  const schema = k.string().toDate();
  expect(['2024-02-29', '2024-02-29T00:00', '2024-02-29T02:00:00+02:00'].map((text) => +schema.parse(text))).toEqual(
    Array(3).fill(Date.UTC(2024, 1, 29)),
  );
  expect(accepted(schema, ['2024-02-30', '1', 'March 1', '01/02/2024', ''])).toEqual([]);
});
