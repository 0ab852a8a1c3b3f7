import { IntList } from './int-list.js';
import { closes, opens, type Lexer } from './tokens.js';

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
