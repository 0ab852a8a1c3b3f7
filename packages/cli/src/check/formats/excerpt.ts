import { shorten } from '@kit/core/internal';
import type { Range } from '@kit/source';
import stringWidth from 'string-width';
import { colours } from '../../terminal/streams.js';
import { printable } from '../../terminal/text.js';

/** How much of a long line is shown before, of and after the marked text, in UTF-16 units. */
const [BEFORE, MARKED, AFTER] = [60, 60, 30];

function shown(text: string): string {
  // A cut may have split a surrogate pair.
  return printable(text.replaceAll('\t', '  ').replace(/\p{Cs}/gu, ''));
}

function frame(line: number, before: string, marked: string, after: string): string {
  const { dim, red } = colours;
  const underline = ' '.repeat(stringWidth(before)) + red('^'.repeat(Math.max(stringWidth(marked), 1)));
  const text = printable(before + marked + after);
  return `  ${dim(`${line} |`)} ${text}\n  ${dim(`${' '.repeat(String(line).length)} |`)} ${underline}\n`;
}

/** The first line of a range, with the range underlined. */
export function excerpt(text: string, { start, end }: Range): string {
  const from = start.column - 1;
  const to = Math.min(end.line > start.line ? text.length : end.column - 1, from + MARKED);
  const before = (from > BEFORE ? '...' : '') + text.slice(Math.max(from - BEFORE, 0), from);
  const after = text.slice(to, to + AFTER) + (text.length > to + AFTER ? '...' : '');
  return frame(start.line, shown(before), shown(text.slice(from, to)), shown(after));
}

/** The line of a variable, with its name and nothing of its value. */
export function secretExcerpt(name: string, { start }: Range, aboutName: boolean): string {
  return aboutName
    ? frame(start.line, '', shown(shorten(name)), '=***')
    : frame(start.line, `${shown(shorten(name))}=`, '***', '');
}
