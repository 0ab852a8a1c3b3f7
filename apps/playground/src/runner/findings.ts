import { formatPath, type Issue } from '@kit/core';
import type { SourceDocument, SourceError } from '@kit/source';
import type { Finding } from '../protocol.js';
import { respell } from './respell.js';

/** The finding for text that could not be read. */
export function unreadable({ code, message, range }: SourceError): Finding {
  return { code, path: '', message, start: range.start.offset, end: range.end.offset };
}

/** The finding for an issue in one of a text's documents. */
export function located(issue: Issue, document: SourceDocument, text: string): Finding {
  const range = document.locate(issue);
  const start = range.start.offset;
  const whole = text.slice(start, range.end.offset);
  // A missing key points at its object, and underlining all of that would hide the issues inside it.
  const marked = (issue.code === 'required' ? whole.split('\n', 1)[0]! : whole).trimEnd();
  const suggestion = issue.params?.suggestion;
  const fix = typeof suggestion === 'string' ? { suggestion, text: respell(marked, suggestion) } : undefined;
  const { code, message } = issue;
  return { code, path: formatPath(issue.path), message, start, end: start + marked.length, fix };
}
