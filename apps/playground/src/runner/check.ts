import { basename } from 'node:path';
import { inspect } from 'node:util';
import { coerce, type AnySchema } from '@kit/core';
import { Handle, toNode } from '@kit/core/internal';
import { formatOf, parseSource, type Source } from '@kit/source';
import type { CheckRequest, Report } from '../protocol.js';
import { failureOf } from './failure.js';
import { located, unreadable } from './findings.js';
import type { LoadedSchema } from './load-schema.js';
import type { SchemaCache } from './schema-cache.js';

const MOST_FINDINGS = 1000;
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

/** The schema with Kit's methods: its own if it has them, so that its own copy of core runs it. */
function asKit(schema: AnySchema): Handle {
  return schema['~standard'].vendor === 'kit' && 'validateAsync' in schema
    ? (schema as Handle)
    : new Handle(toNode(schema));
}

async function validate(schema: Handle, source: Source, request: CheckRequest): Promise<Omit<Report, 'type'>> {
  const findings = source.errors.slice(0, MOST_FINDINGS).map(unreadable);
  const outputs: unknown[] = [];
  let truncated = false;
  for (const document of source.documents) {
    if ((truncated = findings.length >= MOST_FINDINGS)) break;
    const result = await schema.validateAsync(document.value, { maxIssues: MOST_FINDINGS - findings.length });
    if (result.ok) outputs.push(result.value);
    else findings.push(...result.issues.map((issue) => located(issue, document, request.data.text)));
    truncated = !result.ok && !!result.truncated;
  }
  return { findings, truncated, output: request.playground && findings.length === 0 ? print(outputs) : undefined };
}

/** Reads the data, loads the schema and validates. Whatever schema code throws comes back in the report. */
export async function check(request: CheckRequest, cache: SchemaCache): Promise<Outcome> {
  const format = formatOf(request.data.file);
  if (!format) {
    const message = `Kit reads JSON, JSON Lines, YAML, TOML and .env files, and ${basename(request.data.file)} is named as none of these.`;
    return { report: { type: 'report', findings: [], failure: { message } } };
  }
  const source = await parseSource(request.data.text, format);
  let report: Report = { type: 'report', findings: source.errors.slice(0, MOST_FINDINGS).map(unreadable) };
  try {
    const loaded = await cache.get(request);
    const { exportName, exportNames } = loaded;
    const schema = asKit(loaded.schema);
    const description = request.playground ? schema.toString() : '';
    report = { ...report, schema: { exportName, exportNames, description, files: cache.files } };
    report = { ...report, ...(await validate(format === 'env' ? asKit(coerce(schema)) : schema, source, request)) };
    const values = source.documents.map(({ value }) => value);
    return { report, loaded, values: source.errors.length === 0 ? values : undefined };
  } catch (error) {
    return { report: { ...report, failure: failureOf(error) } };
  }
}
