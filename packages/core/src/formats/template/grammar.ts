/** The texts that a part of a template can be. It is small enough to be matched in linear time. */
export type Grammar =
  | string
  | typeof DIGITS
  | typeof ANY_TEXT
  | { readonly sequence: readonly Grammar[] }
  | { readonly choice: readonly Grammar[] };

/** One or more of 0-9. */
export const DIGITS = 0;
/** Any text, also none. */
export const ANY_TEXT = 1;

/** The grammar as the source of a regular expression, which has no capturing group. */
export function sourceOf(grammar: Grammar): string {
  if (typeof grammar === 'string') return grammar.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  if (typeof grammar === 'number') return grammar === DIGITS ? '\\d+' : '[\\s\\S]*';
  if ('sequence' in grammar) return grammar.sequence.map(sourceOf).join('');
  const sources = grammar.choice.map(sourceOf);
  return sources.length === 1 ? sources[0]! : `(?:${sources.join('|')})`;
}

/** At most how many ways a regular expression tries on a text of this length. */
export function waysOf(grammar: Grammar, length: number): number {
  if (typeof grammar !== 'object') return typeof grammar === 'string' ? 1 : length + 1;
  return 'sequence' in grammar
    ? grammar.sequence.reduce((ways: number, part) => ways * waysOf(part, length), 1)
    : grammar.choice.reduce((ways: number, part) => ways + waysOf(part, length), 0);
}

/** Marks each place in the text from which the grammar can reach one of the marked `ends`. One pass for each atom. */
export function startsOf(grammar: Grammar, text: string, ends: Uint8Array): Uint8Array {
  if (typeof grammar === 'object' && 'sequence' in grammar)
    return grammar.sequence.reduceRight((later: Uint8Array, part) => startsOf(part, text, later), ends);
  const starts = new Uint8Array(ends.length);
  if (typeof grammar === 'object') {
    for (const part of grammar.choice) {
      const own = startsOf(part, text, ends);
      for (let at = 0; at < own.length; at++) starts[at]! |= own[at]!;
    }
  } else if (typeof grammar === 'string') {
    for (let at = 0; at + grammar.length <= text.length; at++)
      if (ends[at + grammar.length] && text.startsWith(grammar, at)) starts[at] = 1;
  } else if (grammar === ANY_TEXT) starts.fill(1, 0, ends.lastIndexOf(1) + 1);
  else {
    for (let at = text.length - 1; at >= 0; at--) {
      const unit = text.charCodeAt(at);
      if (unit >= 48 && unit <= 57) starts[at] = ends[at + 1]! | starts[at + 1]!;
    }
  }
  return starts;
}
