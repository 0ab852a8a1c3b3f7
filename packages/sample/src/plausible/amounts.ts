import type { CheckDescription } from '@kit/core';
import fc from 'fast-check';
import { paramsOf, type Checks } from '../limits.js';
import { numbers } from '../numbers.js';
import { entryFor } from './names.js';

/** A range, which has decimals if an end has, or a list of the usual values. */
type Amount = { readonly low: number; readonly high: number } | readonly number[];

const from = (low: number, high: number): Amount => ({ low, high });

const AMOUNTS: Readonly<Record<string, Amount>> = {
  age: from(18, 80),
  year: from(1995, 2025),
  'month|months': from(1, 12),
  'day|days': from(1, 28),
  'hour|hours': from(1, 23),
  'minute|minutes|second|seconds|timeout|delay|interval|duration|ttl|max age': [5, 10, 15, 30, 45, 60],
  'ms|millis|milliseconds': [100, 250, 500, 1000, 5000, 30_000],
  port: [3000, 4000, 5000, 8000, 8080, 9000],
  'count|quantity|qty|number|page|guests|seats': from(1, 10),
  'retries|attempts|replicas|workers|priority|level|version|rating|stars': from(1, 5),
  'limit|size|per page|connections': [10, 20, 25, 50, 100],
  'offset|skip': [0, 10, 20, 50],
  'price|amount|cost|fee|total|subtotal|balance': from(4.99, 199.99),
  cents: [499, 999, 1250, 2500, 4900],
  'salary|budget': [45_000, 60_000, 72_000, 95_000],
  'percent|percentage|discount': [5, 10, 15, 20, 25, 50],
  'ratio|rate|probability|confidence|opacity': from(0.05, 0.95),
  'lat|latitude': from(-59.99, 59.99),
  'lng|lon|longitude': from(-179.99, 179.99),
  'width|height': [120, 240, 320, 480, 640, 800],
  'status|status code': [200, 201, 204, 400, 404, 500],
  'timestamp|at': from(Date.UTC(2024, 0) / 1000, Date.UTC(2025, 0) / 1000),
  id: from(1, 999),
};

function within(amount: Amount, checks: Checks, whole: boolean): fc.Arbitrary<unknown>[] {
  if (!('low' in amount)) return [fc.constantFrom(...amount)];
  const bound = (name: string, limit: number): CheckDescription => ({ name, code: '', params: { [name]: limit } });
  const bounded = [...checks, bound('min', amount.low), bound('max', amount.high)];
  return numbers(bounded, whole || Number.isInteger(amount.low)).slice(0, 1);
}

/** The usual numbers for a name, as far as the bounds allow them. */
export function namedNumbers(name: string, checks: Checks, whole: boolean): fc.Arbitrary<unknown>[] {
  const amount = entryFor(AMOUNTS, name);
  return amount ? within(amount, checks, whole) : [];
}

/** Small whole numbers, or else any whole ones. Between close bounds, such as 0 and 1, fractions are what is meant. */
export function plainNumbers(checks: Checks, whole: boolean): fc.Arbitrary<unknown>[] {
  const width =
    Math.min(...paramsOf<number>(checks, 'max', 'max')) - Math.max(...paramsOf<number>(checks, 'min', 'min'));
  if (width <= 2) return [];
  const small = width > 1000 ? [from(1, 100), from(-100, -1)].flatMap((each) => within(each, checks, whole)) : [];
  return [...small, ...numbers(checks, true).slice(0, 1)];
}
