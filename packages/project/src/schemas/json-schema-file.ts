import { pathToFileURL } from 'node:url';
import type { Schema } from '@kit/core';
import { fromJsonSchema, type ImportOptions } from '@kit/json-schema';
import { ProjectError, reasonOf } from '../errors.js';
import { disk, type FileSystem } from '../files/file-system.js';
import { Documents, type Missing } from './documents.js';
import type { Ids } from './ids.js';

/** How a JSON Schema file is imported. */
export interface JsonSchemaOptions extends Pick<ImportOptions, 'dialect' | 'assertFormats'> {
  readonly files?: FileSystem | undefined;
  /** More documents, from `readRefs`. */
  readonly refs?: Ids | undefined;
}

async function addMissing(missing: Missing, documents: Documents, file: string): Promise<void> {
  const subject = `${file} refers to ${documents.inUsersWords(missing.uri)}`;
  try {
    if (await documents.supply(missing)) return;
  } catch (cause) {
    throw new ProjectError(`${subject}. ${reasonOf(cause)}`, { cause });
  }
  throw new ProjectError(`${subject}, and nothing is fetched: save it beside the schema, or pass it with --ref`);
}

/** Imports a JSON Schema file, or the part at a fragment, with the files that it refers to. Nothing is fetched. */
export async function loadJsonSchema(
  file: string,
  fragment: string | undefined,
  { files = disk, refs, dialect, assertFormats }: JsonSchemaOptions,
): Promise<Schema> {
  const documents = new Documents(files, refs);
  const root = await documents.add(file);
  const { $schema, openapi } = Object(root) as { $schema?: unknown; openapi?: string | number };
  if (openapi !== undefined && fragment === undefined && /^3(?:\.|$)/.test(String(openapi)))
    throw new ProjectError(
      `${file} is an OpenAPI description: name a schema in it, as in ${file}#/components/schemas/Pet`,
    );
  const entry =
    fragment === undefined
      ? root
      : { $schema: openapi === undefined ? $schema : undefined, $ref: `${pathToFileURL(file).href}#${fragment}` };
  for (;;) {
    try {
      return fromJsonSchema(entry, { dialect, assertFormats, documents: documents.byAddress });
    } catch (error) {
      const { uri, nearby, message } = error as Error & Partial<Missing>;
      if (uri === undefined) throw new ProjectError(`${file}: ${documents.inUsersWords(message)}`, { cause: error });
      await addMissing({ uri, nearby: nearby ?? uri }, documents, file);
    }
  }
}

/** The meta-schema at an address, which Kit carries. */
export function loadMetaSchema(address: string): Schema | undefined {
  try {
    return fromJsonSchema({ $ref: address });
  } catch {
    return undefined;
  }
}
