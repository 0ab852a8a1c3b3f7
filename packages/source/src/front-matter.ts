import { syntaxFault } from './fault.js';

/** The settings at the top of a Markdown file. */
export interface FrontMatter {
  readonly format: 'yaml' | 'toml' | 'json';
  /** The file up to the closing line, with spaces for the opening one, so that offsets are the file's. */
  readonly text: string;
}

const OPENING = /^(\s*)(---|\+\+\+)[ \t]*(?:([a-z]+)[ \t]*)?(?=\r?\n|$)/i;
const CLOSINGS = { '---': /^(?:---|\.\.\.)[ \t]*$/gm, '+++': /^\+\+\+[ \t]*$/gm };
const LANGUAGES = new Map<string, FrontMatter['format']>([
  ['yaml', 'yaml'],
  ['yml', 'yaml'],
  ['toml', 'toml'],
  ['json', 'json'],
]);

/** YAML between lines of `---`, TOML between lines of `+++`, or the language that follows them, as in `---json`. */
export function frontMatterOf(text: string): FrontMatter | undefined {
  const opening = OPENING.exec(text);
  if (!opening) return undefined;
  const [line, before = '', fence = '', language = fence === '---' ? 'yaml' : 'toml'] = opening;
  const closing = CLOSINGS[fence as keyof typeof CLOSINGS];
  closing.lastIndex = line.length;
  const end = closing.exec(text)?.index;
  const refuse = (message: string): Error => syntaxFault(message, before.length, line.length);
  // Alone, such a line further down is Markdown's horizontal rule.
  if (before && end === undefined) return undefined;
  if (before) throw refuse('Front matter must be at the very start of the file: most tools take this for text');
  if (end === undefined) throw refuse(`The front matter is never closed: end it with a line of ${fence}`);
  const format = LANGUAGES.get(language.toLowerCase());
  if (!format) throw refuse('Front matter is read only as YAML, TOML or JSON');
  return { format, text: ' '.repeat(line.length) + text.slice(line.length, end) };
}
