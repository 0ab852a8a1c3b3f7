import type { AnySchema } from '@kit/core';
import { loadJsonSchema, type JsonSchemaOptions } from './json-schema-file.js';
import { chooseExport, loadModule, type ModuleOptions, type SchemaModule } from './module.js';
import { isModule, type SchemaReference } from './reference.js';

/** Options of `loadSchema`. */
export interface LoadOptions extends JsonSchemaOptions, ModuleOptions {
  /** The modules that have been run, so that one with several schemas runs once. */
  readonly modules?: Map<string, Promise<SchemaModule>>;
}

/** Runs a module for one of its exports, or imports a JSON Schema file. */
export async function loadSchema({ file, part }: SchemaReference, options: LoadOptions = {}): Promise<AnySchema> {
  if (!isModule(file)) return loadJsonSchema(file, part, options);
  const loading = options.modules?.get(file) ?? loadModule(file, options);
  options.modules?.set(file, loading);
  const module = await loading;
  return module.schema(chooseExport(module, part, file));
}
