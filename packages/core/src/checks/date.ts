import { demand } from '../issues/errors.js';
import type { IssueOptions, Message, MessageOption } from '../issues/issue.js';
import { issueOptions } from '../issues/problem.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { DATE } from '../kinds/leaves/type.js';
import { shiftTime, startOf, type DateUnit } from '../values/calendar.js';
import { CheckNode } from '../kinds/leaves/check.js';

/** A moment to compare with. `'now'` is read at each validation. */
export type Moment = Date | 'now';

/** Options of a date comparison. The calendar is UTC's. */
export interface DateBoundOptions extends IssueOptions {
  /** Without `distance`, compare whole units, such as days, instead of milliseconds. */
  readonly unit?: DateUnit | undefined;
  /** The date must be at least this many units (days by default) beyond the moment. */
  readonly distance?: number | undefined;
}

/** `+date`, which takes ten times as long as `getTime`. */
function timeOf(date: Date): number {
  return date instanceof Date ? date.getTime() : +date;
}

function demandSpan(distance: number, unit: DateUnit): string {
  demand(
    ['second', 'minute', 'hour', 'day', 'month', 'year'].includes(unit),
    `A unit is 'second', 'minute', 'hour', 'day', 'month' or 'year'`,
  );
  demand(Number.isInteger(distance) && distance >= 0, 'A distance must be a whole number, 0 or more');
  return `${distance} ${unit}${distance === 1 ? '' : 's'}`;
}

function compare(
  lower: boolean,
  strict: boolean,
  moment: Moment,
  options?: Message | DateBoundOptions,
  message?: MessageOption,
): Step {
  demand(moment === 'now' || DATE.test(moment), `Expected a valid Date or 'now'`);
  const { unit, distance } = issueOptions(options);
  const span = demandSpan(distance ?? 0, unit ?? 'day');
  const fixed = moment === 'now' ? undefined : +moment;
  const name = moment === 'now' ? moment : moment.toISOString();
  const exclusive = strict && !distance;
  const sign = lower ? 1 : -1;
  const side = lower ? 'after' : 'before';
  const round = (time: number): number => (unit && !distance ? startOf(time, unit) : time);
  const test = (date: Date): boolean => {
    const lead =
      sign * (round(timeOf(date)) - shiftTime(round(fixed ?? Date.now()), sign * (distance ?? 0), unit ?? 'day'));
    return exclusive ? lead > 0 : lead >= 0;
  };
  return new CheckNode(
    {
      rule: 'date',
      code: lower ? 'too_small' : 'too_big',
      params: {
        type: 'date',
        ...(lower ? { min: name } : { max: name }),
        exclusive,
        ...(unit && { unit }),
        ...(distance && { distance }),
      },
      expected: `a date ${distance ? `at least ${span} ` : strict ? '' : 'on or '}${side} ${unit && !distance ? `the ${unit} of ` : ''}${name}`,
      ...(fixed !== undefined && !unit && !distance && { bound: { measure: 'date', lower, limit: fixed, exclusive } }),
      test,
    },
    message ?? options,
  );
}

export function minDate(moment: Moment, options?: Message | DateBoundOptions, message?: MessageOption): Step {
  return compare(true, false, moment, options, message);
}

export function maxDate(moment: Moment, options?: Message | DateBoundOptions, message?: MessageOption): Step {
  return compare(false, false, moment, options, message);
}

export function after(moment: Moment, options?: Message | DateBoundOptions, message?: MessageOption): Step {
  return compare(true, true, moment, options, message);
}

export function before(moment: Moment, options?: Message | DateBoundOptions, message?: MessageOption): Step {
  return compare(false, true, moment, options, message);
}

/** No further from now than this, on either side. */
export function within(distance: number, unit: DateUnit, message?: MessageOption): Step {
  const expected = `a date within ${demandSpan(distance, unit)} of now`;
  const test = (date: Date): boolean => {
    const now = Date.now();
    return timeOf(date) >= shiftTime(now, -distance, unit) && timeOf(date) <= shiftTime(now, distance, unit);
  };
  return new CheckNode({ rule: 'date', code: 'invalid_value', params: { distance, unit }, expected, test }, message);
}
