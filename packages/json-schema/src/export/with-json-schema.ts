import {
  DecodeNode,
  DeferredNode,
  Handle,
  PipeNode,
  toNode,
  withFittestBranches,
  type AnySchema,
  type Infer,
  type InferInput,
  type Node,
  type Schema,
  type StandardProps,
} from '@kit/core/internal';
import type { JsonSchema, Side, Target } from './json.js';
import { audienceOf, type ExportOptions } from './options.js';
import { shapesOf, type Shapes } from './structured/shapes.js';
import { readReply } from './structured/reply.js';
import { documentOf } from './to-json-schema.js';

/** Gives the JSON Schema of a schema's input or output. `libraryOptions` are those of `toJsonSchema`. */
export type JsonSchemaConverter = (options: {
  readonly target: Target | (string & {});
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => JsonSchema;

/** A schema that also implements Standard JSON Schema. */
export interface WithJsonSchema<Output, Input = Output> extends Schema<Output, Input> {
  readonly '~standard': StandardProps<Input, Output> & {
    readonly jsonSchema: { readonly input: JsonSchemaConverter; readonly output: JsonSchemaConverter };
  };
}

/** The node for a model's reply, where `null` stands for an absent key, and the keys say which branch is meant. */
function forReplies(node: Node, options: ExportOptions): Node {
  let outline: Shapes | undefined;
  const read = (reply: unknown): unknown => {
    outline ??= shapesOf(node, 'input', audienceOf(options));
    try {
      return readReply(outline, reply);
    } catch {
      // A getter threw. The schema meets it too, and reports it.
      return reply;
    }
  };
  // An absent key is read as absent too, so the way back has nothing to undo.
  return new PipeNode(
    new DecodeNode(read, (input: unknown) => input),
    new DeferredNode(() => withFittestBranches(node)),
  );
}

/**
 * The same schema for a language model's structured output. Its input document is that of `'structured-output'`,
 * whatever a framework asks for, and it reads the `null` that stands for an optional key as absent.
 */
export function withJsonSchema<S extends AnySchema>(
  schema: S,
  options: Omit<ExportOptions, 'io'> & { readonly target: 'structured-output' },
): WithJsonSchema<Infer<S>, unknown>;
/** The same schema, also implementing Standard JSON Schema, for frameworks that ask a schema for its document. */
export function withJsonSchema<S extends AnySchema>(
  schema: S,
  options?: Omit<ExportOptions, 'io'>,
): WithJsonSchema<Infer<S>, InferInput<S>>;
export function withJsonSchema(schema: AnySchema, options: Omit<ExportOptions, 'io'> = {}): WithJsonSchema<unknown> {
  const node = toNode(schema);
  const { model } = audienceOf(options);
  const handle = new Handle(model ? forReplies(node, options) : node);
  const side =
    (io: Side): JsonSchemaConverter =>
    ({ target, libraryOptions }) => {
      // The output lacks the absent keys that a reply has, so it keeps the target that was asked for.
      const chosen = model && io === 'input' ? 'structured-output' : (target as Target);
      return documentOf(node, { ...options, ...libraryOptions, target: chosen, io }, true);
    };
  Object.assign(handle['~standard'], { jsonSchema: { input: side('input'), output: side('output') } });
  return handle as never;
}
