import * as core from '@kit/core/internal';
import type { MessageOption } from '@kit/core/internal';
import { BooleanChain } from './boolean.js';
import { DateChain } from './date.js';
import { BigIntChain, NumberChain } from './number.js';
import { StringChain } from './string.js';

/** Chains that take text or the type itself. Except to `string`, blank text is an absent value. */
export const coerce = {
  /** A string, or a finite number, a bigint or a boolean as text. */
  string: (message?: MessageOption): StringChain<string, string | number | bigint | boolean, true> =>
    new StringChain(core.coerceString(message)),
  /** A finite number, or text that is one without losing digits. */
  number: (message?: MessageOption): NumberChain<number, string | number> =>
    new NumberChain(core.coerceNumber(message)),
  /** A whole number, or text that is one. */
  integer: (message?: MessageOption): NumberChain<number, string | number> =>
    new NumberChain(core.coerceInteger(message)),
  /** A bigint, or text that is one. */
  bigint: (message?: MessageOption): BigIntChain<string | bigint> => new BigIntChain(core.coerceBigInt(message)),
  /** A boolean, or `true`, `1`, `yes` or `on` as text, and their opposites. */
  boolean: (message?: MessageOption): BooleanChain<string | boolean> => new BooleanChain(core.coerceBoolean(message)),
  /** A valid `Date`, an ISO date or date and time, or a whole number of milliseconds since 1970. */
  date: (message?: MessageOption): DateChain<string | number | Date> => new DateChain(core.coerceDate(message)),
} as const;
