import { basename } from 'node:path';
import { inspect } from 'node:util';
import type { AnySchema } from '@kit/core';
import { Handle, shortPath, toNode } from '@kit/core/internal';
import * as project from '@kit/project';
import { parseSource, type Source } from '@kit/source';
import type { CheckRequest, Finding, Report } from '../protocol.js';
import { failureOf } from './failure.js';
import type { LoadedSchema } from './load-schema.js';
import { messagesIn } from './locales.js';
import type { SchemaCache } from './schema-cache.js';

const LONGEST_OUTPUT = 50_000;
const NOTHING: Source = { documents: [], errors: [], lineText: () => '' };

/** A report, and what its details and speed are worked out from. */
export interface Outcome {
  readonly report: Report;
  readonly loaded?: LoadedSchema;
  /** The data, if all of it could be read. */
  readonly values?: readonly unknown[] | undefined;
}

function print(values: readonly unknown[]): string {
  const text = values.map((value) => inspect(value, { depth: 20, breakLength: 48, maxArrayLength: 200 })).join('\n\n');
  return text.length > LONGEST_OUTPUT ? `${text.slice(0, LONGEST_OUTPUT)}\n…` : text;
}

function describe(schema: AnySchema): string {
  const isHandle = typeof schema === 'object' && schema['~standard'].vendor === 'kit' && 'validateAsync' in schema;
  return (isHandle ? (schema as Handle) : new Handle(toNode(schema))).toString();
}

/** A finding as the editor underlines it. */
function marked({ code, path, message, range, severity }: project.Finding, text: string): Finding {
  const start = range.start.offset;
  const whole = text.slice(start, range.end.offset);
  // A missing key points at its object, and underlining all of that would hide the issues inside it.
  const shown = (code === 'required' ? whole.split('\n', 1)[0]! : whole).trimEnd();
  return { code, path: shortPath(path), message, severity, start, end: start + shown.length };
}

/** Validates the documents of a source that the request is about. Without a schema, only its syntax counts. */
export async function verdictOn(
  source: Source,
  request: CheckRequest,
  schema: AnySchema | undefined,
  onOutput?: (output: unknown) => void,
): Promise<project.Verdict> {
  const { named, language, playground, data } = request;
  const format = project.dataFormatOf(data.file)!;
  const names = named === undefined ? undefined : project.namedSchemas(source, format);
  return project.checkSource(source, {
    format,
    schemasFor: (document) => (schema && names?.get(document) === named ? [schema] : []),
    allowSchemaKey: !playground,
    limit: project.MOST_ISSUES,
    messages: language && (await messagesIn(language)),
    ...(onOutput && { onOutput }),
  });
}

/** Reads the data, loads the schema and validates. Whatever schema code throws comes back in the report. */
export async function check(request: CheckRequest, cache: SchemaCache): Promise<Outcome> {
  const { file, text } = request.data;
  const format = project.dataFormatOf(file);
  if (!format) {
    const message = `Kit reads JSON, JSON5, JSON Lines, YAML, TOML and .env files, and ${basename(file)} is named as none of these.`;
    return { report: { type: 'report', findings: [], failure: { message } } };
  }
  const source: Source = request.loadOnly ? NOTHING : await parseSource(text, format);
  const outputs: unknown[] = [];
  const reportOn = async (schema?: AnySchema): Promise<Report> => {
    const { findings, truncated, thrown } = await verdictOn(source, request, schema, (output) => outputs.push(output));
    const failure = thrown && { failure: failureOf(thrown.error) };
    const marks = findings.map((finding) => marked(finding, text));
    return { type: 'report', findings: marks, truncated, versions: cache.versions, ...failure };
  };
  try {
    const loaded = await cache.get(request);
    const { exportName, exportNames } = loaded;
    const description = request.playground ? describe(loaded.schema) : '';
    const schema = { exportName, exportNames, description };
    const report = { ...(await reportOn(loaded.schema)), schema };
    if (report.failure) return { report };
    const output = request.playground && report.findings.every(({ severity }) => severity) ? print(outputs) : undefined;
    const values = source.errors.length === 0 ? source.documents.map(({ value }) => value) : undefined;
    return { report: { ...report, output }, loaded, values };
  } catch (error) {
    return { report: { ...(await reportOn()), failure: failureOf(error) } };
  }
}
