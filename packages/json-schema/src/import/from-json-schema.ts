import { demand, Handle, isObject, type Schema } from '@kit/core/internal';
import { DIALECTS, type Dialect } from '../read/dialects.js';
import { Documents } from '../read/documents.js';
import { readSchema } from '../read/read-schema.js';
import { FillingNode } from './kinds/filling.js';
import { ImportedNode } from './kinds/imported.js';
import { META_SCHEMAS } from './meta-schemas/index.js';

/** Options of `fromJsonSchema`. */
export interface ImportOptions {
  /** The dialect of a document that has no `$schema` or `openapi`. The default is the root's, or else `'draft-2020-12'`. */
  readonly dialect?: Dialect | undefined;
  /** The documents that may be referred to, by URI. Nothing is ever fetched. */
  readonly documents?: Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown> | undefined;
  /** Whether `format` is checked. By default it only describes. */
  readonly assertFormats?: boolean | undefined;
  /** Whether an absent key gets its `default`, in a copy of the input. */
  readonly defaults?: boolean | undefined;
  /** A request must not have a `readOnly` property, nor a response a `writeOnly` one, even if it is `required`. */
  readonly direction?: 'request' | 'response' | undefined;
}

/**
 * A schema that judges input as the document does, and returns it unchanged but for `defaults`. `T` is the type that you say it has.
 * A malformed or missing document is a `SchemaError`; that of a missing one has its address as `uri`.
 */
export function fromJsonSchema<T = unknown>(document: unknown, options: ImportOptions = {}): Schema<T> {
  const { dialect, documents = {}, assertFormats = false, defaults = false, direction } = options;
  demand([undefined, 'request', 'response'].includes(direction), `direction is 'request' or 'response'`);
  demand(
    dialect === undefined || Object.hasOwn(DIALECTS, dialect),
    `A dialect is one of ${Object.keys(DIALECTS).join(', ')}`,
  );
  demand(isObject(documents), 'documents maps each URI to a document');
  const given = documents instanceof Map ? [...(documents as Map<string, unknown>)] : Object.entries(documents);
  const rules = readSchema(document, {
    dialect: dialect && DIALECTS[dialect],
    direction,
    documents: new Documents(given, META_SCHEMAS.flat()),
    assertFormats,
  });
  return new Handle(defaults ? new FillingNode(rules) : new ImportedNode(rules));
}
