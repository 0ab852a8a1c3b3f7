import type { Fault, Span } from './fault.js';
import { IntList } from './int-list.js';
import { likelyCause } from './likely-cause.js';
import { LOST_DIGITS } from './lost-digits.js';
import { findSpan, type Place, type Reading } from './place.js';
import type { Position, Range, Source, SourceDocument, SourceError, SourceWarning } from './source.js';

class PassageDocument implements SourceDocument {
  readonly value: unknown;
  readonly #passage: Passage;
  readonly #reading: Reading;
  readonly #shift: number;
  #root: Place | undefined;

  constructor(passage: Passage, reading: Reading, shift: number) {
    this.value = reading.value;
    this.#passage = passage;
    this.#reading = reading;
    this.#shift = shift;
  }

  locate({ path, code }: Parameters<SourceDocument['locate']>[0]): Range {
    this.#root ??= this.#reading.place();
    return this.#passage.range(findSpan(this.#root, path, code), this.#shift);
  }
}

/** Whole lines of a file, and what was read from them. */
export class Passage implements Source {
  readonly documents: SourceDocument[] = [];
  readonly errors: SourceError[] = [];
  readonly warnings: SourceWarning[] = [];
  /** It has no byte-order mark, and each line break ends in a line feed. */
  readonly text: string;
  readonly #offset: number;
  readonly #line: number;
  #lineStarts: IntList | undefined;

  /** `offset` and `line` say where in the file the text starts. */
  constructor(text: string, offset = 0, line = 1) {
    let marks = 0;
    while (text[marks] === '\uFEFF') marks++;
    this.text = (text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text).slice(marks);
    this.#offset = offset + marks;
    this.#line = line;
  }

  /** `shift` is where the text that the reader saw starts in this one. */
  add(reading: Reading, shift = 0): void {
    this.documents.push(new PassageDocument(this, reading, shift));
    if (reading.rounded && this.warnings.length === 0)
      this.warnings.push({ code: 'lost_digits', message: LOST_DIGITS, range: this.range(reading.rounded, shift) });
  }

  fail({ code, message, span }: Fault, shift = 0): void {
    const range = this.range(span, shift);
    const cause = code === 'invalid_syntax' && !message.includes('U+') && likelyCause(this.lineText(range.start.line));
    this.errors.push({ code, message: cause ? `${message} (${cause})` : message, range });
  }

  range({ start, end }: Span, shift: number): Range {
    return { start: this.#position(start + shift), end: this.#position(end + shift) };
  }

  lineText(line: number): string {
    const starts = this.#starts();
    const index = line - this.#line;
    if (!Number.isInteger(index) || index < 0 || index >= starts.length) return '';
    const end = index + 1 < starts.length ? starts.get(index + 1) : undefined;
    return this.text.slice(starts.get(index), end).replace(/\r?\n$/, '');
  }

  #starts(): IntList {
    if (!this.#lineStarts) {
      this.#lineStarts = new IntList();
      this.#lineStarts.push(0);
      for (let at = 0; (at = this.text.indexOf('\n', at) + 1);) this.#lineStarts.push(at);
    }
    return this.#lineStarts;
  }

  #position(wanted: number): Position {
    const at = Math.min(wanted, this.text.length);
    const starts = this.#starts();
    const index = starts.floor(at);
    return { offset: this.#offset + at, line: this.#line + index, column: at - starts.get(index) + 1 };
  }
}

/** A source that holds nothing but this error. */
export function refusal(fault: Fault, offset?: number, line?: number): Required<Source> {
  const passage = new Passage('', offset, line);
  passage.fail(fault);
  return passage;
}
