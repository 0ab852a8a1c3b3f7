import {
  DecodeNode,
  DeferredNode,
  engineOf,
  Handle,
  PipeNode,
  toNode,
  withFittestBranches,
  type AnySchema,
  type Engine,
  type Infer,
  type InferInput,
  type Node,
  type Schema,
  type StandardProps,
} from '@kit/core/internal';
import { convertersOf, type JsonSchemaConverter } from './converters.js';
import { audienceOf, type ExportOptions } from './options.js';
import { shapesOf, type Shapes } from './structured/shapes.js';
import { readReply } from './structured/reply.js';

/** A schema that also implements Standard JSON Schema. */
export interface WithJsonSchema<Output, Input = Output> extends Schema<Output, Input> {
  readonly '~standard': StandardProps<Input, Output> & {
    readonly jsonSchema: { readonly input: JsonSchemaConverter; readonly output: JsonSchemaConverter };
  };
}

type Options = Omit<ExportOptions, 'io'>;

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

function isKits(value: unknown): value is AnySchema {
  return Object(value) === value && (engineOf(value as object) as Engine | undefined) !== undefined;
}

/** Gives `copy` the members of a schema's flavour. They run on the schema itself, which may have private fields. */
function forward(copy: object, schema: object, options: Options): void {
  const isRoot = (holder: object): boolean => holder === Object.prototype || holder === Function.prototype;
  for (let holder = schema; !isRoot(holder); holder = Object.getPrototypeOf(holder) as object)
    for (const name of Object.getOwnPropertyNames(holder)) {
      if (Object.hasOwn(Handle.prototype, name) || Object.hasOwn(copy, name)) continue;
      const get = (): unknown => {
        const member: unknown = Reflect.get(schema, name);
        if (typeof member !== 'function' || '~standard' in member) return member;
        return (...args: unknown[]): unknown => {
          const result: unknown = member.apply(schema, args);
          return isKits(result) ? withJsonSchema(result, options) : result;
        };
      };
      Object.defineProperty(copy, name, { get, enumerable: Object.prototype.propertyIsEnumerable.call(schema, name) });
    }
}

/** A subclass, so that it can still be extended and instantiated. */
function classWith(base: AnySchema & (new () => object), options: Options): unknown {
  const made = Object.defineProperty(class extends base {}, 'name', { value: base.name });
  return Object.defineProperty(made, '~standard', {
    get(this: AnySchema): unknown {
      return { ...Reflect.get(base, '~standard', this), jsonSchema: convertersOf(() => toNode(this), options) };
    },
  });
}

/**
 * The same schema for a language model's structured output. Its input document is that of `'structured-output'`,
 * whatever a framework asks for, and it reads the `null` that stands for an optional key as absent.
 */
export function withJsonSchema<S extends AnySchema>(
  schema: S,
  options: Omit<ExportOptions, 'io'> & { readonly target: 'structured-output' },
): WithJsonSchema<Infer<S>, unknown> &
  (S extends Record<'validateAsync' | 'is', unknown> ? Omit<S, keyof Schema | `~${string}`> : unknown);
/** The same schema, also implementing Standard JSON Schema, for frameworks that ask a schema for its document. */
export function withJsonSchema<S extends AnySchema>(
  schema: S,
  options?: Omit<ExportOptions, 'io'>,
): WithJsonSchema<Infer<S>, InferInput<S>> & (S extends Record<'validateAsync' | 'is', unknown> ? S : unknown);
export function withJsonSchema(schema: AnySchema, options: Options = {}): unknown {
  const { model } = audienceOf(options);
  if (!model && typeof schema === 'function' && isKits(schema)) return classWith(schema, options);
  const node = toNode(schema);
  const handle = new Handle(model ? forReplies(node, options) : node);
  Object.assign(handle['~standard'], { jsonSchema: convertersOf(() => node, options) });
  if (!isKits(schema)) return handle;
  // Flavours know their own schemas by class. One for replies has another node, so it must not pass for one.
  if (!model) Object.setPrototypeOf(handle, Object.getPrototypeOf(schema) as object);
  forward(handle, schema, options);
  return handle;
}
