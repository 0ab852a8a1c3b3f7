import { unitName } from './fault.js';

/** What pasting from a page or a chat leaves on a line, and a parser's own message does not name. */
export function likelyCause(line: string): string | undefined {
  if (line.trimStart().startsWith('```')) return 'this line is a Markdown code fence';
  const unit = /[\u00a0\u2000-\u200b\u202f\u2060\u3000]/.exec(line)?.[0].charCodeAt(0);
  if (unit === undefined) return undefined;
  return `this line has ${unitName(unit)}, which is not a plain space`;
}
