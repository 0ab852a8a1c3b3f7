import { dotPath } from './dot-path.js';
import type { Issue } from './issue.js';

/** Messages grouped for a form. */
export interface FlatIssues {
  /** Messages about the input as a whole. */
  form: string[];
  /** Messages by field: a top-level key as it is, a deeper one as `address.lines[0]`. It has no prototype. */
  fields: Partial<Record<string, string[]>>;
}

/** Groups messages by field. */
export function flattenIssues(issues: readonly Issue[]): FlatIssues {
  const flat: FlatIssues = { form: [], fields: Object.create(null) as FlatIssues['fields'] };
  for (const { path, message } of issues) {
    const [first, ...rest] = path;
    if (first === undefined) flat.form.push(message);
    else (flat.fields[typeof first === 'string' ? dotPath(rest, first) : dotPath(path)] ??= []).push(message);
  }
  return flat;
}
