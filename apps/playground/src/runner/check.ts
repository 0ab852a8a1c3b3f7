import { basename } from 'node:path';
import { inspect } from 'node:util';
import type { AnySchema } from '@kit/core';
import { Handle, toNode } from '@kit/core/internal';
import { checkSource, MOST_ISSUES, dataFormatOf } from '@kit/project';
import { parseSource } from '@kit/source';
import type { CheckRequest, Report } from '../protocol.js';
import { failureOf } from './failure.js';
import { marked } from './findings.js';
import type { LoadedSchema } from './load-schema.js';
import { messagesIn } from './locales.js';
import type { SchemaCache } from './schema-cache.js';

const LONGEST_OUTPUT = 50_000;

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
  const isHandle = schema['~standard'].vendor === 'kit' && 'validateAsync' in schema;
  return (isHandle ? (schema as Handle) : new Handle(toNode(schema))).toString();
}

/** Reads the data, loads the schema and validates. Whatever schema code throws comes back in the report. */
export async function check(request: CheckRequest, cache: SchemaCache): Promise<Outcome> {
  const format = dataFormatOf(request.data.file);
  if (!format) {
    const message = `Kit reads JSON, JSON5, JSON Lines, YAML, TOML and .env files, and ${basename(request.data.file)} is named as none of these.`;
    return { report: { type: 'report', findings: [], failure: { message } } };
  }
  const { text } = request.data;
  const source = await parseSource(text, format);
  const outputs: unknown[] = [];
  const reportOn = async (...schemas: AnySchema[]): Promise<Report> => {
    const { findings, truncated, thrown } = await checkSource(source, {
      format,
      schemasFor: () => schemas,
      allowSchemaKey: !request.playground,
      limit: MOST_ISSUES,
      messages: request.language && (await messagesIn(request.language)),
      onOutput: (output) => outputs.push(output),
    });
    const failure = thrown && { failure: failureOf(thrown.error) };
    return {
      type: 'report',
      findings: findings.map((finding) => marked(finding, text, format)),
      truncated,
      ...failure,
    };
  };
  try {
    const loaded = await cache.get(request);
    const { exportName, exportNames } = loaded;
    const description = request.playground ? describe(loaded.schema) : '';
    const schema = { exportName, exportNames, description, files: cache.files };
    const report = { ...(await reportOn(loaded.schema)), schema };
    if (report.failure) return { report };
    const output = request.playground && report.findings.every(({ severity }) => severity) ? print(outputs) : undefined;
    const values = source.errors.length === 0 ? source.documents.map(({ value }) => value) : undefined;
    return { report: { ...report, output }, loaded, values };
  } catch (error) {
    return { report: { ...(await reportOn()), failure: failureOf(error) } };
  }
}
