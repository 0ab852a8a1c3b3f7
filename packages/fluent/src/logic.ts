import * as core from '@kit/core/internal';
import type { AllOf, AnySchema, CodecFunctions, Context, Infer, InferInput, MessageOption } from '@kit/core/internal';
import { Chain } from './chain.js';

/** Any of these: the first match wins. Objects with a literal-valued key dispatch on it in constant time. */
export function union<const T extends readonly AnySchema[]>(
  branches: T,
  message?: MessageOption,
): Chain<Infer<T[number]>, InferInput<T[number]>> {
  return new Chain(new core.UnionNode(core.toNodes(branches), { message }));
}

/** A union that drops no declared key: the output of the first match gets the keys that later matches keep. */
export function anyOf<const T extends readonly AnySchema[]>(
  branches: T,
  message?: MessageOption,
): Chain<Infer<T[number]>, InferInput<T[number]>> {
  return new Chain(core.anyOf(core.toNodes(branches), message));
}

/** Exactly one of these. */
export function oneOf<const T extends readonly AnySchema[]>(
  branches: T,
  message?: MessageOption,
): Chain<Infer<T[number]>, InferInput<T[number]>> {
  return new Chain(new core.UnionNode(core.toNodes(branches), { exclusive: true, message }));
}

/** All of these, joined with `and`. */
export function allOf<const T extends readonly AnySchema[]>(schemas: T): Chain<AllOf<T>[0], AllOf<T>[1]> {
  return new Chain(core.allOf(core.toNodes(schemas)));
}

/** Anything that the schema refuses. */
export function not(schema: AnySchema, message?: MessageOption): Chain {
  return new Chain(new core.NotNode(core.toNode(schema), message));
}

/** A schema that is looked up at first use, so that it can refer to itself. */
export function lazy<S extends AnySchema>(getter: () => S): Chain<Infer<S>, InferInput<S>> {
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
