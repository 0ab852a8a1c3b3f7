import * as core from '@kit/core/internal';
import type {
  FileLimits,
  FileValue,
  IssueOptions,
  JsonValue,
  Message,
  MessageOption,
  TemplateOf,
  TemplatePart,
} from '@kit/core/internal';
import { Expression } from './expression.js';

function typed<T>(definition: core.TypeDefinition, message?: MessageOption): Expression<T> {
  return new Expression(new core.TypeNode(definition, message));
}

/** A string. */
export function isString(message?: MessageOption): Expression<string> {
  return typed(core.STRING, message);
}

/** A finite number. */
export function isNumber(message?: MessageOption): Expression<number> {
  return typed(core.NUMBER, message);
}

/** A whole number. */
export function isInt(message?: MessageOption): Expression<number> {
  return typed(core.INTEGER, message);
}

/** A whole number that a double holds exactly. */
export function isSafeInt(message?: MessageOption): Expression<number> {
  return new Expression(core.standalone([[core.NUMBER, core.safe(message)]], message));
}

/** Any number, `NaN` and the infinities included. */
export function isAnyNumber(message?: MessageOption): Expression<number> {
  return typed(core.ANY_NUMBER, message);
}

/** A bigint. */
export function isBigInt(message?: MessageOption): Expression<bigint> {
  return typed(core.BIGINT, message);
}

/** `true` or `false`. */
export function isBool(message?: MessageOption): Expression<boolean> {
  return typed(core.BOOLEAN, message);
}

/** A valid `Date`. For text, see `toDate`. */
export function isDate(message?: MessageOption): Expression<Date> {
  return typed(core.DATE, message);
}

/** Only `null`. */
export function isNull(message?: MessageOption): Expression<null> {
  return typed(core.NULL, message);
}

/** A fresh copy of any array. To validate its items, see `each`. */
export function isList(message?: MessageOption): Expression<unknown[]> {
  const node = new core.ArrayNode(new core.TypeNode(core.UNKNOWN));
  return new Expression(message === undefined ? node : core.withMessage(node, message));
}

/** Any object but an array, passed on as it is. To validate its keys, see `shape`. */
export function isObject(message?: MessageOption): Expression<Record<string, unknown>> {
  return typed(core.OBJECT, message);
}

/** Any `Set`, passed on as it is. To validate its items, see `setOf`. */
export function isSet(message?: MessageOption): Expression<Set<unknown>> {
  return typed(core.SET, message);
}

/** Any `Map`, passed on as it is. To validate its entries, see `mapOf`. */
export function isMap(message?: MessageOption): Expression<Map<unknown, unknown>> {
  return typed(core.MAP, message);
}

/** A function. */
export function isFunction(message?: MessageOption): Expression<(...args: never[]) => unknown> {
  return typed(core.FUNCTION, message);
}

/** A symbol. */
export function isSymbol(message?: MessageOption): Expression<symbol> {
  return typed(core.SYMBOL, message);
}

/** Anything that can be awaited. It is not awaited. */
export function isPromise(message?: MessageOption): Expression<PromiseLike<unknown>> {
  return typed(core.PROMISE, message);
}

/** Anything that `for...of` takes, a string included. It is not iterated. */
export function isIterable(message?: MessageOption): Expression<Iterable<unknown>> {
  return typed(core.ITERABLE, message);
}

/** An instance of the class, passed on as it is. */
export function isInstance<T>(constructor: abstract new (...args: never) => T, message?: MessageOption): Expression<T> {
  return typed(core.instanceType(constructor), message);
}

/** A `File` or a `Blob` within the limits, passed on as it is. */
export function isFile(
  options?: Message | (FileLimits & IssueOptions),
  message?: MessageOption,
): Expression<FileValue> {
  const { min, max, mime } = core.issueOptions(options);
  const wording = message ?? options;
  const steps = [
    min === undefined ? [] : core.minBytes(min, wording),
    max === undefined ? [] : core.maxBytes(max, wording),
    mime === undefined ? [] : core.mime(mime, wording),
  ];
  return new Expression(steps.flat().reduce(core.withStep, new core.TypeNode(core.FILE, wording)));
}

/** A copy of any JSON value, within the depth limit. */
export function isJson(message?: MessageOption): Expression<JsonValue> {
  return new Expression(new core.JsonNode(message));
}

/** A string made of these parts, with their template literal type: `[isNumber(), 'px']` takes `'1.5px'`. */
export function isTemplateLiteral<const Parts extends readonly TemplatePart[]>(
  parts: Parts,
  message?: MessageOption,
): Expression<TemplateOf<Parts>> {
  return new Expression(core.templateLiteral(parts, message));
}

/** Anything but `null` and `undefined`. */
export function isPresent(message?: MessageOption): Expression<NonNullable<unknown>> {
  return typed(core.PRESENT, message);
}

/** Anything, passed on as it is. */
export function isUnknown(): Expression {
  return typed(core.UNKNOWN);
}

/** Nothing. `isNever().optional()` forbids a key. */
export function isNever(message?: MessageOption): Expression<never> {
  return typed(core.NEVER, message);
}
