import { past, pastQuote, type Lexer } from '../tokens.js';

const ENDS_WORD = new Uint8Array(128);
for (const mark of ' \t\r\n#,=[]{}"\'') ENDS_WORD[mark.charCodeAt(0)] = 1;

const BARE_KEY = /[\w-]*/y;
const TIME_AFTER_DATE = /(?<=\d{4}-\d\d-\d\d) \d\d:/y;

function skipBlank(text: string, from: number): number {
  for (let at = from; ;) {
    const unit = text.charCodeAt(at);
    if (unit === 0x20 || unit === 0x0a || unit === 0x09 || unit === 0x0d) at++;
    else if (unit === 0x23) at = past(text, '\n', at);
    else return at;
  }
}

function stringEnd(text: string, start: number, quote: string): number {
  const close = quote === '"' ? pastQuote : past;
  if (text[start + 1] !== quote || text[start + 2] !== quote) return close(text, quote, start + 1);
  let end = close(text, quote.repeat(3), start + 3);
  // The string itself may end in one or two quotes.
  while (text[end] === quote) end++;
  return end;
}

/** A word is a bare value, or a run of bare keys and dots. */
function tokenEnd(text: string, start: number): number {
  const first = text.charCodeAt(start);
  if (first === 0x22 || first === 0x27) return stringEnd(text, start, first === 0x22 ? '"' : "'");
  let at = start + 1;
  if (ENDS_WORD[first] === 1) return at;
  while (at < text.length && ENDS_WORD[text.charCodeAt(at)] !== 1) at++;
  if (at - start !== 10 || first > 0x39) return at;
  TIME_AFTER_DATE.lastIndex = at;
  return TIME_AFTER_DATE.test(text) ? tokenEnd(text, at + 1) : at;
}

export const TOML_LEXER: Lexer = { skipBlank, tokenEnd };

/** The end of one part of a dotted key. */
export function keyEnd(text: string, start: number): number {
  if (text[start] === '"' || text[start] === "'") return tokenEnd(text, start);
  BARE_KEY.lastIndex = start;
  return BARE_KEY.test(text) ? BARE_KEY.lastIndex : start;
}
