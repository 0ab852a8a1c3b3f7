import { demand, patternFormat, type Check, type MessageOption } from '@kit/core/internal';
import { asCheck } from '../as-check.js';

function isBase64url(text: string): boolean {
  return text.length % 4 !== 1 && /^[\w-]*$/.test(text);
}

/** Base64 in the URL-safe alphabet of RFC 4648, without padding. */
export function base64url(message?: MessageOption): Check<string> {
  const pattern = /^(?:[\w-]{4})*(?:[\w-]{2,3})?$/;
  const step = patternFormat<'base64url'>('base64url', 'base64url text', pattern, message, isBase64url);
  return asCheck(step, { base64url }, message);
}

/** The algorithms whose digests `hash` knows. */
export type HashAlgorithm = 'md5' | 'sha1' | 'sha224' | 'sha256' | 'sha384' | 'sha512';

const DIGITS: Record<HashAlgorithm, number> = { md5: 32, sha1: 40, sha224: 56, sha256: 64, sha384: 96, sha512: 128 };

/** A digest of this algorithm, in hexadecimal digits of either case. */
export function hash(algorithm: HashAlgorithm, message?: MessageOption): Check<string> {
  demand(Object.hasOwn(DIGITS, algorithm), `hash takes one of ${Object.keys(DIGITS).join(', ')}`);
  const length = DIGITS[algorithm];
  const expected = `${length} hexadecimal digits of ${algorithm}`;
  const pattern = new RegExp(`^[\\dA-Fa-f]{${length}}$`);
  const step = patternFormat<'hash'>('hash', expected, pattern, message, undefined, { algorithm });
  return asCheck(step, { hash }, algorithm, message);
}
