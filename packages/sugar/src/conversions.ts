import * as core from '@kit/core/internal';
import type {
  AnySchema,
  CodecFunctions,
  Infer,
  InferInput,
  Context,
  Converts,
  DefaultOptions,
  Eventually,
  Fills,
  MessageOption,
  ValueOrFactory,
} from '@kit/core/internal';
import { Expression } from './expression.js';

/** An expression that changes the value. `and` passes the result along. */
export interface Conversion<From, To> extends Expression<To, From, true>, Converts<From, To> {}

/** An expression that puts a `T` in place of the `Absent` values, and passes any other along. */
export interface Default<T, Absent> extends Expression<unknown, unknown, [Absent]>, Fills<T, Absent> {}

function conversion(node: core.Node): never {
  return new Expression(node) as never;
}

function onText(node: core.Node): never {
  return conversion(new core.PipeNode(new core.TypeNode(core.STRING), node));
}

/** Removes white space at both ends of a string. */
export function trim(): Conversion<string, string> {
  return onText(core.trim());
}

/** Converts a string to lower case. */
export function toLowerCase(): Conversion<string, string> {
  return onText(core.toLowerCase());
}

/** Converts a string to upper case. */
export function toUpperCase(): Conversion<string, string> {
  return onText(core.toUpperCase());
}

/** Reads text as a whole number. One that is already a whole number stays. */
export function toInt(message?: MessageOption): Conversion<string | number, number> {
  return conversion(core.toInt(message));
}

/** Reads text as a number, unless digits would be lost. A number stays. */
export function toNumber(message?: MessageOption): Conversion<string | number, number> {
  return conversion(core.toNumber(message));
}

/** Reads `true`, `1`, `yes` or `on`, and their opposites. A boolean stays. */
export function toBool(message?: MessageOption): Conversion<string | boolean, boolean> {
  return conversion(core.toBoolean(message));
}

/** Reads an ISO date, or date and time. Without an offset it is UTC. A `Date` stays. */
export function toDate(message?: MessageOption): Conversion<string | Date, Date> {
  return conversion(core.toDate(message));
}

/** Reads text as JSON. What follows `and` says what it must hold. */
export function fromJson(message?: MessageOption): Conversion<string, unknown> {
  return onText(core.fromJson(message));
}

/** Encodes a string as UTF-8, then as base64. */
export function encodeBase64(message?: MessageOption): Conversion<string, string> {
  return onText(core.encodeBase64(message));
}

/** Decodes base64 that holds UTF-8 text. */
export function decodeBase64(message?: MessageOption): Conversion<string, string> {
  return onText(core.decodeBase64(message));
}

/** Gives a fresh copy of the value, or the factory's result, for `null` and `undefined`. */
export function defaultTo<const T>(
  value: ValueOrFactory<T>,
  options: { readonly onNull: true },
): Default<T, null | undefined>;
/** Gives a fresh copy of the value, or the factory's result, for `undefined`. Put it first: `defaultTo(1).and(isInt())`. */
export function defaultTo<const T>(value: ValueOrFactory<T>, options?: DefaultOptions): Default<T, undefined>;
export function defaultTo(value: unknown, options?: DefaultOptions): unknown {
  return conversion(new core.DefaultNode(new core.TypeNode(core.UNKNOWN), value, options));
}

/** Gives what the function makes of the value. It tests no type: put it after one that does. */
export function transform<From, To>(convert: (value: From, ctx: Context) => Eventually<To>): Conversion<From, To> {
  return conversion(new core.TransformNode(convert));
}

/** `transform` with a promise. */
export function transformAsync<From, To>(convert: (value: From, ctx: Context) => To): Conversion<From, Awaited<To>> {
  return conversion(new core.TransformNode(convert, true));
}

/** `transform` for a function that may throw: its exception becomes an issue. */
export function attempt<From, To>(
  convert: (value: From, ctx: Context) => Eventually<To>,
  message?: MessageOption,
): Conversion<From, To> {
  return conversion(new core.AttemptNode(convert, message));
}

/** Runs `second` on the output of `first`, even where both describe objects, which `and` would merge. */
export function pipe<First extends AnySchema, Second extends AnySchema>(
  first: First,
  second: Second,
): Conversion<InferInput<First>, Infer<Second>> {
  return conversion(new core.PipeNode(core.toNode(first), core.toNode(second)));
}

/**
 * Runs your function in place of a synchronous schema. `next(value)` validates, and returns the output or throws a
 * `ValidationError`. Unless you catch that, its issues are reported.
 */
export function around<S extends AnySchema, To>(
  schema: S,
  wrap: (input: unknown, next: (input: unknown) => Infer<S>, ctx: Context) => Eventually<To>,
): Conversion<unknown, To> {
  return conversion(new core.AroundNode(core.toNode(schema), wrap));
}

/** A conversion with a way back: validates with `from`, decodes, and validates with `to`. `encoder` goes the other way. */
export function codec<From extends AnySchema, To extends AnySchema>(
  from: From,
  to: To,
  functions: NoInfer<CodecFunctions<Infer<From>, InferInput<To>>>,
): Conversion<InferInput<From>, Infer<To>> {
  return conversion(core.codec(core.toNode(from), core.toNode(to), functions));
}
