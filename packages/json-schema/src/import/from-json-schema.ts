import { demand, Handle, isObject, type Schema } from '@kit/core/internal';
import { DRAFTS, type Dialect } from '../read/dialects.js';
import { readSchema } from '../read/read-schema.js';
import { resolveUri } from '../read/uri.js';
import { ImportedNode } from './kinds/imported.js';
import { META_SCHEMAS } from './meta-schemas/index.js';
import { subschemaOf } from './nodes.js';

/** Options of `fromJsonSchema`. */
export interface ImportOptions {
  /** The draft of a document that has no `$schema`. The default is that of the root, or else `'draft-2020-12'`. */
  readonly dialect?: Dialect | undefined;
  /** The documents that may be referred to, by URI. Nothing is ever fetched. */
  readonly documents?: Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown> | undefined;
  /** Whether `format` is checked. By default it only describes. */
  readonly assertFormats?: boolean | undefined;
}

/** Each document under the URI that it was given for, and under its own if no other has that. */
function addresses(documents: NonNullable<ImportOptions['documents']>): Map<string, unknown> {
  const given: (readonly [string, unknown])[] =
    documents instanceof Map ? [...(documents as Map<string, unknown>)] : Object.entries(documents);
  const own = [...META_SCHEMAS.flat(), ...given.map(([, document]) => document)].flatMap((document) => {
    const id = isObject(document) && (document.$id ?? document.id);
    return typeof id === 'string' ? [[id, document] as const] : [];
  });
  return new Map([...own, ...given].map(([uri, document]) => [resolveUri('', uri)[0], document]));
}

/**
 * A schema that judges input as the document does, and returns it unchanged. `T` is the type that you say it has.
 * A malformed or missing document is a `SchemaError`; that of a missing one has its address as `uri`.
 */
export function fromJsonSchema<T = unknown>(document: unknown, options: ImportOptions = {}): Schema<T> {
  const { dialect, documents = {}, assertFormats = false } = options;
  demand(
    dialect === undefined || Object.hasOwn(DRAFTS, dialect),
    `A dialect is one of ${Object.keys(DRAFTS).join(', ')}`,
  );
  demand(isObject(documents), 'documents maps each URI to a document');
  const rules = readSchema(document, {
    draft: dialect && DRAFTS[dialect],
    documents: addresses(documents),
    assertFormats,
  });
  return new Handle(new ImportedNode(subschemaOf(rules), rules));
}
