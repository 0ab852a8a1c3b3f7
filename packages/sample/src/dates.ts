import type { DateUnit } from '@kit/core';
import fc from 'fast-check';
import type { Checks } from './limits.js';

export const DAY = 86_400_000;
const DECADE = 3653 * DAY;
const MOST = 8.64e15;
const USUAL = [Date.UTC(2000, 0), Date.UTC(2025, 0)] as const;

/** The fewest and the most milliseconds in a unit. */
const LENGTHS: Record<DateUnit, readonly [number, number]> = {
  second: [1000, 1000],
  minute: [60_000, 60_000],
  hour: [3_600_000, 3_600_000],
  day: [DAY, DAY],
  month: [28 * DAY, 31 * DAY],
  year: [365 * DAY, 366 * DAY],
};

interface DateParams {
  readonly min?: string;
  readonly max?: string;
  readonly distance?: number;
  readonly unit?: DateUnit;
}

/** The times that the checks allow, when a lower bound takes `late` for now, and an upper one `early`. */
function span(checks: Checks, early: number, late: number): [low: number, high: number] {
  let [low, high] = [-Infinity, Infinity];
  for (const { name, params } of checks) {
    const { min, max, distance = 0, unit = 'day' } = params as DateParams;
    const [fewest, most] = LENGTHS[unit].map((length) => length * distance) as [number, number];
    if (name === 'min') low = Math.max(low, (min === 'now' ? late : Date.parse(min!)) + most);
    if (name === 'max') high = Math.min(high, (max === 'now' ? early : Date.parse(max!)) - most);
    if (name === 'within') [low, high] = [Math.max(low, late - fewest), Math.min(high, early + fewest)];
  }
  // Where it is free to, it keeps to fixed years, so that a seed gives the same date tomorrow.
  if (low === -Infinity) [low, high] = high > USUAL[1] ? USUAL : [Math.min(USUAL[0], high - DECADE), high];
  if (high === Infinity) high = Math.max(USUAL[1], low + DECADE);
  return [Math.max(low, -MOST), Math.min(high, MOST)];
}

/** Valid dates. "Now" is first taken to be all of today, and only if that leaves no room, this moment. */
export function dates(checks: Checks): fc.Arbitrary<Date>[] {
  const now = Date.now();
  const today = now - (now % DAY);
  return [span(checks, today, today + DAY), span(checks, now, now)]
    .filter(([low, high]) => low <= high)
    .map(([low, high]) => fc.date({ min: new Date(low), max: new Date(high), noInvalidDate: true }));
}
