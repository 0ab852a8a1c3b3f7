import { MAX_DEPTH } from '../limits.js';
import type { Reading } from '../place.js';
import { parseCarefully } from './parse-carefully.js';
import { rootPlace } from './places.js';

const QUOTE = 0x22;
const SPACE = 0x20;

/** The number of keys in a value, all the way down, or NaN if it is nested too deeply. */
function countKeys(value: object, depth: number): number {
  if (depth > MAX_DEPTH) return NaN;
  let count = 0;
  if (Array.isArray(value)) {
    for (const item of value as unknown[]) if (typeof item === 'object' && item) count += countKeys(item, depth + 1);
    return count;
  }
  for (const key in value) {
    const item = (value as Record<string, unknown>)[key];
    count += typeof item === 'object' && item ? countKeys(item, depth + 1) + 1 : 1;
  }
  return count;
}

/** At least the number of keys written: each has a colon after its quote or after white space. */
function countLikelyKeys(text: string): number {
  let count = 0;
  for (let at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1)) {
    const before = text.charCodeAt(at - 1);
    if (before === QUOTE ? !isEscaped(text, at - 1) : before <= SPACE) count++;
  }
  return count;
}

function isEscaped(text: string, at: number): boolean {
  let from = at;
  while (text.charCodeAt(from - 1) === 0x5c) from--;
  return (at - from) % 2 === 1;
}

/** `JSON.parse` is many times quicker, but drops a duplicate key in silence: its value stands only if none can be lost. */
function parseQuickly(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value !== 'object' || !value || countKeys(value, 1) === countLikelyKeys(text) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Reads one JSON value. `lenient` allows comments and trailing commas. */
export function readJson(text: string, lenient: boolean): Reading {
  const value = parseQuickly(text);
  return { value: value === undefined ? parseCarefully(text, lenient) : value, place: () => rootPlace(text) };
}
