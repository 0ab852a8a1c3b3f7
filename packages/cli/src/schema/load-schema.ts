import { existsSync } from 'node:fs';
import type { AnySchema } from '@kit/core';
import type { ImportOptions } from '@kit/json-schema';

/** The schema that `schema.json`, `schema.json#/$defs/part` or `module.ts#name` stands for. */
export async function loadSchema(reference: string, options: ImportOptions): Promise<AnySchema> {
  const cut = existsSync(reference) ? -1 : reference.lastIndexOf('#');
  const [file, part] = cut < 0 ? [reference] : [reference.slice(0, cut), reference.slice(cut + 1) || undefined];
  return /\.[cm]?[jt]sx?$/i.test(file)
    ? (await import('./module.js')).loadModuleSchema(file, part)
    : (await import('./json-schema-file.js')).loadJsonSchema(file, options, part);
}
