import { syntaxFault, type Fault } from '../fault.js';
import { closes, opens, past } from '../tokens.js';
import { JSON_LEXER } from './lexer.js';

const { skipBlank, tokenEnd } = JSON_LEXER;

function leavesBracketOpen(line: string): boolean {
  let depth = 0;
  for (let at = 0; at < line.length; at = skipBlank(line, tokenEnd(line, at))) {
    if (opens(line.charCodeAt(at))) depth++;
    else if (closes(line.charCodeAt(at))) depth--;
  }
  return opens(line.charCodeAt(0)) && depth > 0;
}

function isJson(line: string): boolean {
  try {
    JSON.parse(line);
    return true;
  } catch {
    return false;
  }
}

/** Whether the second line is more of the first line's value. If not, the first is a record that was cut short. */
function continues(first: string, second: string): boolean {
  if (!isJson(second)) return first.startsWith('[') || /^[\s",}\]]/.test(second);
  // Such as the only item of an array.
  return /^\s/.test(second) || (first === '[' && !second.startsWith('['));
}

/**
 * Looks at the first two lines of JSON Lines for a value that is spread over them, as in a pretty-printed file. Every
 * line of such a file would fail, so it gets one fault.
 */
export function spreadValue(text: string): Fault | 'undecided' | undefined {
  const start = text.search(/\S/);
  if (start < 0) return 'undecided';
  const end = past(text, '\n', start);
  const first = text.slice(start, end).trimEnd();
  if (!leavesBracketOpen(first)) return undefined;
  const gap = text.slice(end).search(/\S/);
  if (gap < 0) return 'undecided';
  const second = text.slice(text.lastIndexOf('\n', end + gap) + 1, past(text, '\n', end + gap));
  if (!continues(first, second)) return undefined;
  const kind = first.startsWith('[') ? 'array' : 'object';
  const advice = 'JSON Lines has one whole value on each line; use the json format, or write each record on one line';
  return syntaxFault(`This is a JSON ${kind} spread over several lines, as when pretty-printed. ${advice}`, start);
}
