// How a suggestion is fitted into the text around the cursor. What stands after the cursor is never deleted.
import type { DataFormat } from '@kit/project';
import type { Insertion } from '../protocol.js';
import type { Cursor } from './reading/cursor.js';

/** The place that is being typed at, and how things are written there. */
export interface Place extends Cursor {
  readonly format: DataFormat;
  readonly text: string;
  readonly offset: number;
}

/** The text to write before the cursor, and after it. */
export type Snippet = Pick<Insertion, 'before' | 'after' | 'goesOn'>;

/** What stands in front of the word on its line. */
function lead({ text, word }: Place): string {
  return text.slice(text.slice(0, word.start).lastIndexOf('\n') + 1, word.start);
}

/** A line break, and what puts the next line of YAML under the word, by the step that the file uses. */
export function nestedLine(place: Place): string {
  const [, outer = '', inner = '  '] = /^( *)[^\s#-].*:[ \t]*\r?\n(\1 +)[^\s#]/m.exec(place.text) ?? [];
  return `\n${' '.repeat(lead(place).length + inner.length - outer.length)}`;
}

/** The part of the word that lies after the cursor, unless the whole word is this label already. */
export function restOf({ text, word, offset }: Place, label: string): string {
  const end = word.end - Number(!!word.closed);
  return text.slice(word.start + word.quote.length, end) === label ? '' : text.slice(offset, end);
}

/** What parts a new key or item from the one that the cursor stood in front of. Other values have no neighbour. */
function separator(place: Place, role: 'key' | 'value'): string | undefined {
  const { within, format, path } = place;
  if (within === 'header' || (role === 'value' && typeof path.at(-1) !== 'number')) return undefined;
  if (within === 'brackets') return ', ';
  if (format !== 'yaml') return `\n${lead(place)}`;
  return `\n${lead(place).replace(role === 'key' ? /\S/g : /-(?=.*-)/g, ' ')}`;
}

/** What must follow a whole entry, so that it does not run into the text after the word. */
function ending(place: Place, role: 'key' | 'value'): string {
  const { text, word, within, needsComma } = place;
  if (needsComma) return ',';
  const next = /^[ \t]*(\S?)/.exec(text.slice(word.end, word.end + 200))![1]!;
  if (text[word.end] === '#') return ' ';
  return role === 'key' && within === 'line' && next !== '' && next !== '#' ? '\n' : '';
}

/** Writes a key or a value at the cursor. `value` is what follows a key that has none yet. */
export function insertion(
  place: Place,
  role: 'key' | 'value',
  label: string,
  spelled: string,
  value: Snippet = { before: '', after: '' },
): Insertion {
  const { word, offset, hasValue, commaAt } = place;
  const earlier = commaAt === undefined ? undefined : { start: commaAt, end: commaAt, text: ',' };
  const entry = { ...value, before: spelled + value.before, earlier };
  if (restOf(place, label) === '')
    return hasValue
      ? { before: spelled, after: '', end: word.end, earlier }
      : { ...entry, after: value.after + ending(place, role), end: word.end };
  const between = separator(place, role);
  if (between !== undefined)
    return { ...entry, after: value.after + between + (word.closed ? word.quote : ''), end: offset };
  const before = word.closed ? spelled.slice(0, -1) : spelled;
  return { before, after: '', end: offset, wordEnd: word.end - Number(!!word.closed) };
}

/** Whether the TOML header at the cursor opens with two brackets. */
export function opensList(place: Place): boolean {
  return /^\s*\[\[/.test(lead(place));
}

/** Gives the last name in a TOML header the brackets that it lacks: two for a list of tables. */
export function bracketed(place: Place, name: Insertion, isList: boolean): Insertion {
  const { text, word } = place;
  const closers = /^([ \t\]]*)(?:[#\r\n]|$)/.exec(text.slice(name.end, name.end + 200))?.[1]!.trim();
  if (closers === undefined) return name;
  const start = word.start - lead(place).trimStart().length;
  const earlier = isList && !opensList(place) ? { start, end: start, text: '[' } : undefined;
  return { ...name, earlier, after: ']'.repeat(Math.max((isList ? 2 : 1) - closers.length, 0)) };
}
