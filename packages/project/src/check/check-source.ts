import type { AnySchema, Issue, Messages } from '@kit/core';
import { shorten, shortMessage } from '@kit/core/internal';
import type { Range, Source, SourceDocument } from '@kit/source';
import type { DataFormat } from '../files/data-format.js';
import { schemaKeyOf } from '../mapping/named-schemas.js';
import { unlessStuck } from '../unless-stuck.js';
import { expandEnv, type Environment } from './expand-env.js';
import { judgeFor } from './judge.js';
import { withoutSchemaKey } from './schema-key.js';
import { withoutSecrets } from './secrets.js';

/** An issue, or a reason why text could not be parsed, and its place. */
export interface Finding {
  readonly path: Issue['path'];
  readonly code: string;
  readonly message: string;
  readonly range: Range;
  /** A warning does not make a file invalid. */
  readonly severity?: 'warning';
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
  readonly format: DataFormat;
  /** The schemas that a document must fit. */
  readonly schemasFor: (document: SourceDocument) => readonly AnySchema[];
  /** Whether to keep the values of a .env file out of all messages. */
  readonly secret?: boolean;
  /** With this, references such as `${HOST}` in a .env file are expanded. */
  readonly environment?: Environment | undefined;
  /** Whether a document may have a `$schema` key that its schema does not declare. */
  readonly allowSchemaKey?: boolean;
  /** The most findings to give for the whole source. */
  readonly limit?: number;
  /** After this many findings, each further document gives only its first issue. */
  readonly briefAfter?: number;
  /** Messages in place of the built-in ones. */
  readonly messages?: Messages | undefined;
  /** Gets the output for each valid document. */
  readonly onOutput?: (output: unknown) => void;
}

/** As many as a schema reports for one document. */
export const MOST_ISSUES = 1000;

/** Whether a finding's range is that of a key, and not of its value. */
export function isAboutKey({ code }: Finding): boolean {
  return code === 'unknown_key' || code === 'invalid_key';
}

function locate(document: SourceDocument, issue: Issue, secret: boolean): Finding {
  const short = { ...issue, message: shortMessage(issue.message) };
  const { path, code, message, params } = secret ? withoutSecrets(short, document.value) : short;
  const range = document.locate({ path, code: path.length < issue.path.length ? '' : code });
  const suggestion = typeof params?.suggestion === 'string' ? params.suggestion : undefined;
  return { path, code: shorten(code), message, range, suggestion };
}

/** The document with its references expanded, unless one is broken. What is wrong with them is added to the findings. */
function expanded(
  given: SourceDocument,
  source: Source,
  environment: Environment,
  findings: Finding[],
): SourceDocument | undefined {
  const { value, lapses } = expandEnv(given, source, environment);
  for (const { name, ...rest } of lapses)
    findings.push({ ...rest, path: [name], range: given.locate({ path: [name] }) });
  return lapses.every(({ severity }) => severity) ? { value, locate: (issue) => given.locate(issue) } : undefined;
}

/** Validates each document of a source. */
export async function checkSource(source: Source, options: CheckOptions): Promise<Verdict> {
  const {
    format,
    schemasFor,
    secret = false,
    allowSchemaKey = false,
    limit = Infinity,
    briefAfter = Infinity,
    environment,
    messages,
    onOutput,
  } = options;
  const findings: Finding[] = source.errors.map((error) => ({ path: [], ...error }));
  for (const warning of source.warnings ?? []) findings.push({ path: [], ...warning, severity: 'warning' });
  let truncated = false;
  const verdict = (): Verdict => ({
    findings: findings.sort((a, b) => a.range.start.offset - b.range.start.offset).slice(0, limit),
    truncated: truncated || findings.length >= limit,
  });
  for (const given of source.documents) {
    if (findings.length >= limit) break;
    const document = environment && format === 'env' ? expanded(given, source, environment, findings) : given;
    if (!document) continue;
    for (const schema of schemasFor(given)) {
      try {
        const judge = judgeFor(schema, format, messages);
        const pending = judge(document.value);
        // Awaiting each line of a large file would take as long as validating it.
        let outcome = pending instanceof Promise ? await unlessStuck(pending) : pending;
        if (outcome.issues && allowSchemaKey && schemaKeyOf(document.value) !== undefined)
          outcome = await withoutSchemaKey(judge, document.value as object, outcome);
        const { issues, value } = outcome;
        if (issues) {
          const most = findings.length < briefAfter ? MOST_ISSUES : 1;
          for (const issue of issues.slice(0, most)) findings.push(locate(document, issue, secret));
          truncated ||= issues.length >= MOST_ISSUES || issues.length > most;
        } else onOutput?.(value);
      } catch (error) {
        return { ...verdict(), thrown: { error, line: document.locate({ path: [] }).start.line } };
      }
    }
  }
  return verdict();
}
