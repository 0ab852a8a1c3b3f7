import { past, pastQuote, type Lexer } from '../tokens.js';

const JSON5_REST_OF_LINE = /.*/y;
const JSONC_REST_OF_LINE = /[^\n]*/y;
const WORD = /[^\s,:[\]{}"'/]+/y;

function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at + 1;
}

function tokenEnd(text: string, at: number): number {
  const first = text.charAt(at);
  if (first === '"' || first === "'") return pastQuote(text, first, at + 1);
  return ',:[]{}'.includes(first) ? at + 1 : matchEnd(WORD, text, at);
}

function lexer(restOfLine: RegExp): Lexer {
  function skipBlank(text: string, from: number): number {
    for (let at = from; ;) {
      const unit = text.charCodeAt(at);
      if (unit <= 0x20 || (unit > 0x7f && /\s/.test(text.charAt(at)))) at++;
      else if (unit !== 0x2f) return at;
      else if (text[at + 1] === '*') at = past(text, '*/', at + 2);
      else if (text[at + 1] === '/') at = matchEnd(restOfLine, text, at);
      else return at;
    }
  }
  return { skipBlank, tokenEnd };
}

/** For JSON, with or without comments. */
export const JSON_LEXER = lexer(JSONC_REST_OF_LINE);

/** In JSON5, U+2028 and U+2029 end a comment too. */
export const JSON5_LEXER = lexer(JSON5_REST_OF_LINE);
