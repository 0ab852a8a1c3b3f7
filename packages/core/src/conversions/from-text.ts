import { isDate, isDateTime } from '../formats/iso.js';

// Each reader gives `undefined` for text that it cannot read without losing or guessing something.

function significantDigits(mantissa: string): string {
  const digits = mantissa.replace(/\D/g, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end).replace(/^0+/, '');
}

/** A decimal number, all of whose digits a double can hold. */
export function readNumber(text: string): number | undefined {
  const mantissa = /^[+-]?(\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.exec(text.trim())?.[1];
  const value = Number(text);
  if (mantissa === undefined || !Number.isFinite(value)) return undefined;
  return significantDigits(mantissa) === significantDigits(value.toExponential().split('e')[0]!) ? value : undefined;
}

/** The time to read a bigint grows faster than its length, hence the bound. */
export function readBigInt(text: string): bigint | undefined {
  return /^[+-]?\d{1,4000}$/.test(text.trim()) ? BigInt(text) : undefined;
}

export function readBoolean(text: string): boolean | undefined {
  const word = text.trim();
  return /^(?:true|1|yes|on)$/i.test(word) ? true : /^(?:false|0|no|off)$/i.test(word) ? false : undefined;
}

/** An ISO date, or date and time. Without an offset it is UTC, so that the result is the same on every machine. */
export function readDate(given: string): Date | undefined {
  const text = given.trim().toUpperCase();
  const date = new Date(
    isDateTime(text, 'none') ? `${text}Z` : isDate(text) || isDateTime(text, 'optional') ? text : NaN,
  );
  return Number.isNaN(+date) ? undefined : date;
}
