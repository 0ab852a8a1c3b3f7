import type { Reading } from '../place.js';
import { isEscaped } from '../tokens.js';
import { countKeys } from './count-keys.js';
import { JSON_LEXER } from './lexer.js';
import { parseCarefully } from './parse-carefully.js';
import { rootPlace } from './places.js';
import { survey } from './survey.js';

const QUOTE = 0x22;
const SPACE = 0x20;

/** From this length on, brackets nested without end could fill the heap before `JSON.parse` returns. */
const SURVEY_FIRST = 2 ** 23;

/** At least the number of keys written: each has a colon after its quote or after white space. */
function countLikelyKeys(text: string): number {
  let count = 0;
  for (let at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1)) {
    const before = text.charCodeAt(at - 1);
    if (before === QUOTE ? !isEscaped(text, at - 1) : before <= SPACE) count++;
  }
  return count;
}

/** `JSON.parse` is many times quicker, but drops a duplicate key in silence: its value stands only if none can be lost. */
function parseQuickly(text: string, keys: number): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value !== 'object' || !value || countKeys(value) === keys ? value : undefined;
  } catch {
    return undefined;
  }
}

function nameOf(written: string): string {
  return written.includes('\\') ? (JSON.parse(written) as string) : written.slice(1, -1);
}

/** False if no number in the text can lose digits, which spares most files a scan of their tokens. */
export function mayLoseDigits(text: string): boolean {
  // Written out, the eight digits let the regular expression engine skip ahead.
  return /[\d.][\d.][\d.][\d.][\d.][\d.][\d.][\d.][\d.]{8}/.test(text) || /\d[eE][-+]?\d\d\d+(?![\w"-])/.test(text);
}

/** Reads one JSON value. `lenient` allows comments and trailing commas, and `atRisk` looks for a rounded number. */
export function readJson(text: string, lenient: boolean, atRisk: boolean): Reading {
  const found = atRisk || text.length >= SURVEY_FIRST ? survey(text, JSON_LEXER) : undefined;
  const value = found?.tooDeep ? undefined : parseQuickly(text, found?.keys ?? countLikelyKeys(text));
  return {
    value: value === undefined ? parseCarefully(text, lenient) : value,
    place: () => rootPlace(text, JSON_LEXER, nameOf),
    rounded: found?.rounded,
  };
}
