import fc from 'fast-check';
import { dates, DAY } from '../dates.js';
import type { Checks } from '../limits.js';

const HOUR = 3_600_000;

/** The years are fixed, so that a seed gives the same date tomorrow, and apart, so that what starts also ends later. */
const YEARS: readonly (readonly [name: RegExp, first: number, last: number])[] = [
  [/\b(?:birth|birthday|birthdate|born|dob)\b/, 1960, 2000],
  [/\b(?:created|start|starts|started|from|since|joined|issued|check ?in)\b/, 2023, 2023],
  [/(?:)/, 2024, 2024],
];

/** Whether a key names a date, and whether that has a time of day. */
export function momentIn(name: string): 'date' | 'dateTime' | undefined {
  if (/\b(?:date|birthday|birthdate|dob|deadline)\b/.test(name)) return 'date';
  return /\b(?:at|timestamp|created|updated|modified)$/.test(name) ? 'dateTime' : undefined;
}

/** Dates that fit a name, in office hours or at midnight, and then whole hours within the bounds. */
export function moments(name: string, checks: Checks): fc.Arbitrary<Date>[] {
  const [, first, last] = YEARS.find(([pattern]) => pattern.test(name))!;
  const days = fc.integer({ min: Date.UTC(first, 0) / DAY, max: Date.UTC(last, 11, 31) / DAY });
  const hours = momentIn(name) === 'date' ? fc.constant(0) : fc.integer({ min: 32, max: 72 }).map((count) => count / 4);
  return [
    fc.tuple(days, hours).map(([day, hour]) => new Date(day * DAY + hour * HOUR)),
    ...dates(checks).map((values) => values.map((date) => new Date(+date - (+date % HOUR)))),
  ];
}
