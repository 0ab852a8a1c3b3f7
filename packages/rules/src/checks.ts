import * as core from '@kit/core/internal';
import type {
  AnySchema,
  DateBoundOptions,
  DateUnit,
  FileValue,
  Message,
  MessageOption,
  Moment,
  Primitive,
  UniqueOptions,
} from '@kit/core/internal';
import { spell, type CheckRule, type NarrowRule } from './list-item.js';
import { ability, type Subject } from './subject.js';

/** What a bound can be. */
export type Limit = number | bigint | Moment;

/** The type of the values that a bound applies to. */
export type Limited<L extends Limit> = L extends number ? number : L extends bigint ? bigint : Date;

/** The message of a bound, and for a date its `unit` and `distance`. */
export type LimitOptions<L extends Limit> = MessageOption | (L extends Moment ? DateBoundOptions : never);

function limited(
  name: Exclude<keyof Subject, 'text' | 'number' | 'bigint' | 'date' | 'list' | 'file'>,
  limit: Limit,
  message?: MessageOption,
): never {
  return spell({ node: (subject) => ability(subject, name)(limit as never, message) });
}

function needing(name: 'number' | 'bigint' | 'date' | 'list' | 'file', step: core.Step): never {
  return spell({ node: (subject) => ability(subject, name)(step) });
}

/** At least this many code points, items or keys. */
export function minLength(count: number, message?: MessageOption): CheckRule<string | object> {
  return limited('minLength', count, message);
}

/** At most this many code points, items or keys. */
export function maxLength(count: number, message?: MessageOption): CheckRule<string | object> {
  return limited('maxLength', count, message);
}

/** At least this number, or on or after this date. `'now'` is read at each validation. */
export function min<L extends Limit>(limit: L, message?: NoInfer<LimitOptions<L>>): CheckRule<Limited<L>> {
  return limited('min', limit, message);
}

/** At most this number, or on or before this date. */
export function max<L extends Limit>(limit: L, message?: NoInfer<LimitOptions<L>>): CheckRule<Limited<L>> {
  return limited('max', limit, message);
}

/** More than this number, or after this date. */
export function moreThan<L extends Limit>(limit: L, message?: NoInfer<LimitOptions<L>>): CheckRule<Limited<L>> {
  return limited('moreThan', limit, message);
}

/** Less than this number, or before this date. `lessThan('now', { distance: 18, unit: 'year' })` takes an adult's birth date. */
export function lessThan<L extends Limit>(limit: L, message?: NoInfer<LimitOptions<L>>): CheckRule<Limited<L>> {
  return limited('lessThan', limit, message);
}

/** A date no further from now than this, on either side. */
export function within(distance: number, unit: DateUnit, message?: MessageOption): CheckRule<Date> {
  return needing('date', core.within(distance, unit, message));
}

/** A whole number that a double holds exactly. */
export function safeInteger(message?: MessageOption): CheckRule<number> {
  return needing('number', core.safe(message));
}

/** Not a whole number. */
export function fractional(message?: MessageOption): CheckRule<number> {
  return needing('number', core.fractional(message));
}

/** A multiple of the step. It is exact for decimals as written: 19.99 is a multiple of 0.01. */
export function multipleOf<L extends number | bigint>(step: L, message?: MessageOption): CheckRule<Limited<L>> {
  return needing(typeof step === 'bigint' ? 'bigint' : 'number', core.multipleOf(step, message));
}

/** One of these, which narrows the type. */
export function oneOf<const T extends Primitive>(values: readonly T[], message?: MessageOption): NarrowRule<T> {
  const node = new core.EnumNode(values, message);
  return spell({ node: () => node });
}

/** None of these. */
export function notOneOf(values: readonly Primitive[], message?: MessageOption): CheckRule<unknown> {
  const node = core.notOneOf(values, message);
  return spell({ node: () => node });
}

/** Anything that the schema refuses. */
export function not(schema: AnySchema, message?: MessageOption): CheckRule<unknown> {
  const node = new core.NotNode(core.toNode(schema), message);
  return spell({ node: () => node });
}

/** No two items have the same content, or the same result of `by`. */
export function unique<T = unknown>(options?: Message | UniqueOptions<T>, message?: MessageOption): CheckRule<T[]> {
  return needing('list', core.unique(options, message));
}

/** Some item has the same content as this one. */
export function contains(item: unknown, message?: MessageOption): CheckRule<unknown[]> {
  return needing('list', core.contains(item, message));
}

/** No item has the same content as this one. */
export function excludes(item: unknown, message?: MessageOption): CheckRule<unknown[]> {
  return needing('list', core.excludes(item, message));
}

/** A file of at least this many bytes. */
export function minBytes(bytes: number, message?: MessageOption): CheckRule<FileValue> {
  return needing('file', core.minBytes(bytes, message));
}

/** A file of at most this many bytes. */
export function maxBytes(bytes: number, message?: MessageOption): CheckRule<FileValue> {
  return needing('file', core.maxBytes(bytes, message));
}

/** A file that declares one of these media types, such as `'application/pdf'` or `'image/*'`. The content is not read. */
export function mime(types: string | readonly string[], message?: MessageOption): CheckRule<FileValue> {
  return needing('file', core.mime(types, message));
}
