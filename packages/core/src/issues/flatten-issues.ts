import { dotPath } from './dot-path.js';
import type { Issue, Path } from './issue.js';
import { shortPath } from './readable.js';

/** Messages grouped for a form. */
export interface FlatIssues {
  /** Messages about the input as a whole. */
  form: string[];
  /** Messages by field: a top-level key as it is, a deeper one as `address.lines[0]`. It has no prototype. */
  fields: Partial<Record<string, string[]>>;
}

/** No form has a field with a longer name, and the input could put one of any length in every issue. */
const LONGEST_NAME = 4000;

function fieldName(path: Path): string {
  if (path.reduce<number>((length, key) => length + String(key).length, 0) > LONGEST_NAME) return shortPath(path);
  const [first, ...rest] = path;
  return typeof first === 'string' ? dotPath(rest, first) : dotPath(path);
}

/** Groups messages by field. */
export function flattenIssues(issues: readonly Issue[]): FlatIssues {
  const flat: FlatIssues = { form: [], fields: Object.create(null) as FlatIssues['fields'] };
  for (const { path, message } of issues) {
    if (path.length === 0) flat.form.push(message);
    else (flat.fields[fieldName(path)] ??= []).push(message);
  }
  return flat;
}
