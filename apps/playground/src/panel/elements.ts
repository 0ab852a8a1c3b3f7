import jsTokens, { type Token } from 'js-tokens';

const KEYWORD =
  /^(?:as|break|case|catch|class|const|continue|default|else|export|extends|for|from|function|if|import|in|let|new|of|return|static|switch|throw|try|type|typeof|while)$/;
const CONSTANT = /^(?:true|false|null|undefined)$/;

/** Makes an element. A string child becomes a text node: nothing in the panel is ever parsed as HTML. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function button(className: string, onClick: () => void, ...children: (Node | string)[]): HTMLButtonElement {
  const made = element('button', className, ...children);
  made.addEventListener('click', onClick);
  return made;
}

function colourOf({ type, value }: Token, last: Token | undefined, next: Token | undefined): string | undefined {
  if (last?.value === '.') return undefined;
  if (type === 'NumericLiteral') return 'number';
  if (type !== 'StringLiteral' && type !== 'IdentifierName') return undefined;
  if (next?.value === ':' || next?.value === '?') return 'key';
  if (type === 'StringLiteral') return 'string';
  return CONSTANT.test(value) || KEYWORD.test(value) ? 'keyword' : undefined;
}

/** A block of JavaScript, or of something like it, in the theme's colours. */
export function highlighted(text: string): HTMLElement {
  const block = element('pre', '');
  const tokens = [...jsTokens(text)];
  tokens.forEach((token, index) => {
    const colour = colourOf(token, tokens[index - 1], tokens[index + 1]);
    block.append(colour ? element('span', colour, token.value) : token.value);
  });
  return block;
}
