import type { AnySchema, Issue } from '@kit/core';
import type { Format, Range, Source, SourceDocument } from '@kit/source';
import { judgeFor } from './judge.js';
import { withoutSecrets } from './secrets.js';

/** An issue, or a reason why text could not be parsed, and its place. */
export interface Finding {
  readonly path: Issue['path'];
  readonly code: string;
  readonly message: string;
  readonly range: Range;
  /** The key or value that was probably meant. */
  readonly suggestion?: string | undefined;
}

/** What is wrong in a source, in the order of the text. */
export interface Verdict {
  readonly findings: readonly Finding[];
  /** Whether there may be more than these. */
  readonly truncated: boolean;
  /** What a schema threw, and on which line the document starts. The check ends there. */
  readonly thrown?: { readonly error: unknown; readonly line: number };
}

/** Options of `checkSource`. */
export interface CheckOptions {
  readonly format: Format;
  /** The schemas that a document must fit. */
  readonly schemasFor: (document: SourceDocument) => readonly AnySchema[];
  /** Whether to keep the values of a .env file out of all messages. */
  readonly secret?: boolean;
  /** The most findings to give for the whole source. */
  readonly limit?: number;
  /** Gets the output for each valid document. */
  readonly onOutput?: (output: unknown) => void;
}

/** As many as a schema reports for one document. */
export const MOST_ISSUES = 1000;

function locate(document: SourceDocument, issue: Issue, secret: boolean): Finding {
  const { path, code, message, params } = secret ? withoutSecrets(issue, document.value) : issue;
  const range = document.locate({ path, code: path.length < issue.path.length ? '' : code });
  const suggestion = typeof params?.suggestion === 'string' ? params.suggestion : undefined;
  return { path, code, message, range, suggestion };
}

/** Validates each document of a source. */
export async function checkSource(source: Source, options: CheckOptions): Promise<Verdict> {
  const { format, schemasFor, secret = false, limit = Infinity, onOutput } = options;
  const findings: Finding[] = source.errors.map((error) => ({ path: [], ...error }));
  let truncated = false;
  const verdict = (): Verdict => ({
    findings: findings.sort((a, b) => a.range.start.offset - b.range.start.offset).slice(0, limit),
    truncated: truncated || findings.length >= limit,
  });
  for (const document of source.documents) {
    if (findings.length >= limit) break;
    for (const schema of schemasFor(document)) {
      try {
        const pending = judgeFor(schema, format)(document.value);
        // Awaiting each line of a large file would take as long as validating it.
        const { issues, value } = pending instanceof Promise ? await pending : pending;
        if (issues) {
          for (const issue of issues.slice(0, MOST_ISSUES)) findings.push(locate(document, issue, secret));
          truncated ||= issues.length >= MOST_ISSUES;
        } else onOutput?.(value);
      } catch (error) {
        return { ...verdict(), thrown: { error, line: document.locate({ path: [] }).start.line } };
      }
    }
  }
  return verdict();
}
