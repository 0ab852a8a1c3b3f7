import {
  Handle,
  toNode,
  type AnySchema,
  type Infer,
  type InferInput,
  type Schema,
  type StandardProps,
} from '@kit/core/internal';
import type { JsonSchema, Target } from './json.js';
import { toJsonSchema, type ExportOptions } from './to-json-schema.js';

/** Writes one side of a schema. `libraryOptions` are those of `toJsonSchema`. */
type Converter = (options: {
  readonly target: Target | (string & {});
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => JsonSchema;

/** A schema that also implements Standard JSON Schema. */
export interface WithJsonSchema<Output, Input = Output> extends Schema<Output, Input> {
  readonly '~standard': StandardProps<Input, Output> & {
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
  };
}

/** The same schema, also implementing Standard JSON Schema, for frameworks that ask a schema for its document. */
export function withJsonSchema<S extends AnySchema>(
  schema: S,
  options: Omit<ExportOptions, 'target' | 'io'> = {},
): WithJsonSchema<Infer<S>, InferInput<S>> {
  const handle = new Handle(toNode(schema));
  const side =
    (io: 'input' | 'output'): Converter =>
    ({ target, libraryOptions }) =>
      toJsonSchema(handle, { ...options, ...libraryOptions, target: target as Target, io });
  Object.assign(handle['~standard'], { jsonSchema: { input: side('input'), output: side('output') } });
  return handle as never;
}
