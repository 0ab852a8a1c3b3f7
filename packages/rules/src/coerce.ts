import * as core from '@kit/core/internal';
import type { MessageOption } from '@kit/core/internal';
import type { RuleList } from './fitting.js';
import type { Coerced, Rules } from './inference.js';
import { schema } from './kinds.js';
import { dateSubject, numberSubject, textSubject } from './subject.js';

/** Kinds that take text or the type itself. Except to `string`, blank text is an absent value. */
export const coerce = {
  /** A string, or a finite number, a bigint or a boolean as text. */
  string: <const R extends Rules = []>(
    rules?: RuleList<R, string>,
    message?: MessageOption,
  ): Coerced<string, string | number | bigint | boolean, R> => schema(core.coerceString(message), textSubject(), rules),
  /** A finite number, or text that is one without losing digits. */
  number: <const R extends Rules = []>(
    rules?: RuleList<R, number>,
    message?: MessageOption,
  ): Coerced<number, string | number, R> => schema(core.coerceNumber(message), numberSubject(), rules),
  /** A whole number, or text that is one. */
  integer: <const R extends Rules = []>(
    rules?: RuleList<R, number>,
    message?: MessageOption,
  ): Coerced<number, string | number, R> => schema(core.coerceInteger(message), numberSubject(), rules),
  /** A bigint, or text that is one. */
  bigint: <const R extends Rules = []>(
    rules?: RuleList<R, bigint>,
    message?: MessageOption,
  ): Coerced<bigint, string | bigint, R> => schema(core.coerceBigInt(message), numberSubject(), rules),
  /** A boolean, or `true`, `1`, `yes` or `on` as text, and their opposites. */
  boolean: <const R extends Rules = []>(
    rules?: RuleList<R, boolean>,
    message?: MessageOption,
  ): Coerced<boolean, string | boolean, R> => schema(core.coerceBoolean(message), {}, rules),
  /** A valid `Date`, an ISO date or date and time, or a whole number of milliseconds since 1970. */
  date: <const R extends Rules = []>(
    rules?: RuleList<R, Date>,
    message?: MessageOption,
  ): Coerced<Date, string | number | Date, R> => schema(core.coerceDate(message), dateSubject(), rules),
} as const;
