import { parse } from 'dotenv';
import { duplicateKey, syntaxFault } from '../fault.js';
import type { Place, Reading } from '../place.js';
import { setKey } from '../set-key.js';

// dotenv gives each value its meaning. It knows no positions and skips what it cannot read, so entries are found here.
const BLANK = /\s+|#[^\n]*/y;
const NAME = /(export[ \t]+)?([\w.-]+)[ \t]*=[ \t]*/y;
const QUOTED = /(["'`])(?:\\\1|(?!\1)[^])*\1/y;
const BARE = /[^#\r\n]*/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The value that starts here, as it is written. */
function writtenValue(text: string, start: number): string {
  if (!/["'`]/.test(text.charAt(start))) return matchAt(BARE, text, start)![0].trimEnd();
  const quoted = matchAt(QUOTED, text, start)?.[0];
  if (quoted === undefined) throw syntaxFault('The quote is never closed', start);
  if (matchAt(BARE, text, start + quoted.length)![0].trim() !== '')
    throw syntaxFault('The quote is not closed, or text follows the closing quote', start);
  return quoted;
}

/** Reads `NAME=value` lines as an object of strings. No message holds any part of a value. */
export function readEnv(text: string): Reading {
  const value = {};
  const children = new Map<string, Place>();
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
    if (children.has(name)) throw duplicateKey(name, key);
    const start = at + whole.length;
    const written = writtenValue(text, start);
    at = start + written.length;
    setKey(value, name, parse(`value=${written}`).value);
    children.set(name, { start, end: at, key });
  }
  return { value, place: () => ({ start: 0, end: 0, children }) };
}
