import { coerce, type AnySchema, type Issue } from '@kit/core';
import { Handle, toNode } from '@kit/core/internal';
import type { Format, Range, Source, SourceDocument } from '@kit/source';
import { reasonOf } from '../terminal/streams.js';

/** An issue, or a reason why text could not be parsed, and its place. */
export interface Finding {
  readonly path: Issue['path'];
  readonly code: string;
  readonly message: string;
  readonly range: Range;
}

interface Outcome {
  readonly issues?: readonly Issue[] | undefined;
}

/** Validates one document. It returns a promise only if the schema had to wait. */
export type Judge = (value: unknown) => Outcome | Promise<Outcome>;

/** The judge for files of a format. Its issues have codes and plain paths, whichever library made the schema. */
export function judgeFor(schema: AnySchema, format: Format): Judge {
  const own =
    format === 'env' ? coerce(schema) : schema['~standard'].vendor === 'kit' ? schema : new Handle(toNode(schema));
  return own['~standard'].validate as Judge;
}

/** Kit's own messages never hold a value, but another library's or a callback's may. */
function withoutSecrets(message: string, variables: unknown, name?: string | number): string {
  const values = Object.entries(variables as Record<string, string>).filter(
    ([key, value]) => value.trim() && (name ?? key) === key,
  );
  return values
    .map(([, value]) => value.trim())
    .sort((a, b) => b.length - a.length)
    .reduce(
      (text, value) => text.replaceAll(value, '***').replaceAll(JSON.stringify(value).slice(1, -1), '***'),
      message,
    );
}

function locate(document: SourceDocument, issue: Issue, secret: boolean): Finding {
  const { path, code, message } = issue;
  // A built-in check has params that say what it expected. A user's function is free to quote the value.
  const free = secret && (code === 'custom' || Object.keys(issue.params ?? {}).length === 0);
  const shown = free ? withoutSecrets(message, document.value, path[0]) : message;
  return { path, code, message: shown, range: document.locate(issue) };
}

/** All that is wrong in a source, in the order of the text. With `secret`, no message holds a value. */
export async function findingsIn({ documents, errors }: Source, judge: Judge, secret: boolean): Promise<Finding[]> {
  const findings: Finding[] = errors.map((error) => ({ path: [], ...error }));
  for (const document of documents) {
    try {
      const outcome = judge(document.value);
      // Awaiting each line of a large file would take as long as validating it.
      const { issues } = outcome instanceof Promise ? await outcome : outcome;
      if (issues) for (const issue of issues) findings.push(locate(document, issue, secret));
    } catch (error) {
      const reason = secret ? withoutSecrets(reasonOf(error), document.value) : reasonOf(error);
      throw new Error(`the schema threw on line ${document.locate({ path: [] }).start.line}: ${reason}`, {
        cause: error,
      });
    }
  }
  return findings.sort((a, b) => a.range.start.offset - b.range.start.offset);
}
