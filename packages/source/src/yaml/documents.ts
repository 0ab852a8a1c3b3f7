import type { Span } from '../fault.js';
import { past } from '../tokens.js';

const MARKER = /^\uFEFF?(?:---|\.\.\.)(?![^ \t\r\n])/gm;

/** Each call of the parser has a cost of its own, which made a file of tiny documents several times slower. */
const RUN_LENGTH = 2 ** 18;

/** A line that is not blank, a comment or a directive. */
const CONTENT = /^\uFEFF?(?:[^\s#%]|[ \t]+[^\s#])/m;

/**
 * Cuts a stream into its documents, so that an error in one spares the others. A marker at the start of a line is one
 * wherever it stands, even inside quotes.
 */
function* documentSpans(text: string): Generator<Span, void> {
  let start = 0;
  for (const { 0: marker, index } of text.matchAll(MARKER)) {
    if (index > 0 && text[index - 1] !== '\n') continue;
    const ends = marker.endsWith('.');
    if (!ends && !CONTENT.test(text.slice(start, index))) continue;
    const end = ends ? past(text, '\n', index) : index;
    yield { start, end };
    start = end;
  }
  yield { start, end: text.length };
}

/** The documents in runs that are parsed together. A long document is a run by itself. */
export function* documentRuns(text: string): Generator<Span[], void> {
  let run: Span[] = [];
  for (const span of documentSpans(text)) {
    if (run[0] && span.end - run[0].start > RUN_LENGTH) {
      yield run;
      run = [];
    }
    run.push(span);
  }
  yield run;
}
