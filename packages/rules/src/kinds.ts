import * as core from '@kit/core/internal';
import type {
  AnySchema,
  CodecFunctions,
  Context,
  FileValue,
  Infer,
  InferInput,
  JsonValue,
  MessageOption,
  Primitive,
  RecordOf,
  Schema,
  Shape,
  ShapeInput,
  ShapeOutput,
  TemplateOf,
  TemplatePart,
  TupleInput,
  TupleOutput,
  ValueOrFactory,
} from '@kit/core/internal';
import { applyRules } from './apply-rules.js';
import type { Fitting, Hint, Ruled, Rules, Spread } from './inference.js';
import {
  anySubject,
  dateSubject,
  fileSubject,
  keyedSubject,
  listSubject,
  numberSubject,
  textSubject,
  type Subject,
} from './subject.js';

/** A list of rules for a `T`, which is checked item by item. */
export type RuleList<R, T> = (R & NoInfer<Fitting<R, T>>) | Hint<T> | Spread<R>;

export function schema(kind: core.Node, subject: Subject, rules: readonly unknown[] | undefined): never {
  return new core.Handle(applyRules(kind, subject, rules)) as never;
}

/** A string. */
export function string<const R extends Rules = []>(
  rules?: RuleList<R, string>,
  message?: MessageOption,
): Ruled<string, string, R> {
  return schema(new core.TypeNode(core.STRING, message), textSubject(), rules);
}

/** A finite number. */
export function number<const R extends Rules = []>(
  rules?: RuleList<R, number>,
  message?: MessageOption,
): Ruled<number, number, R> {
  return schema(new core.TypeNode(core.NUMBER, message), numberSubject(), rules);
}

/** A whole number. */
export function integer<const R extends Rules = []>(
  rules?: RuleList<R, number>,
  message?: MessageOption,
): Ruled<number, number, R> {
  return schema(new core.TypeNode(core.INTEGER, message), numberSubject(), rules);
}

/** A bigint. */
export function bigint<const R extends Rules = []>(
  rules?: RuleList<R, bigint>,
  message?: MessageOption,
): Ruled<bigint, bigint, R> {
  return schema(new core.TypeNode(core.BIGINT, message), numberSubject(), rules);
}

/** `true` or `false`. */
export function boolean<const R extends Rules = []>(
  rules?: RuleList<R, boolean>,
  message?: MessageOption,
): Ruled<boolean, boolean, R> {
  return schema(new core.TypeNode(core.BOOLEAN, message), {}, rules);
}

/** A valid `Date`. */
export function date<const R extends Rules = []>(
  rules?: RuleList<R, Date>,
  message?: MessageOption,
): Ruled<Date, Date, R> {
  return schema(new core.TypeNode(core.DATE, message), dateSubject(), rules);
}

/** Anything, passed on as it is, with the type `unknown`. For one of several schemas, use `union`. */
export function any<const R extends Rules = []>(rules?: RuleList<R, unknown>): Ruled<unknown, unknown, R> {
  return schema(new core.TypeNode(core.UNKNOWN), anySubject(), rules);
}

/** A copy of any JSON value, within the depth limit. */
export function json<const R extends Rules = []>(
  rules?: RuleList<R, JsonValue>,
  message?: MessageOption,
): Ruled<JsonValue, JsonValue, R> {
  return schema(new core.JsonNode(message), anySubject(), rules);
}

/** A `File` or a `Blob`, passed on as it is. Its rules are `minBytes`, `maxBytes` and `mime`. */
export function file<const R extends Rules = []>(
  rules?: RuleList<R, FileValue>,
  message?: MessageOption,
): Ruled<FileValue, FileValue, R> {
  return schema(new core.TypeNode(core.FILE, message), fileSubject(), rules);
}

/** A string made of these parts, with their template literal type: `[number(), 'px']` takes `'1.5px'`. */
export function templateLiteral<const Parts extends readonly TemplatePart[], const R extends Rules = []>(
  parts: Parts,
  rules?: RuleList<R, TemplateOf<Parts>>,
  message?: MessageOption,
): Ruled<TemplateOf<Parts>, TemplateOf<Parts>, R> {
  return schema(core.templateLiteral(parts, message), textSubject(), rules);
}

/** Exactly this value. */
export function literal<const T extends Primitive, const R extends Rules = []>(
  value: T,
  rules?: RuleList<R, T>,
  message?: MessageOption,
): Ruled<T, T, R> {
  return schema(new core.EnumNode([value], message), {}, rules);
}

/** An array of values of one schema. */
export function list<S extends AnySchema, const R extends Rules = []>(
  item: S,
  rules?: RuleList<R, Infer<S>[]>,
  message?: MessageOption,
): Ruled<Infer<S>[], InferInput<S>[], R> {
  return schema(core.withTypeMessage(new core.ArrayNode(core.toNode(item)), core.ARRAY, message), listSubject(), rules);
}

/** An object with these keys. Others are stripped, unless a rule is `strict` or `loose`. */
export function object<S extends Shape, const R extends Rules = []>(
  shape: S,
  rules?: RuleList<R, ShapeOutput<S>>,
  message?: MessageOption,
): Ruled<ShapeOutput<S>, ShapeInput<S>, R> {
  return schema(
    core.withTypeMessage(new core.ObjectNode(core.fieldsOf(shape)), core.OBJECT, message),
    keyedSubject(),
    rules,
  );
}

/** An object with any keys of one schema and values of another. No key is required. */
export function record<K extends AnySchema<string | number>, V extends AnySchema, const R extends Rules = []>(
  key: K,
  value: V,
  rules?: RuleList<R, RecordOf<Infer<K>, Infer<V>>>,
  message?: MessageOption,
): Ruled<RecordOf<Infer<K>, Infer<V>>, RecordOf<InferInput<K>, InferInput<V>>, R> {
  return schema(
    core.withTypeMessage(
      new core.RecordNode(core.recordKey(core.toNode(key)), core.toNode(value)),
      core.DICTIONARY,
      message,
    ),
    keyedSubject(),
    rules,
  );
}

/** An array with a schema for each position. Items at the end may be optional. */
export function tuple<const Items extends readonly AnySchema[], const R extends Rules = []>(
  items: Items,
  rules?: RuleList<R, TupleOutput<Items>>,
  message?: MessageOption,
): Ruled<TupleOutput<Items>, TupleInput<Items>, R> {
  return schema(
    core.withTypeMessage(new core.TupleNode(core.itemNodes(items)), core.ARRAY, message),
    listSubject(),
    rules,
  );
}

/** Any of these: the first match wins. Objects with a literal-valued key dispatch on it in constant time. */
export function union<const T extends readonly AnySchema[], const R extends Rules = []>(
  branches: T,
  rules?: RuleList<R, Infer<T[number]>>,
  message?: MessageOption,
): Ruled<Infer<T[number]>, InferInput<T[number]>, R> {
  return schema(new core.UnionNode(core.toNodes(branches), { message }), anySubject(), rules);
}

/** A schema that is looked up at first use, so that it can refer to itself. */
export function lazy<S extends AnySchema, const R extends Rules = []>(
  getter: () => S,
  rules?: RuleList<R, Infer<S>>,
): Ruled<Infer<S>, InferInput<S>, R> {
  return schema(core.lazyNode(getter), anySubject(), rules);
}

/** A schema of any flavour, with rules for its output. */
export function withRules<S extends AnySchema, const R extends Rules>(
  base: S,
  rules: RuleList<R, Infer<S>>,
): Ruled<Infer<S>, InferInput<S>, R> {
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
