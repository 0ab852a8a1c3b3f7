import * as core from '@kit/core/internal';
import type { MessageOption, Primitive } from '@kit/core/internal';
import { Expression } from './expression.js';

/** Exactly this value. For an object or an array, see `isDeepEq`. */
export function isEq<const T extends Primitive>(value: T, message?: MessageOption): Expression<T> {
  return new Expression(new core.EnumNode([value], message));
}

/** A value with the same content as this one. */
export function isDeepEq<T>(value: T, message?: MessageOption): Expression<T> {
  return new Expression(Object(value) === value ? core.equals(value, message) : new core.EnumNode([value], message));
}

/** One of the listed values. */
export function isOneOf<const T extends Primitive>(values: readonly T[], message?: MessageOption): Expression<T> {
  return new Expression(new core.EnumNode(values, message));
}

/** One of the values of a TypeScript enum, or of an object like one. */
export function isEnum<const T extends Readonly<Record<string, Primitive>>>(
  members: T,
  message?: MessageOption,
): Expression<T[keyof T]> {
  return new Expression(new core.EnumNode(core.enumValues(members), message));
}
