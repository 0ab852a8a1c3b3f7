import * as core from '@kit/core/internal';
import type { DateBoundOptions, DateUnit, MessageOption, Moment } from '@kit/core/internal';
import { Expression } from './expression.js';

/** What a bound can be. */
export type Limit = number | bigint | Moment;

/** The type of the values that a bound applies to. */
export type Limited<L extends Limit> = L extends number ? number : L extends bigint ? bigint : Date;

/** The message of a bound, and for a date its `unit` and `distance`. */
export type LimitOptions<L extends Limit> = MessageOption | (L extends Moment ? DateBoundOptions : never);

type End = readonly [numeric: typeof core.atLeast, date: typeof core.minDate, limit: Limit];

function typeOf(limit: Limit): core.TypeDefinition {
  return typeof limit === 'number' ? core.NUMBER : typeof limit === 'bigint' ? core.BIGINT : core.DATE;
}

function range<T>(message: MessageOption | undefined, ...ends: End[]): Expression<T> {
  const type = typeOf(ends[0]![2]);
  const steps = ends.map(([numeric, date, limit]) => {
    core.demand(typeOf(limit) === type, 'Both ends of a range must have the same type');
    return typeof limit === 'number' || typeof limit === 'bigint' ? numeric(limit, message) : date(limit, message);
  });
  return new Expression(core.standalone([[type, ...steps]], message));
}

/** A number, bigint or date above the limit. `'now'` is read at each validation. */
export function isGt<L extends Limit>(limit: L, message?: NoInfer<LimitOptions<L>>): Expression<Limited<L>> {
  return range(message, [core.moreThan, core.after, limit]);
}

/** A number, bigint or date at or above the limit. */
export function isGte<L extends Limit>(limit: L, message?: NoInfer<LimitOptions<L>>): Expression<Limited<L>> {
  return range(message, [core.atLeast, core.minDate, limit]);
}

/** A number, bigint or date below the limit. `isLt('now', { distance: 18, unit: 'year' })` takes an adult's birth date. */
export function isLt<L extends Limit>(limit: L, message?: NoInfer<LimitOptions<L>>): Expression<Limited<L>> {
  return range(message, [core.lessThan, core.before, limit]);
}

/** A number, bigint or date at or below the limit. */
export function isLte<L extends Limit>(limit: L, message?: NoInfer<LimitOptions<L>>): Expression<Limited<L>> {
  return range(message, [core.atMost, core.maxDate, limit]);
}

/** A number, bigint or date from `min` to `max`, both included. */
export function isInRange<L extends Limit>(
  min: L,
  max: L extends Moment ? Moment : Limited<L>,
  message?: MessageOption,
): Expression<Limited<L>> {
  return range(message, [core.atLeast, core.minDate, min], [core.atMost, core.maxDate, max]);
}

/** A date no further from now than this, on either side. */
export function isWithin(distance: number, unit: DateUnit, message?: MessageOption): Expression<Date> {
  return new Expression(core.standalone([[core.DATE, core.within(distance, unit, message)]], message));
}

/** A multiple of the step. It is exact for decimals as written: 19.99 is a multiple of 0.01. */
export function isMultipleOf<L extends number | bigint>(step: L, message?: MessageOption): Expression<Limited<L>> {
  return new Expression(core.standalone([[typeOf(step), core.multipleOf(step, message)]], message));
}
