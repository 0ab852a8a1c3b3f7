import { coerce, type AnySchema, type Issue } from '@kit/core';
import { Handle, toNode } from '@kit/core/internal';
import type { Format, Range, Source, SourceDocument } from '@kit/source';
import { reasonOf } from '../terminal/streams.js';
import { withoutSecrets } from './secrets.js';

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

function locate(document: SourceDocument, issue: Issue, secret: boolean): Finding {
  const { path, code, message } = secret ? withoutSecrets(issue, document.value) : issue;
  return { path, code, message, range: document.locate({ path, code: path.length < issue.path.length ? '' : code }) };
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
      const reason = secret ? 'its message is not shown, since it may quote a value' : reasonOf(error);
      throw new Error(`the schema threw on line ${document.locate({ path: [] }).start.line}: ${reason}`, {
        cause: error,
      });
    }
  }
  return findings.sort((a, b) => a.range.start.offset - b.range.start.offset);
}
