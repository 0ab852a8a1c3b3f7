import * as core from '@kit/core/internal';
import type {
  Context,
  Eventually,
  FileValue,
  JsonValue,
  MessageOption,
  Primitive,
  TemplateOf,
  TemplatePart,
} from '@kit/core/internal';
import { applyRules } from './apply-rules.js';
import type { RuleList } from './fitting.js';
import type { Ruled, Rules } from './inference.js';
import { anySubject, dateSubject, fileSubject, numberSubject, textSubject, type Subject } from './subject.js';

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

/** Any number, `NaN` and the infinities included. */
export function anyNumber<const R extends Rules = []>(
  rules?: RuleList<R, number>,
  message?: MessageOption,
): Ruled<number, number, R> {
  return schema(new core.TypeNode(core.ANY_NUMBER, message), numberSubject(), rules);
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

/** The values of a list or of a TypeScript enum. */
export type MemberOf<Values> = Values extends readonly unknown[] ? Values[number] : Values[keyof Values];

/** One of the listed values, or of those of a TypeScript enum. */
export function enumOf<
  const Values extends readonly Primitive[] | Readonly<Record<string, Primitive>>,
  const R extends Rules = [],
>(
  values: Values,
  rules?: RuleList<R, MemberOf<Values>>,
  message?: MessageOption,
): Ruled<MemberOf<Values>, MemberOf<Values>, R> {
  return schema(new core.EnumNode(core.enumValues(values), message), {}, rules);
}

/** An instance of the class, passed on as it is. */
export function instanceOf<T, const R extends Rules = []>(
  constructor: abstract new (...args: never) => T,
  rules?: RuleList<R, T>,
  message?: MessageOption,
): Ruled<T, T, R> {
  return schema(new core.TypeNode(core.instanceType(constructor), message), anySubject(), rules);
}

/** Whatever a type guard of your own takes. For a plain test, name the type: `custom<Id>(test)`. */
export function custom<T = unknown, const R extends Rules = []>(
  test: ((value: unknown, ctx: Context) => value is T) | ((value: unknown, ctx: Context) => Eventually<boolean>),
  rules?: RuleList<R, T>,
  message?: MessageOption,
): Ruled<T, T, R> {
  return schema(new core.RefineNode(test, message), anySubject(), rules);
}

/** Nothing. `never([optional()])` forbids a key. */
export function never<const R extends Rules = []>(
  rules?: RuleList<R, never>,
  message?: MessageOption,
): Ruled<never, never, R> {
  return schema(new core.TypeNode(core.NEVER, message), {}, rules);
}
