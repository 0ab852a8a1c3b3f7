import type { DataFormat } from '@kit/project';
import { Draft, type Path } from './draft.js';

/** Put in at the cursor while completing, so that there is a word there even if nothing is typed yet. */
export const CARET = '\uE000';

/** A key or a scalar. */
export interface Word {
  readonly start: number;
  readonly end: number;
  /** The mark that it opens with, or nothing. */
  readonly quote: string;
  /** Whether it ends with that mark too. */
  readonly closed?: boolean;
  /** Without quotes and escapes. */
  readonly text: string;
}

/** The word at the cursor, and what it is in its document. */
export interface Spot {
  readonly word: Word;
  /** A word that stands alone in YAML may still become either. */
  readonly role: 'key' | 'value' | 'either';
  /** Of the value, or of the object that the key is in. */
  readonly path: Path;
  /** On a line of YAML or TOML, between brackets, or in a TOML table's header. */
  readonly within: 'line' | 'brackets' | 'header';
  /** Whether it is a key that has what follows it already. */
  readonly hasValue?: boolean;
  /** Whether another entry follows without a comma. */
  readonly needsComma?: boolean;
  /** Where the entry before it ends, if that lacks its comma. */
  readonly commaAt?: number;
}

const LINE_END = /[\r\n]/g;
const END_OF_TYPING = /[\s,:\]}]/g;
const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?(?:e[-+]?\d+)?|0x[\da-f]+)$/i;
const CONSTANTS = new Map(Object.entries({ true: true, false: false, null: null, '~': null }));

function unescaped(inner: string, quote: string): string {
  if (quote === "'") return inner.replaceAll("''", "'");
  try {
    return inner.includes('\\') ? (JSON.parse(`"${inner}"`) as string) : inner;
  } catch {
    return inner;
  }
}

function valueOf({ quote, text }: Word): unknown {
  if (quote) return text;
  if (NUMBER.test(text)) return Number(text);
  return CONSTANTS.has(text.toLowerCase()) ? CONSTANTS.get(text.toLowerCase()) : text;
}

/** Steps through text that need not be valid, and gathers its data and the word at the cursor. */
export class Scanner {
  at = 0;
  draft = new Draft();
  spot: Spot | undefined;
  /** Hears of each key that is read in brackets or in TOML, with the path of its object. */
  onKey: ((word: Word, path: Path) => void) | undefined;

  constructor(
    readonly text: string,
    readonly format: DataFormat,
    private readonly offset: number,
  ) {}

  /** The next character, or nothing at the end. */
  get next(): string {
    return this.text.charAt(this.at);
  }

  get column(): number {
    return this.at === 0 ? 0 : this.at - this.text.lastIndexOf('\n', this.at - 1) - 1;
  }

  /** Steps over a match of a sticky pattern, and returns it. */
  take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text)?.[0] ?? '';
    this.at += match.length;
    return match;
  }

  /** Steps over white space and comments, and tells whether a line ended. */
  skipBlank(): boolean {
    const blank = this.format.startsWith('json') ? /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)/y : /\s+|#.*/y;
    let broken = false;
    for (let part; (part = this.take(blank));) broken ||= part.includes('\n');
    return broken;
  }

  skipSpaces(): void {
    this.take(/[ \t]*/y);
  }

  skipLine(): void {
    this.at = this.find(LINE_END, this.at);
  }

  /** Reads something, and goes back. */
  peek<T>(read: () => T): T {
    const { at } = this;
    const result = read();
    this.at = at;
    return result;
  }

  /** Reads a string in quotes, or else bare text up to a match of a global pattern. */
  word(stop: RegExp): Word | undefined {
    const start = this.at;
    if (this.next === '"' || this.next === "'") return this.quoted(this.next);
    const text = this.text.slice(start, this.find(stop, start)).trimEnd();
    this.at += text.length;
    return text ? { start, end: this.at, quote: '', text } : undefined;
  }

  holdsCursor({ start, end }: Word): boolean {
    return start <= this.offset && this.offset < end;
  }

  /** Keeps a scalar. One that is being typed says nothing yet. */
  keep(path: Path, word: Word): void {
    this.draft.set(path, word.text.includes(CARET) ? undefined : valueOf(word));
  }

  private find(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.exec(this.text)?.index ?? this.text.length;
  }

  private quoted(quote: string): Word {
    const { text, at: start, offset, format } = this;
    if (format === 'toml' && text.startsWith(quote.repeat(3), start)) {
      const whole = this.take(quote === '"' ? /"""(?:\\[^]|[^\\])*?(?:"{3,5}|\\?$)/y : /'''[^]*?(?:'{3,5}|$)/y);
      return { start, end: this.at, quote: quote.repeat(3), text: whole.slice(3, -3) };
    }
    const escapes = quote === '"' || format.startsWith('json');
    let close = start + 1;
    for (; close < text.length && text[close] !== '\n' && text[close] !== '\r'; close++) {
      if (escapes ? text[close] === '\\' : format === 'yaml' && text.startsWith("''", close)) close++;
      else if (text[close] === quote) break;
    }
    const typing = start < offset && offset < close && text[offset] === CARET;
    // In `{ "na, "b": 1 }`, the second quote opens the next string.
    const closed = text[close] === quote && !(typing && /[\w$]/.test(text.charAt(close + 1)));
    if (typing && !closed) close = this.find(END_OF_TYPING, offset);
    this.at = Math.min(closed ? close + 1 : close, text.length);
    return { start, end: this.at, quote, closed, text: unescaped(text.slice(start + 1, close), quote) };
  }
}
