import type { Node } from '@kit/core/internal';
import type { JsonSchema, Side, Target } from './json.js';
import type { ExportOptions } from './options.js';
import { documentOf } from './to-json-schema.js';

/** Gives the JSON Schema of a schema's input or output. `libraryOptions` are those of `toJsonSchema`. */
export type JsonSchemaConverter = (options: {
  readonly target: Target | (string & {});
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => JsonSchema;

/** The `jsonSchema` property of Standard JSON Schema. */
export type Converters = { readonly input: JsonSchemaConverter; readonly output: JsonSchemaConverter };

/** The node is asked for only with a document, since that may throw, and frameworks probe for this property. */
export function convertersOf(node: () => Node, options: Omit<ExportOptions, 'io'> = {}): Converters {
  const side =
    (io: Side): JsonSchemaConverter =>
    ({ target, libraryOptions }) => {
      // The output lacks the absent keys that a reply has, so it keeps the target that was asked for.
      const chosen = options.target === 'structured-output' && io === 'input' ? options.target : (target as Target);
      return documentOf(node(), { ...options, ...libraryOptions, target: chosen, io }, true);
    };
  return { input: side('input'), output: side('output') };
}
