// What stands in where the runtime lacks a part of `Intl`, as Hermes does.
import type { Plural } from './words.js';

const SYMBOLS: Readonly<Record<string, string>> = {
  byte: 'B',
  kilobyte: 'kB',
  megabyte: 'MB',
  gigabyte: 'GB',
  second: 's',
  minute: 'min',
  hour: 'h',
  day: 'd',
  month: 'mo',
  year: 'y',
};

/** How much of an ISO date says as much as a unit does. */
const LENGTHS: Readonly<Record<string, number>> = { year: 4, month: 7, day: 10, hour: 16, minute: 16, second: 19 };

export function plainNumber(value: number | bigint, unit?: string): string {
  return unit ? `${value} ${SYMBOLS[unit]!}` : String(value);
}

/** Right for the small counts that limits mostly are. */
export function plainCategory(value: number, forms: Plural): Intl.LDMLPluralRule {
  if (value === 1) return 'one';
  if (value === 2 && forms.two) return 'two';
  return forms.few ? (value < 11 ? 'few' : 'many') : 'other';
}

export function plainDate(date: Date, precision: string): string {
  const text = date.toISOString().slice(0, LENGTHS[precision]! - 24);
  return text.includes('T') ? `${text.replace('T', ' ')} UTC` : text;
}
