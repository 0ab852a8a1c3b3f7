import { asFault, type Fault } from '../fault.js';
import { MAX_SIZE, tooLarge } from '../limits.js';
import type { Passage } from '../passage.js';
import { mayLoseDigits, readJson } from './read-json.js';

function readLine(passage: Passage, line: string, start: number, atRisk: boolean): void {
  try {
    if (line.length > MAX_SIZE.jsonl) throw tooLarge('jsonl');
    passage.add(readJson(line, false, atRisk && passage.warnings.length === 0 && mayLoseDigits(line)), start);
  } catch (error) {
    passage.fail(asFault(error), start);
  }
}

/** Reads each line that is neither blank nor `damaged` as a document. Returns the number of line breaks. */
export function readLines(passage: Passage, damaged: readonly Fault[]): number {
  const { text } = passage;
  const atRisk = mayLoseDigits(text);
  let breaks = 0;
  let next = 0;
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    else breaks++;
    // Files that were joined keep their byte-order marks.
    while (text.charCodeAt(start) === 0xfeff) start++;
    const line = text.slice(start, end);
    if (next < damaged.length && damaged[next]!.span.start < end) passage.fail(damaged[next++]!);
    else if (line.trim() !== '') readLine(passage, line, start, atRisk);
  }
  return breaks;
}
