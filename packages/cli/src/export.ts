import { toJsonSchema, type ExportOptions } from '@kit/json-schema';
import { loadSchema, parseReference, reasonOf } from '@kit/project';
import { withSchemaCode } from './terminal/schema-code.js';
import { complain, print } from './terminal/streams.js';
import { printable } from './terminal/text.js';

/** The flags of `kit export`. */
export type ExportCommandOptions = ExportOptions;

async function printSchema(reference: string, options: ExportCommandOptions): Promise<void> {
  const schema = await loadSchema(parseReference(reference));
  try {
    const lines = JSON.stringify(toJsonSchema(schema, options), undefined, 2).split('\n');
    await print(`${lines.map(printable).join('\n')}\n`);
  } catch (error) {
    complain(reasonOf(error).replace(/unrepresentable: '(\w+)'/, '--unrepresentable $1'), reference);
  }
}

/** `kit export`. */
export function exportSchema(reference: string, options: ExportCommandOptions): Promise<void> {
  return withSchemaCode(() => printSchema(reference, options));
}
