import { SCALAR_STYLE, type ScalarEvent } from 'js-yaml';
import { past } from '../tokens.js';

const COLON = /[ \t]*:/y;

/** Follows the events through a document's text, to find the punctuation for which they have no offset. */
export class Cursor {
  /** The end of what has been read. */
  at = 0;

  constructor(private readonly text: string) {}

  /** Moves past the next of these marks, with only punctuation and comments before it, and gives its offset. */
  seek(marks: string): number {
    const { text } = this;
    let { at } = this;
    while (at < text.length && !marks.includes(text.charAt(at))) at = text[at] === '#' ? past(text, '\n', at) : at + 1;
    this.at = Math.min(at + 1, text.length);
    return at;
  }

  /** Moves past the colon after a key, if it has one. */
  passColon(): void {
    COLON.lastIndex = this.at;
    if (COLON.test(this.text)) this.at = COLON.lastIndex;
  }

  /** Moves past a scalar with its quotes or its header, and gives its start. */
  passScalar({ valueStart, valueEnd, style }: ScalarEvent): number {
    if (valueStart < 0) return this.at;
    if (style === SCALAR_STYLE.LITERAL_BLOCK || style === SCALAR_STYLE.FOLDED_BLOCK) {
      const start = this.seek('|>');
      this.at = start + this.text.slice(start, valueEnd).trimEnd().length;
      return start;
    }
    const quote = style === SCALAR_STYLE.PLAIN ? 0 : 1;
    this.at = valueEnd + quote;
    return valueStart - quote;
  }
}
