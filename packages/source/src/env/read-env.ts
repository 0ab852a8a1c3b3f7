import { parse } from 'dotenv';
import { setKey } from '../collections.js';
import { duplicateKey, syntaxFault, type Span } from '../fault.js';
import type { Place, Reading } from '../place.js';

// dotenv gives each value its meaning. It knows no positions and skips what it cannot read, so entries are found here.
const BLANK = /\s+|#[^\n]*/y;
const NAME = /(export\s+)?([\w.-]+)(?:\s*=|:(?:\r\n|\s))/y;
const SPACE = /\s*/y;
const BARE = /[^#\r\n]*/y;
const END_OF_ENTRY = /[^\S\n]*(?:[#\n]|$)/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** A quote after a backslash may close the value or be part of it: the last one that ends the entry closes it. */
function quotedEnd(text: string, start: number): number | undefined {
  const quote = text.charAt(start);
  if (!/["'`]/.test(quote)) return undefined;
  let end: number | undefined;
  for (let at = text.indexOf(quote, start + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
    if (matchAt(END_OF_ENTRY, text, at + 1)) end = at + 1;
    if (text[at - 1] !== '\\') break;
  }
  return end;
}

/** Where the value that follows is written. */
function valueSpan(text: string, from: number): Span {
  const first = from + matchAt(SPACE, text, from)![0].length;
  const end = quotedEnd(text, first);
  if (end !== undefined) return { start: first, end };
  const line = matchAt(BARE, text, from)![0];
  const bare = line.trim();
  const start = from + line.length - line.trimStart().length;
  // dotenv would keep this quote as text, which is hardly ever what was meant.
  if (/^["'`]/.test(bare) && !matchAt(/[^\n]*/y, text, start + 1)![0].includes(bare.charAt(0)))
    throw syntaxFault('The quote is never closed', start);
  return { start, end: start + bare.length };
}

/** Reads `NAME=value` lines as an object of strings. No message holds any part of a value. */
export function readEnv(text: string): Reading {
  const value = {};
  const places = new Map<string, Place>();
  for (let at = 0; at < text.length;) {
    const blank = matchAt(BLANK, text, at);
    if (blank) {
      at += blank[0].length;
      continue;
    }
    const head = matchAt(NAME, text, at);
    if (!head) throw syntaxFault('Expected NAME=value', at);
    const [whole, prefix = '', name = ''] = head;
    const key = { start: at + prefix.length, end: at + prefix.length + name.length };
    if (places.has(name)) throw duplicateKey(name, key);
    const { start, end } = valueSpan(text, at + whole.length);
    setKey(value, name, parse(`value=${text.slice(start, end)}`).value);
    places.set(name, { start, end, key });
    at = end;
  }
  return { value, place: () => ({ start: 0, end: 0, member: (name) => places.get(name) }) };
}
