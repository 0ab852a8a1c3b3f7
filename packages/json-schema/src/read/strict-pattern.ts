const NEEDLESS_ESCAPE = /^\\[^\da-z$()*+./?[\\\]^{|}]$/i;

/**
 * A pattern in the syntax of the `u` flag, mending what only the lenient one takes, or nothing if that is not enough.
 * With `dotAll`, its dots also match line breaks, with no flag.
 */
export function strictPattern(source: string, dotAll = false): RegExp | undefined {
  let inClass = false;
  const strict = source.replace(/\\[dsw]-?|-(?=\\[dsw])|\\[^]|[.[\]]/gi, (token) => {
    if (token === '.') return dotAll && !inClass ? '[\\s\\S]' : token;
    // A hyphen beside a class such as `\w` makes no range.
    if (token === '-' || /^\\\w-$/.test(token)) return inClass ? `${token.slice(0, -1)}\\-` : token;
    if (token === ']' && !inClass) return '\\]';
    if (token.length === 1) inClass = token === '[';
    return NEEDLESS_ESCAPE.test(token) && !(inClass && token === '\\-') ? token.slice(1) : token;
  });
  try {
    return new RegExp(strict, 'u');
  } catch {
    return undefined;
  }
}
