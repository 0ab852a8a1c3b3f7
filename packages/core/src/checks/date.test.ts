import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { faults } from '@kit/testing';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.useRealTimers());

const passing = (schema, texts) => texts.filter((text) => faults(schema, new Date(text)).length === 0);
const noon = new Date('2024-02-29T12:00Z');
const AROUND = [
  '2024-02-28T23:59Z',
  '2024-02-29T00:00Z',
  '2024-02-29T12:00Z',
  '2024-02-29T23:59Z',
  '2024-03-01T00:00Z',
];

test.each([
  ['min', undefined, 2, 5],
  ['after', undefined, 3, 5],
  ['max', undefined, 0, 3],
  ['before', undefined, 0, 2],
  ['min', 'day', 1, 5],
  ['after', 'day', 4, 5],
  ['max', 'day', 0, 4],
  ['before', 'day', 0, 1],
  ['max', 'month', 0, 4],
  ['min', 'year', 0, 5],
  ['after', 'year', 0, 0],
])('%s by %s', (method, unit, from, to) => {
  expect(passing(k.date()[method](noon, { unit }), AROUND)).toEqual(AROUND.slice(from, to));
});

test('now is read at validation', () => {
  vi.setSystemTime(0);
  const [past, future] = [k.date().past(), k.date().future()];
  expect([past.is(noon), future.is(noon)]).toEqual([false, true]);
  vi.setSystemTime(+noon + 1);
  expect([past.is(noon), future.is(noon)]).toEqual([true, false]);
});

test('a distance follows the calendar', () => {
  vi.setSystemTime(noon);
  expect(passing(k.date().before('now', { distance: 18, unit: 'year' }), ['2006-02-28', '2006-03-01'])).toEqual([
    '2006-02-28',
  ]);
  expect(passing(k.date().within(1, 'month'), ['2024-01-29', '2024-01-30', '2024-03-29', '2024-03-30'])).toEqual([
    '2024-01-30',
    '2024-03-29',
  ]);
});

test('changing the moment afterwards does not change the schema', () => {
  const moment = new Date(0);
  const schema = k.date().min(moment);
  moment.setTime(10);
  expect(schema.is(new Date(5))).toBe(true);
});

test('senseless arguments are a SchemaError', () => {
  expect(() => k.date().min(new Date(NaN))).toThrow(SchemaError);
  expect(() => k.date().min(noon).max(new Date(0))).toThrow(SchemaError);
  expect(() => k.date().within(1, 'week')).toThrow(SchemaError);
});

test.each([
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
])('a unit may be one %s', (unit, length) => {
  vi.setSystemTime(noon);
  const offsets = [-length - 1, -length, 0, length - 1, length, length + 1];
  const taken = (schema) => offsets.filter((offset) => schema.is(new Date(+noon + offset)));
  expect(taken(k.date().within(1, unit))).toEqual(offsets.slice(1, 5));
  expect(taken(k.date().after(noon, { unit }))).toEqual(offsets.slice(4));
  expect(taken(k.date().before('now', { unit, distance: 1 }))).toEqual(offsets.slice(0, 2));
});
