/** A unit of the calendar, in UTC. */
export type DateUnit = 'second' | 'minute' | 'hour' | 'day' | 'month' | 'year';

const DAY = 86_400_000;

/** The milliseconds in each unit whose length is fixed. */
const LENGTHS: Partial<Record<DateUnit, number>> = { second: 1000, minute: 60_000, hour: 3_600_000, day: DAY };

/** The days in a month, counting months from 1. */
export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** `Date.UTC` for a day of a year above 0, counting months from 1, at a tenth of the cost. */
export function startOfDay(year: number, month: number, day: number): number {
  // In years that start in March, the leap day is the last.
  const years = month > 2 ? year : year - 1;
  const leapDays = (years >> 2) - Math.floor(years / 100) + Math.floor(years / 400);
  const daysBefore = Math.floor((153 * ((month + 9) % 12) + 2) / 5);
  return (years * 365 + leapDays + daysBefore + day - 719_469) * DAY;
}

/** The first moment of the unit that a time is in. */
export function startOf(time: number, unit: DateUnit): number {
  const length = LENGTHS[unit] ?? DAY;
  const date = new Date(Math.floor(time / length) * length);
  return unit in LENGTHS ? +date : date.setUTCMonth(unit === 'year' ? 0 : date.getUTCMonth(), 1);
}

/** Moves a time by whole units. A day that the month lacks becomes its last. */
export function shiftTime(time: number, distance: number, unit: DateUnit): number {
  const length = LENGTHS[unit];
  if (length) return time + distance * length;
  const date = new Date(time);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + distance * (unit === 'year' ? 12 : 1), 1);
  return date.setUTCDate(Math.min(day, daysInMonth(date.getUTCFullYear(), date.getUTCMonth() + 1)));
}
