const INTEGER = /^(?:\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/;
const DECIMAL = /^(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/;

function unsigned(written: string): string {
  return written.replace(/^[-+]|_/g, '').toLowerCase();
}

function significantDigits(decimal: string): string {
  const digits = decimal.replace(/e.*|\./g, '').replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

/** A number that is shorter, and has no exponent, is always held exactly. */
const SHORTEST_AT_RISK = 16;

/**
 * Whether a word is a number that JavaScript cannot hold. An integer must be exact. A fraction such as 0.1 never is,
 * so it need only come back when the number is printed, in the shortest way or with as many digits.
 */
export function losesDigits(written: string): boolean {
  if (written.length < SHORTEST_AT_RISK && !/e[-+]?[\d_]{3}/i.test(written)) return false;
  const plain = unsigned(written);
  const value = Number(plain);
  if (INTEGER.test(plain)) return value === Infinity || BigInt(plain) !== BigInt(value);
  if (String(value) === plain || !DECIMAL.test(plain)) return false;
  const digits = significantDigits(plain);
  if (digits === '' || digits === significantDigits(String(value))) return false;
  return digits.length > 100 || digits !== significantDigits(value.toPrecision(digits.length));
}

export const LOST_DIGITS =
  'Digits were lost: a JavaScript number cannot hold this one exactly, so checks see it rounded; ' +
  'write it as a string if each digit matters';
