import type { Description } from '@kit/core';
import { isObject } from '@kit/core/internal';
import type { DataFormat } from '@kit/project';
import type { Completions, Suggestion } from '../protocol.js';
import { aboutOf, descriptionOf, isRequired } from './about.js';
import { keyChoices, valueChoices } from './choices.js';
import { partsAt, partsWithin, unfold, type Part } from './parts.js';
import { typingAt, type Cursor } from './reading/cursor.js';
import { spell } from './spell.js';

/** The place that is being typed at, and how things are written there. */
interface Place extends Cursor {
  readonly format: DataFormat;
  /** What a new line needs in front, to be nested under the word. */
  readonly indent: string;
}

type Insertion = Pick<Suggestion, 'before' | 'after' | 'goesOn'>;

const OPENINGS: Partial<Record<Description['kind'], string>> = {
  object: '{}',
  record: '{}',
  array: '[]',
  tuple: '[]',
  string: '""',
  templateLiteral: '""',
};

function scalarText(value: unknown, format: DataFormat, quote: string): string {
  return typeof value === 'string' ? spell(value, format, 'value', quote) : String(value);
}

/** The pair of marks that a value stands between, if all its parts agree. */
function marksOf(parts: readonly Part[]): string {
  const kinds = parts.map(({ description }) => description.kind);
  const telling = kinds.filter((kind) => !['union', 'conversion', 'conditional', 'unknown'].includes(kind));
  const marks = new Set(telling.map((kind) => OPENINGS[kind] ?? ''));
  return marks.size === 1 ? [...marks][0]! : '';
}

/** What follows a new key: its separator, and as much of its value as is certain. */
function valueStart(declared: readonly Part[], { format, within, indent }: Place): Insertion {
  const separator = format === 'toml' ? ' = ' : ': ';
  const parts = unfold(declared);
  const choices = [...valueChoices(parts).keys()];
  const isFixed = choices.length === 1 && declared.every(({ description }) => description.kind === 'literal');
  if (isFixed) return { before: separator + scalarText(choices[0], format, ''), after: '' };
  if (choices.length > 0) return { before: separator, after: '', goesOn: true };
  const marks = marksOf(parts);
  if (format === 'yaml' && marks === '""') return { before: separator, after: '' };
  if (format === 'yaml' && marks && within === 'line')
    return { before: `:\n${indent}${marks === '[]' ? '- ' : ''}`, after: '' };
  return { before: separator + marks.charAt(0), after: marks.charAt(1) };
}

function holdsTable(declared: readonly Part[]): boolean {
  const parts = unfold(declared);
  return [...parts, ...unfold(partsWithin(parts, 0))].some(({ description }) => OPENINGS[description.kind] === '{}');
}

function keySuggestions(root: Description, place: Place): Suggestion[] {
  const { draft, path, word, format, within, hasValue, needsComma } = place;
  const object = draft.get(path);
  // A header may name a table again, on the way to one inside it or to add to a list.
  const isWanted = ([key, parts]: [string, Part[]]): boolean =>
    within === 'header' ? holdsTable(parts) : !isObject(object) || !Object.hasOwn(object, key);
  return [...keyChoices(partsAt(root, draft, path).unfolded)].filter(isWanted).map(([key, parts]) => {
    const value = hasValue ? { before: '', after: '' } : valueStart(parts, place);
    return {
      role: 'key',
      label: key,
      ...value,
      before: spell(key, format, 'key', word.quote) + value.before,
      after: value.after + (needsComma && !hasValue ? ',' : ''),
      required: isRequired(parts),
      about: aboutOf(parts),
    };
  });
}

function valueSuggestions(root: Description, { draft, path, word, format, needsComma }: Place): Suggestion[] {
  const { declared, unfolded } = partsAt(root, draft, path, true);
  const isWritable = (value: unknown): boolean =>
    word.quote ? typeof value === 'string' : value !== null || format !== 'toml';
  const choices = [...valueChoices(unfolded)].filter(([value]) => isWritable(value));
  if (choices.length === 0) return [];
  const about = aboutOf(declared);
  return choices.map(([value, { description, owner }]) => ({
    role: 'value',
    label: String(value),
    before: scalarText(value, format, word.quote),
    after: needsComma ? ',' : '',
    // A tag stands for its branch.
    about: {
      ...about,
      description:
        descriptionOf([description, description.kind === 'literal' ? owner : undefined]) ?? about.description,
    },
  }));
}

/** The keys and values that may be written at an offset. */
export function complete(root: Description, text: string, format: DataFormat, offset: number): Completions | undefined {
  const cursor = typingAt(text, format, offset);
  if (!cursor) return undefined;
  const { start, end, quote } = cursor.word;
  const column = start - (text.slice(0, start).lastIndexOf('\n') + 1);
  const place = { ...cursor, format, indent: ' '.repeat(column + 2) };
  const suggestions = [
    ...(cursor.role === 'value' ? [] : keySuggestions(root, place)),
    ...(cursor.role === 'key' ? [] : valueSuggestions(root, place)),
  ];
  return { start, end, quote, suggestions };
}
