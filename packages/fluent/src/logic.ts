import * as core from '@kit/core/internal';
import type {
  AllOf,
  AnySchema,
  CodecFunctions,
  Context,
  Infer,
  InferInput,
  MessageOption,
  Renaming,
} from '@kit/core/internal';
import { Chain } from './chain.js';

/** All of these, joined with `and`. */
export function allOf<const T extends readonly AnySchema[]>(
  schemas: T,
): Chain<AllOf<T>[0], AllOf<T>[1]> & Renaming<T[number]> {
  return new Chain(core.allOf(core.toNodes(schemas)));
}

/** Anything that the schema refuses. */
export function not(schema: AnySchema, message?: MessageOption): Chain {
  return new Chain(new core.NotNode(core.toNode(schema), message));
}

/** A schema that is looked up at first use, so that it can refer to itself. */
export function lazy<S extends AnySchema>(getter: () => S): Chain<Infer<S>, InferInput<S>> & Renaming<S> {
  return new Chain(core.lazyNode(getter));
}

/** Runs the schema on what the function makes of the raw input. */
export function preprocess<S extends AnySchema>(
  prepare: (input: unknown, ctx: Context) => unknown,
  schema: S,
): Chain<Infer<S>, unknown> {
  return new Chain(new core.PipeNode(new core.TransformNode(prepare), core.toNode(schema)));
}

/** A conversion with a way back: validates with `from`, decodes, and validates with `to`. `encoder` goes the other way. */
export function codec<From extends AnySchema, To extends AnySchema>(
  from: From,
  to: To,
  functions: NoInfer<CodecFunctions<Infer<From>, InferInput<To>>>,
): Chain<Infer<To>, InferInput<From>> {
  return new Chain(core.codec(core.toNode(from), core.toNode(to), functions));
}
