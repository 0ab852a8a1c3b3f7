import JSON5 from 'json5';
import { duplicateKey, emptyFile, syntaxFault } from '../fault.js';
import { tooDeep, tooDense } from '../limits.js';
import type { Reading } from '../place.js';
import { offsetAt, Rewrite } from '../rewrite.js';
import { closes, opens } from '../tokens.js';
import { countKeys } from './count-keys.js';
import { JSON5_LEXER } from './lexer.js';
import { rootPlace } from './places.js';
import { survey } from './survey.js';

const { skipBlank, tokenEnd } = JSON5_LEXER;

/** The parser takes up to 190 bytes of heap for each object or array. */
const MAX_COLLECTIONS = 4_000_000;

/** The parser writes to the console when a string holds U+2028 or U+2029, so it gets them as escapes. */
function escapeSeparators(text: string): Rewrite {
  const rewrite = new Rewrite(text);
  if (!/[\u2028\u2029]/.test(text)) return rewrite;
  for (let start = skipBlank(text, 0), end; start < text.length; start = skipBlank(text, end)) {
    end = tokenEnd(text, start);
    if (text[start] !== '"' && text[start] !== "'") continue;
    for (const { 0: found, index } of text.slice(start, end).matchAll(/\\[^]|[\u2028\u2029]/g)) {
      if (found.length === 1)
        rewrite.replace(start + index, start + index + 1, `\\u${found.charCodeAt(0).toString(16)}`);
    }
  }
  return rewrite;
}

function parse(text: string): unknown {
  const rewrite = escapeSeparators(text);
  const escaped = rewrite.text();
  try {
    return JSON5.parse(escaped);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    if (error.message.includes('end of input')) {
      throw syntaxFault('The file ends too soon: a bracket, string or comment is never closed', text.trimEnd().length);
    }
    const { lineNumber, columnNumber } = error as SyntaxError & Record<'lineNumber' | 'columnNumber', number>;
    const at = rewrite.oldOffset(offsetAt(escaped, lineNumber, columnNumber));
    throw syntaxFault(error.message.replace(/^JSON5: invalid (.*) at \d+:\d+$/s, 'Unexpected $1'), at);
  }
}

function nameOf(written: string): string {
  if (written.includes('\\')) return Object.keys(parse(`{${written}:0}`) as object)[0]!;
  return /^["']/.test(written) ? written.slice(1, -1) : written;
}

function refuseDuplicate(text: string): void {
  const open: Set<string>[] = [];
  for (let start = skipBlank(text, 0), end; start < text.length; start = skipBlank(text, end)) {
    end = tokenEnd(text, start);
    if (opens(text.charCodeAt(start))) open.push(new Set());
    else if (closes(text.charCodeAt(start))) open.pop();
    else if (text[skipBlank(text, end)] === ':') {
      const name = nameOf(text.slice(start, end));
      if (open.at(-1)!.has(name)) throw duplicateKey(name, { start, end });
      open.at(-1)!.add(name);
    }
  }
}

/** Reads one JSON5 value. */
export function readJson5(text: string): Reading {
  if (skipBlank(text, 0) === text.length) throw emptyFile();
  const found = survey(text, JSON5_LEXER);
  if (found.tooDeep) throw tooDeep(found.tooDeep);
  if (found.collections > MAX_COLLECTIONS) throw tooDense();
  const value = parse(text);
  if (typeof value === 'object' && value && countKeys(value) !== found.keys) refuseDuplicate(text);
  return { value, place: () => rootPlace(text, JSON5_LEXER, nameOf), rounded: found.rounded };
}
