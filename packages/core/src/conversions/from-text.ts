import { isDate, isDateTime, twoDigits } from '../formats/iso.js';
import { daysInMonth, startOfDay } from '../values/calendar.js';

// Each reader gives `undefined` for text that it cannot read without losing or guessing something.

function significantDigits(mantissa: string): string {
  const digits = mantissa.replace(/\D/g, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end).replace(/^0+/, '');
}

const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14];

/**
 * Reads short text such as `-12.5`. A double holds 15 digits exactly, so dividing them by a power of ten gives the same
 * result as `Number`.
 * @shortcut
 */
function readShort(text: string): number | undefined {
  const { length } = text;
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  let value = 0;
  let point = 0;
  if (length === start || length > 15) return undefined;
  for (let at = start; at < length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) value = value * 10 + digit;
    else if (digit === -2 && point === 0 && at > start) point = at + 1;
    else return undefined;
  }
  if (point) value /= POWERS[length - point]!;
  return start ? -value : value;
}

/** Below this, a double keeps seven decimals. */
const MOST_ROUNDED = 1e9;

/** A decimal number. Only far decimals are rounded: a whole number that would change is refused. */
export function readNumber(text: string): number | undefined {
  // The short way is twenty times quicker.
  return readShort(text) ?? readAny(text);
}

function readAny(text: string): number | undefined {
  const mantissa = /^[+-]?(\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.exec(text.trim())?.[1];
  const value = Number(text);
  if (mantissa === undefined || !Number.isFinite(value)) return undefined;
  const digits = significantDigits(mantissa);
  const printsAs = (decimals?: number): boolean =>
    digits === significantDigits(value.toExponential(decimals).split('e')[0]!);
  if (printsAs()) return value;
  if (Number.isInteger(value)) return undefined;
  return Math.abs(value) < MOST_ROUNDED || printsAs(Math.min(digits.length - 1, 100)) ? value : undefined;
}

/** The time to read a bigint grows faster than its length, hence the bound. */
export function readBigInt(text: string): bigint | undefined {
  return /^[+-]?\d{1,4000}$/.test(text.trim()) ? BigInt(text) : undefined;
}

export function readBoolean(text: string): boolean | undefined {
  if (text === 'true' || text === 'false') return text === 'true';
  const word = text.trim();
  return /^(?:true|1|yes|on)$/i.test(word) ? true : /^(?:false|0|no|off)$/i.test(word) ? false : undefined;
}

/**
 * The time of a date, or of one with seconds and an offset, at a third of the cost of parsing it.
 * @shortcut
 */
function everydayTime(text: string): number | undefined {
  if (!/^[12]\d\d\d-[01]\d-[0-3]\d(?:T[0-2]\d:[0-5]\d:[0-5]\d(?:\.\d{3,9})?(?:Z|[+-][01]\d:[0-5]\d))?$/.test(text))
    return undefined;
  const [year, month, day] = [twoDigits(text, 0) * 100 + twoDigits(text, 2), twoDigits(text, 5), twoDigits(text, 8)];
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  const midnight = startOfDay(year, month, day);
  const { length } = text;
  if (length === 10) return midnight;
  const hour = twoDigits(text, 11);
  const milliseconds = text[19] === '.' ? twoDigits(text, 20) * 10 + text.charCodeAt(22) - 48 : 0;
  const ahead = text[length - 1] === 'Z' ? 0 : twoDigits(text, length - 5) * 60 + twoDigits(text, length - 2);
  const minutes = hour * 60 + twoDigits(text, 14) + (text[length - 6] === '-' ? ahead : -ahead);
  return hour < 24 ? midnight + (minutes * 60 + twoDigits(text, 17)) * 1000 + milliseconds : undefined;
}

const MONTHS = 'JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC';
const WEEKDAYS = 'SUNMONTUEWEDTHUFRISAT';

/** A timestamp as databases, HTTP and mail write it, as ISO text. Any other text stays as it is. */
function asIso(text: string): string {
  const [, weekday, day, month, year, time] =
    /^(?:(\w{3}), )?(\d\d?) (\w{3}) (\d{4}) (.*(?: GMT|[+-]\d{4}))$/.exec(text) ?? [];
  const date = month && `${year!}-${String(MONTHS.indexOf(month) / 3 + 1).padStart(2, '0')}-${day!.padStart(2, '0')}`;
  if (weekday && WEEKDAYS.indexOf(weekday) / 3 !== new Date(date!).getUTCDay()) return text;
  return (date ? `${date}T${time!}` : text).replace(
    /^(.{10})[ T]([\d:.]+) ?(?:(Z|UTC|GMT)|([+-]\d\d):?(\d\d)?)?$/,
    (_, calendar: string, clock: string, utc?: string, hours?: string, minutes = '00') =>
      `${calendar}T${clock}${hours ? `${hours}:${minutes as string}` : utc ? 'Z' : ''}`,
  );
}

/** A date, or date and time. Without an offset it is UTC, so that the result is the same on every machine. */
export function readDate(given: string): Date | undefined {
  const time = everydayTime(given);
  if (time !== undefined) return new Date(time);
  const text = asIso(given.trim().toUpperCase());
  const date = new Date(
    isDateTime(text, 'none') ? `${text}Z` : isDate(text) || isDateTime(text, 'optional') ? text : NaN,
  );
  return Number.isNaN(+date) ? undefined : date;
}
