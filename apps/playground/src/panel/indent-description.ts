import jsTokens from 'js-tokens';

/** Lays out a schema's one-line description with a field to a line. */
export function indentDescription(description: string): string {
  const tokens = Array.from(jsTokens(description), ({ value }) => value);
  const open: string[] = [];
  const newline = (): string => `\n${'  '.repeat(open.filter((bracket) => bracket === '{').length)}`;
  return tokens
    .map((token, index) => {
      if (['{', '[', '(', '<'].includes(token) && tokens[index + 1] !== '=') {
        if (token !== '<' || tokens[index - 1] !== ' ') open.push(token);
      } else if (['}', ']', ')'].includes(token)) open.pop();
      else if (/^>+$/.test(token)) for (let count = token.length; count > 0 && open.at(-1) === '<'; count--) open.pop();
      if (token !== ' ' || open.at(-1) !== '{') return token;
      if (tokens[index + 1] === '}') return newline().slice(0, -2);
      return tokens[index - 1] === '{' || tokens[index - 1] === ',' ? newline() : token;
    })
    .join('');
}
