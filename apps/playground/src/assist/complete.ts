import type { Description } from '@kit/core';
import { isObject } from '@kit/core/internal';
import type { DataFormat } from '@kit/project';
import type { Completions, Insertion, Suggestion } from '../protocol.js';
import { aboutOf, descriptionOf, isRequired } from './about.js';
import { keyChoices, valueChoices } from './choices.js';
import { bracketed, insertion, nestedLine, opensList, restOf, type Place, type Snippet } from './insertion.js';
import { partsAt, partsWithin, unfold, type Part } from './parts.js';
import { typingAt } from './reading/cursor.js';
import { spell } from './spell.js';

/** How far below a table a list of tables is looked for. */
const DEEPEST_LIST = 3;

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

/** The pairs of marks that a value may stand between. One that needs none counts as the empty string. */
function marksOf(parts: readonly Part[]): string[] {
  const kinds = parts.map(({ description }) => description.kind);
  const telling = kinds.filter((kind) => !['union', 'conversion', 'conditional', 'unknown'].includes(kind));
  return [...new Set(telling.map((kind) => OPENINGS[kind] ?? ''))];
}

function itemsOf(parts: readonly Part[]): Part[] {
  return unfold(partsWithin(parts, 0));
}

/** Whether there is anything to suggest between these marks. */
function hasChoicesIn(marks: string, parts: readonly Part[]): boolean {
  if (marks === '{}') return keyChoices(parts).size > 0;
  return marks === '[]' && valueChoices(itemsOf(parts)).size + keyChoices(itemsOf(parts)).size > 0;
}

/** What follows a new key: its separator, and as much of its value as is certain. */
function valueStart(declared: readonly Part[], place: Place): Snippet {
  const { format, within } = place;
  const separator = format === 'toml' ? ' = ' : ': ';
  const parts = unfold(declared);
  const choices = [...valueChoices(parts).keys()];
  const isFixed = choices.length === 1 && declared.every(({ description }) => description.kind === 'literal');
  if (isFixed) return { before: separator + scalarText(choices[0], format, ''), after: '' };
  if (choices.length > 0) return { before: separator, after: '', goesOn: true };
  const [marks = '', ...others] = marksOf(parts);
  if (others.length > 0 || (format === 'yaml' && marks === '""')) return { before: separator, after: '' };
  const goesOn = hasChoicesIn(marks, parts);
  if (format === 'yaml' && marks && within === 'line')
    return { before: `:${nestedLine(place)}${marks === '[]' ? '- ' : ''}`, after: '', goesOn };
  return { before: separator + marks.charAt(0), after: marks.charAt(1), goesOn };
}

function isTable(parts: readonly Part[]): boolean {
  return marksOf(parts).includes('{}');
}

function leadsToList(parts: readonly Part[], depth = 1): boolean {
  const below = depth > DEEPEST_LIST ? [] : [...keyChoices(parts).values()].map((declared) => unfold(declared));
  return below.some((child) => isTable(itemsOf(child)) || leadsToList(child, depth + 1));
}

/** A name in a TOML header. It may be there again, on the way to a table inside it or to add to a list. */
function headerName(key: string, parts: readonly Part[], place: Place): Insertion | undefined {
  const name = insertion(place, 'key', key, spell(key, 'toml', 'key', place.word.quote));
  const [table, list] = [isTable(parts), isTable(itemsOf(parts))];
  if (!table && !list) return undefined;
  if (place.text[name.end] === '.') return name;
  if (list || !opensList(place)) return bracketed(place, name, opensList(place) || !table);
  return leadsToList(parts) ? { ...name, before: `${name.before}.`, goesOn: true } : undefined;
}

function keySuggestions(root: Description, place: Place): Suggestion[] {
  const { draft, path, word, format, within } = place;
  const object = draft.get(path);
  const write = (key: string, parts: readonly Part[]): Insertion | undefined => {
    if (within === 'header') return headerName(key, unfold(parts), place);
    if ((isObject(object) && Object.hasOwn(object, key)) || (key && restOf(place, key) === key)) return undefined;
    return insertion(place, 'key', key, spell(key, format, 'key', word.quote), valueStart(parts, place));
  };
  return [...keyChoices(partsAt(root, draft, path).unfolded)].flatMap(([key, parts]) => {
    const written = write(key, parts);
    return written ? { role: 'key', label: key, ...written, required: isRequired(parts), about: aboutOf(parts) } : [];
  });
}

/** `{}` and `[]`. After a key in YAML, the next thing is more often a new line, which must not accept them. */
function containerSuggestions(declared: readonly Part[], parts: readonly Part[], place: Place): Suggestion[] {
  const { word, format, within } = place;
  if (word.end > word.start || (format === 'yaml' && within === 'line')) return [];
  return marksOf(parts)
    .filter((marks) => marks === '{}' || marks === '[]')
    .map((marks) => {
      const inside = { before: '', after: marks.charAt(1), goesOn: hasChoicesIn(marks, parts) };
      const written = insertion(place, 'value', marks, marks.charAt(0), inside);
      return { role: 'value', label: marks, ...written, about: aboutOf(declared) };
    });
}

function valueSuggestions(root: Description, place: Place): Suggestion[] {
  const { draft, path, word, format } = place;
  const { declared, unfolded } = partsAt(root, draft, path, true);
  const isWritable = (value: unknown): boolean =>
    word.quote ? typeof value === 'string' : value !== null || format !== 'toml';
  const choices = [...valueChoices(unfolded)].filter(([value]) => isWritable(value));
  const containers = containerSuggestions(declared, unfolded, place);
  if (choices.length === 0) return containers;
  const about = aboutOf(declared);
  const scalars = choices.map(([value, { description, owner }]): Suggestion => ({
    role: 'value',
    label: String(value),
    ...insertion(place, 'value', String(value), scalarText(value, format, word.quote)),
    // A tag stands for its branch.
    about: {
      ...about,
      description:
        descriptionOf([description, description.kind === 'literal' ? owner : undefined]) ?? about.description,
    },
  }));
  return [...scalars, ...containers];
}

/** The keys and values that may be written at an offset. */
export function complete(root: Description, text: string, format: DataFormat, offset: number): Completions | undefined {
  const cursor = typingAt(text, format, offset);
  if (!cursor) return undefined;
  const place = { ...cursor, format, text, offset };
  const keys = cursor.role === 'value' ? [] : keySuggestions(root, place);
  const values = cursor.role === 'key' ? [] : valueSuggestions(root, place);
  // A name that may be either, as an event under a workflow's `on`, is offered once.
  const suggestions = [...keys, ...values.filter(({ label }) => !keys.some((key) => key.label === label))];
  return { start: cursor.word.start, quote: cursor.word.quote, suggestions };
}
