import { syntaxFault, type Fault, type Span } from '../fault.js';
import { MAX_DEPTH, tooDeep, tooDense } from '../limits.js';
import { losesDigits } from '../lost-digits.js';
import { Rewrite } from '../rewrite.js';
import { closes, opens } from '../tokens.js';
import { isoText } from './dates.js';
import { TOML_LEXER } from './lexer.js';

const { skipBlank, tokenEnd } = TOML_LEXER;

/** The bytes of heap that the parser takes for each, as measured on Node 20. */
const COST = { collection: 190, key: 330, table: 570, arrayItem: 440 };
const MAX_COST = 880e6;

/** What the parser does not tell, or must be spared. */
export interface Survey {
  /** The text with each date as a string: the parser's own dates drop digits, and take 30 February for March. */
  readonly rewrite: Rewrite;
  readonly rounded: Span | undefined;
  /** The fault to report unless the parser finds an earlier one. The rewritten text ends where it starts. */
  readonly fault: Fault | undefined;
}

function countDots(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === 0x2e) count++;
  return count;
}

function looksLikeDate(text: string, start: number, end: number): boolean {
  const first = text.charCodeAt(start);
  if (first < 0x30 || first > 0x39) return false;
  if (text[start + 2] === ':') return true;
  return end - start > 4 && text[start + 4] === '-' && text.charCodeAt(start + 3) <= 0x39;
}

/** One scan of a text, which need not be valid. */
export function survey(text: string): Survey {
  const rewrite = new Rewrite(text);
  /** For each open bracket of a value, whether it is an array's. */
  const inArray: boolean[] = [];
  let atValue = false;
  let dots = 0;
  let cost = 0;
  let rounded: Span | undefined;

  function stop(fault: Fault): Survey {
    rewrite.replace(fault.span.start, text.length, '');
    return { rewrite, rounded, fault };
  }

  for (let start = skipBlank(text, 0), end; start < text.length; start = skipBlank(text, end)) {
    end = tokenEnd(text, start);
    const unit = text.charCodeAt(start);
    if (unit === 0x3d) {
      atValue = true;
      if (inArray.length === 0) cost += COST.key + dots * COST.table;
      else cost += dots * COST.collection;
      dots = 0;
    } else if (unit === 0x2c) atValue = inArray[inArray.length - 1] === true;
    else if (closes(unit)) {
      // With no bracket of a value open, this one ends a header.
      if (inArray.pop() === undefined && text[start - 1] !== ']')
        cost += dots * COST.table + (text[end] === ']' ? COST.arrayItem : COST.table);
      dots = 0;
      atValue = false;
    } else if (!atValue) {
      if (unit !== 0x22 && unit !== 0x27) dots += countDots(text, start, end);
      if (dots > MAX_DEPTH) return stop(tooDeep({ start, end }));
    } else if (opens(unit)) {
      atValue = unit === 0x5b;
      cost += COST.collection;
      if (inArray.push(atValue) >= MAX_DEPTH) return stop(tooDeep({ start, end }));
    } else {
      atValue = false;
      if (end - start < 3 || unit < 0x2b || unit > 0x39) continue;
      const written = text.slice(start, end);
      if (looksLikeDate(text, start, end)) {
        const iso = isoText(written);
        if (iso === undefined) return stop(syntaxFault('Not a valid date or time', start, end));
        rewrite.replace(start, end, `'${iso}'`);
      } else if (!rounded && written.length > 4 && losesDigits(written)) rounded = { start, end };
    }
    if (cost > MAX_COST) throw tooDense();
  }
  return { rewrite, rounded, fault: undefined };
}
