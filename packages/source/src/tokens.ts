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

/** Just past the next `quote` that no backslash escapes, or the end of the text. */
export function pastQuote(text: string, quote: string, from: number): number {
  let at = text.indexOf(quote, from);
  while (at >= 0 && isEscaped(text, at)) at = text.indexOf(quote, at + 1);
  return at < 0 ? text.length : at + quote.length;
}
