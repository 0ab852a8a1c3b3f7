import { IntList } from './int-list.js';

/** A text with some parts replaced for a parser's sake, and the way back from the parser's offsets. */
export class Rewrite {
  readonly #parts: string[] = [];
  /** Where each stretch that is unchanged starts, in the new text and in the old. */
  readonly #newStarts = new IntList();
  readonly #oldStarts = new IntList();
  #length = 0;
  #copied = 0;

  constructor(private readonly old: string) {
    this.#newStarts.push(0);
    this.#oldStarts.push(0);
  }

  /** Calls must go from left to right. */
  replace(start: number, end: number, replacement: string): void {
    this.#parts.push(this.old.slice(this.#copied, start), replacement);
    this.#length += start - this.#copied + replacement.length;
    this.#copied = end;
    this.#newStarts.push(this.#length);
    this.#oldStarts.push(end);
  }

  text(): string {
    return this.#parts.length === 0 ? this.old : [...this.#parts, this.old.slice(this.#copied)].join('');
  }

  oldOffset(offset: number): number {
    const stretch = this.#newStarts.floor(offset);
    return this.#oldStarts.get(stretch) + offset - this.#newStarts.get(stretch);
  }
}

/** The offset of a line and column, both counted from 1. */
export function offsetAt(text: string, line: number, column: number): number {
  let start = 0;
  for (let passed = 1; passed < line; passed++) start = text.indexOf('\n', start) + 1;
  return start + column - 1;
}
