import { readNumber } from '../../conversions/from-text.js';

// Each gives the texts that read back as the value, the most usual first.

/** How far a number is padded with zeros, or given decimals, to fit a pattern such as that of a postcode or a price. */
const MOST_DIGITS = 24;

const DASH = 45;
const DOT = 46;
const COLON = 58;
const T = 84;
const Z = 90;

/** A number without an exponent. */
function decimal(size: number): string {
  const [mantissa = '', exponent] = size.toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const point = Number(exponent) + 1;
  if (point <= 0) return `0.${'0'.repeat(-point)}${digits}`;
  return digits.length > point ? `${digits.slice(0, point)}.${digits.slice(point)}` : digits.padEnd(point, '0');
}

function* padded(sign: string, digits: string): Iterable<string> {
  for (let zeros = 0; zeros < MOST_DIGITS; zeros++) yield sign + '0'.repeat(zeros) + digits;
  if (!sign) yield `+${digits}`;
}

function* otherNumbers(value: number): Iterable<string> {
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  const digits = decimal(Math.abs(value));
  yield* padded(sign, digits);
  for (let zeros = 1; zeros < MOST_DIGITS; zeros++) {
    const text = sign + digits + (digits.includes('.') ? '' : '.') + '0'.repeat(zeros);
    if (readNumber(text) === value) yield text;
  }
  // Only `-0` reads as negative zero, which equals zero.
  if (value === 0) yield '0';
}

function* otherBooleans(value: boolean): Iterable<string> {
  const words = value ? ['1', 'yes', 'on', 'true'] : ['0', 'no', 'off', 'false'];
  yield* words;
  for (const word of words) yield* [word.toUpperCase(), word.charAt(0).toUpperCase() + word.slice(1)];
}

function* otherDates(_: Date, text: string): Iterable<string> {
  if (text.endsWith('T00:00:00.000Z')) yield text.slice(0, 10);
  const ends = [23, ...(text.endsWith('.000Z') ? [19] : []), ...(text.endsWith(':00.000Z') ? [16] : [])];
  for (const zone of ['Z', '', '+00:00']) for (const end of ends) yield text.slice(0, end) + zone;
}

/** The character code of one decimal place of a number. */
function digit(value: number, place: number): number {
  return 48 + (Math.floor(value / place) % 10);
}

/** What `toISOString` gives, several times as fast. A year of more than four digits could not be read back. */
function usualDate(date: Date): string | undefined {
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  if (year < 0 || year > 9999) return undefined;
  const [hour, minute, second] = [date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds()];
  const milli = date.getUTCMilliseconds();
  // prettier-ignore
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), DASH,
    digit(month, 10), digit(month, 1), DASH, digit(day, 10), digit(day, 1), T,
    digit(hour, 10), digit(hour, 1), COLON, digit(minute, 10), digit(minute, 1), COLON,
    digit(second, 10), digit(second, 1), DOT, digit(milli, 100), digit(milli, 10), digit(milli, 1), Z,
  );
}

/** The ways to write a value of one type as text. */
export interface Spellings<T = never> {
  readonly usual: (value: T) => string | undefined;
  readonly others: (value: T, usual: string) => Iterable<string>;
}

const NUMBERS: Spellings<number> = {
  usual: (value) => (Object.is(value, -0) ? '-0' : String(value)),
  others: otherNumbers,
};

/** By the name of the type. */
export const SPELLINGS: Readonly<Record<string, Spellings | undefined>> = {
  integer: NUMBERS,
  number: NUMBERS,
  bigint: {
    usual: (value: bigint) => (String(value).length <= 4000 ? String(value) : undefined),
    others: (value: bigint) => (value < 0n ? padded('-', String(-value)) : padded('', String(value))),
  },
  boolean: { usual: String, others: otherBooleans },
  date: { usual: usualDate, others: otherDates },
};
