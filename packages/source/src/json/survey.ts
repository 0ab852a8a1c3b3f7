import type { Span } from '../fault.js';
import { MAX_DEPTH } from '../limits.js';
import { losesDigits } from '../lost-digits.js';
import { closes, opens, type Lexer } from '../tokens.js';

/** What the parsers of JSON and JSON5 do not tell. */
export interface Survey {
  readonly keys: number;
  readonly collections: number;
  readonly rounded: Span | undefined;
  /** The first bracket past the depth limit, where the survey stopped. */
  readonly tooDeep: Span | undefined;
}

/** One scan of a text, which need not be valid. */
export function survey(text: string, { skipBlank, tokenEnd }: Lexer): Survey {
  let keys = 0;
  let collections = 0;
  let depth = 0;
  let rounded: Span | undefined;
  for (let start = skipBlank(text, 0), end; start < text.length; start = skipBlank(text, end)) {
    end = tokenEnd(text, start);
    const unit = text.charCodeAt(start);
    if (unit === 0x3a) keys++;
    else if (closes(unit)) depth--;
    else if (opens(unit)) {
      collections++;
      if (++depth > MAX_DEPTH) return { keys, collections, rounded, tooDeep: { start, end } };
    } else if (!rounded && end - start > 4 && unit >= 0x2b && unit <= 0x39 && losesDigits(text.slice(start, end))) {
      rounded = { start, end };
    }
  }
  return { keys, collections, rounded, tooDeep: undefined };
}
