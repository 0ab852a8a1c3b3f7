import * as core from '@kit/core/internal';
import type {
  AllOf,
  AnySchema,
  CodecFunctions,
  Context,
  Eventually,
  Infer,
  InferInput,
  MessageOption,
  Renaming,
  Schema,
  ValueOrFactory,
} from '@kit/core/internal';
import type { RuleList } from './fitting.js';
import type { Ruled, Rules } from './inference.js';
import { schema } from './kinds.js';
import { anySubject } from './subject.js';

/** Any of these: the first match wins. Objects with a literal-valued key dispatch on it in constant time. */
export function union<const T extends readonly AnySchema[], const R extends Rules = []>(
  branches: T,
  rules?: RuleList<R, Infer<T[number]>>,
  message?: MessageOption,
): Ruled<Infer<T[number]>, InferInput<T[number]>, R> & Renaming<T[number]> {
  return schema(new core.UnionNode(core.toNodes(branches), { message }), anySubject(), rules);
}

/** A union that drops no declared key: the output of the first match gets the keys that later matches keep. */
export function anyOf<const T extends readonly AnySchema[], const R extends Rules = []>(
  branches: T,
  rules?: RuleList<R, Infer<T[number]>>,
  message?: MessageOption,
): Ruled<Infer<T[number]>, InferInput<T[number]>, R> & Renaming<T[number]> {
  return schema(core.anyOf(core.toNodes(branches), message), anySubject(), rules);
}

/** Exactly one of these schemas. For one of some values, see `enumOf`. */
export function exactlyOne<const T extends readonly AnySchema[], const R extends Rules = []>(
  branches: T,
  rules?: RuleList<R, Infer<T[number]>>,
  message?: MessageOption,
): Ruled<Infer<T[number]>, InferInput<T[number]>, R> & Renaming<T[number]> {
  return schema(new core.UnionNode(core.toNodes(branches), { exclusive: true, message }), anySubject(), rules);
}

/** All of these. Objects each see the input, and their outputs merge. Anything else gets the output before it. */
export function allOf<const T extends readonly AnySchema[], const R extends Rules = []>(
  schemas: T,
  rules?: RuleList<R, AllOf<T>[0]>,
): Ruled<AllOf<T>[0], AllOf<T>[1], R> & Renaming<T[number]> {
  return schema(core.allOf(core.toNodes(schemas)), anySubject(), rules);
}

/** A schema that is looked up at first use, so that it can refer to itself. */
export function lazy<S extends AnySchema, const R extends Rules = []>(
  getter: () => S,
  rules?: RuleList<R, Infer<S>>,
): Ruled<Infer<S>, InferInput<S>, R> & Renaming<S> {
  return schema(core.lazyNode(getter), anySubject(), rules);
}

/** A schema of any flavour, with rules for its output. */
export function withRules<S extends AnySchema, const R extends Rules>(
  base: S,
  rules: RuleList<R, Infer<S>>,
): Ruled<Infer<S>, InferInput<S>, R> & Renaming<S> {
  return schema(core.toNode(base), anySubject(), rules);
}

/** Runs the schema on what the function makes of the raw input. */
export function preprocess<S extends AnySchema>(
  prepare: (input: unknown, ctx: Context) => unknown,
  next: S,
): Schema<Infer<S>, unknown> {
  return new core.Handle(new core.PipeNode(new core.TransformNode(prepare), core.toNode(next)));
}

/** The schema with a default that is an input, and so is validated: for an object, `{}` gives its fields' defaults. */
export function prefault<S extends AnySchema>(
  base: S,
  value: ValueOrFactory<Exclude<InferInput<S>, undefined>>,
): Schema<Infer<S>, InferInput<S> | undefined> {
  return new core.Handle(core.withPrefault(core.toNode(base), value));
}

/** A conversion with a way back: validates with `from`, decodes, and validates with `to`. `encoder` goes the other way. */
export function codec<From extends AnySchema, To extends AnySchema>(
  from: From,
  to: To,
  functions: NoInfer<CodecFunctions<Infer<From>, InferInput<To>>>,
): Schema<Infer<To>, InferInput<From>> {
  return new core.Handle(core.codec(core.toNode(from), core.toNode(to), functions));
}

/**
 * Runs your function in place of a synchronous schema. `next(value)` validates, and returns the output or throws a
 * `ValidationError`. Unless you catch that, its issues are reported.
 */
export function around<S extends AnySchema, T>(
  base: S,
  wrap: (input: unknown, next: (input: unknown) => Infer<S>, ctx: Context) => Eventually<T>,
): Schema<T, unknown> {
  return new core.Handle(new core.AroundNode(core.toNode(base), wrap));
}
