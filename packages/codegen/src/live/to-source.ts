import { inspect, SchemaError, type AnySchema } from '@kit/core';
import { DocumentPlanner } from '../json-schema/planner.js';
import { ModuleWriter } from '../print/module.js';
import { FLAVOURS, type Flavour } from '../print/plan.js';
import { SchemaPlanner } from './planner.js';

/** Options of `toSource`. */
export interface SourceOptions {
  /** The default is `'fluent'`. Tagged unions use `@kit/variant` in each. */
  readonly flavour?: Flavour | undefined;
}

/**
 * The text of a TypeScript module that exports these schemas, each under its key. A callback cannot be printed, so it is a
 * `SchemaError` with its path.
 */
export function toSource(
  schemas: Readonly<Record<string, AnySchema>>,
  { flavour = 'fluent' }: SourceOptions = {},
): string {
  if (!FLAVOURS.includes(flavour)) throw new SchemaError(`A flavour is one of ${FLAVOURS.join(', ')}`);
  if (Object(schemas) !== schemas || Array.isArray(schemas) || '~standard' in schemas)
    throw new SchemaError('toSource takes schemas by name, as in toSource({ User })');
  const exports = Object.entries(schemas).map(([name, schema]) => {
    if (!('~standard' in Object(schema))) throw new SchemaError(`${JSON.stringify(name)} is not a schema`);
    return [name, inspect(schema)] as const;
  });
  const documents = new DocumentPlanner();
  const planner = new SchemaPlanner(documents);
  const definitions = planner.definitions(exports);
  const preamble = documents.finish();
  return new ModuleWriter({ flavour, reserved: ['$defs', ...planner.globals] }).text(definitions, preamble);
}
