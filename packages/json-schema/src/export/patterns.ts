import { strictPattern } from '../read/strict-pattern.js';

/** A text as a pattern that matches it. */
export function escapeText(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
}

/** A regular expression as a pattern, which has no flags and is read as if with `u`. Nothing if none means the same. */
export function patternOf({ source, flags }: RegExp): string | undefined {
  // Without `u`, each of these is a letter and a brace.
  if (/[^dsu]/.test(flags) || (!flags.includes('u') && /\\[pPu]\{/.test(source))) return undefined;
  return strictPattern(source, flags.includes('s'))?.source;
}

/** A pattern in the syntax of ECMAScript 5.1, or nothing if it has a property, a look-behind or the like. */
export function es5Pattern(pattern: string): string | undefined {
  // eslint-disable-next-line regexp/no-super-linear-move -- the pattern is the schema's own, and each class in it is closed
  const tokens = pattern.match(/\\[pPu]\{|\\[^]|\[(?:\\[^pPu]|\\u(?!\{)|[^\\\]])*\]|\(\?<[=!]|\(\?<[^>]+>|[^]/g) ?? [];
  if (tokens.some((token) => /^(?:\\[pPu]\{|\\k|\(\?<[=!])$/.test(token))) return undefined;
  // Without `u`, a character beyond the BMP is two, which a class or a quantifier would take apart.
  const splits = (token: string, at: number): boolean =>
    /[\udc00-\udfff]/.test(token) && (token.startsWith('[') || /^[*+?{]/.test(tokens[at + 1] ?? ''));
  if (tokens.some(splits)) return undefined;
  return tokens.map((token) => (token.startsWith('(?<') ? '(' : token)).join('');
}
