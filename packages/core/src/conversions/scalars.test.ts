import * as k from '@kit/fluent';
import { accepted, Random } from '@kit/testing';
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

test('short numbers and everyday dates are read as the runtime reads them', () => {
  const random = new Random(1);
  const digits = (most) => random.list(1, most, () => random.below(10)).join('');
  const [number, date] = [k.string().toNumber(), k.string().toDate()];
  for (let round = 0; round < 2000; round++) {
    const text = random.pick(['', '-']) + digits(7) + random.pick(['', '.', `.${digits(7)}`]);
    expect(number.parse(text)).toBe(Number(text));
    const moment = new Date(random.below(2e9) * 31_557 - 3e13).toISOString();
    const offset = random.pick(['Z', '+00:00', '+05:30', '-08:00', '-00:45', '+23:59']);
    const fraction = random.pick(['', `.${digits(11)}`]);
    const written = random.pick([moment, moment.slice(0, 10), moment.slice(0, 19) + fraction + offset]);
    expect(+date.parse(written)).toBe(Date.parse(written));
  }
  expect(accepted(number, ['-', '.', '-.', '1.2.3', '1-', '1/2', '1:'])).toEqual([]);
  expect(
    accepted(date, ['2023-02-29', '1900-02-29', '2024-13-01', '2024-00-10', '2024-01-00', '2024-01-01T24:00:00Z']),
  ).toEqual([]);
});
