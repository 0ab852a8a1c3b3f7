import { IntList } from './int-list.js';

/** Enough of a format to step through its text. It checks nothing, and moves on whatever the text holds. */
export interface Lexer {
  /** The start of the next token, past white space and comments. */
  readonly skipBlank: (text: string, at: number) => number;
  /** The end of the string, word or punctuation mark that starts here. */
  readonly tokenEnd: (text: string, at: number) => number;
}

export function opens(unit: number): boolean {
  return unit === 0x5b || unit === 0x7b;
}

export function closes(unit: number): boolean {
  return unit === 0x5d || unit === 0x7d;
}

export function isEscaped(text: string, at: number): boolean {
  let from = at;
  while (text.charCodeAt(from - 1) === 0x5c) from--;
  return (at - from) % 2 === 1;
}

/** Just past the next `mark`, or the end of the text. */
export function past(text: string, mark: string, from: number): number {
  const at = text.indexOf(mark, from);
  return at < 0 ? text.length : at + mark.length;
}

/** The same for a quote that has no backslash to escape it. */
export function pastQuote(text: string, quote: string, from: number): number {
  let at = text.indexOf(quote, from);
  while (at >= 0 && isEscaped(text, at)) at = text.indexOf(quote, at + 1);
  return at < 0 ? text.length : at + quote.length;
}

/** A valid text whose brackets were paired in one scan, so that a value of any size is stepped over at once. */
export class PairedText {
  readonly #starts = new IntList();
  readonly #ends = new IntList();

  constructor(
    readonly text: string,
    private readonly lexer: Lexer,
  ) {
    const open: number[] = [];
    for (let at = this.next(0); at < text.length; at = this.next(lexer.tokenEnd(text, at))) {
      const unit = text.charCodeAt(at);
      if (closes(unit)) this.#ends.set(open.pop()!, at + 1);
      else if (opens(unit)) {
        open.push(this.#starts.length);
        this.#starts.push(at);
        this.#ends.push(text.length);
      }
    }
  }

  /** The start of the first token from here on. */
  next(at: number): number {
    return this.lexer.skipBlank(this.text, at);
  }

  /** The end of the token that starts here, or of the bracket that closes it. */
  end(start: number): number {
    if (opens(this.text.charCodeAt(start))) return this.#ends.get(this.#starts.floor(start));
    return this.lexer.tokenEnd(this.text, start);
  }

  /** The start of each entry between the bracket here and its partner. */
  entries(start: number): IntList {
    const entries = new IntList();
    const last = this.end(start) - 1;
    for (let at = this.next(start + 1), fresh = true; at < last; at = this.next(this.end(at))) {
      if (fresh) entries.push(at);
      fresh = this.text[at] === ',';
    }
    return entries;
  }
}
