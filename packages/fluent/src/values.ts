import * as core from '@kit/core/internal';
import type { Context, Eventually, JsonValue, MayBeAbsent, MessageOption, Primitive } from '@kit/core/internal';
import { Chain } from './chain.js';

/** A chain for a fixed set of values. */
export class EnumChain<T> extends Chain<T> {
  /** The values that it takes. */
  get values(): T[] {
    return [...core.baseOf(core.toNode(this)).values!] as T[];
  }

  /** An enum of only these values. */
  extract<const Kept extends T>(values: readonly Kept[], message?: MessageOption): EnumChain<Kept> {
    return subset(this, values, true, message);
  }

  /** An enum of all but these values. */
  exclude<const Dropped extends T>(
    values: readonly Dropped[],
    message?: MessageOption,
  ): EnumChain<Exclude<T, Dropped>> {
    return subset(this, values, false, message);
  }
}

/** The enum with or without the listed values, and with its checks. A value that it lacks is a mistake. */
function subset(chain: Chain, listed: readonly unknown[], keep: boolean, message?: MessageOption): never {
  const node = core.toNode(chain);
  const { values, message: inherited } = core.baseOf(node) as core.EnumNode;
  core.demand(Array.isArray(listed), 'Expected a list of values');
  for (const value of listed) core.demand(values.includes(value), `The enum has no value ${core.printValue(value)}`);
  const kept = values.filter((value) => listed.includes(value) === keep);
  return new EnumChain(core.withBase(node, new core.EnumNode(kept, message ?? inherited))) as never;
}

/** Only `null`. */
export function nullType(message?: MessageOption): Chain<null> {
  return new Chain(new core.TypeNode(core.NULL, message));
}

/** Only `undefined`. */
export function undefinedType(message?: MessageOption): Chain<undefined> {
  return new Chain(new core.TypeNode(core.UNDEFINED, message));
}

/** Anything, passed on as it is. */
export function unknown(): Chain {
  return new Chain(new core.TypeNode(core.UNKNOWN));
}

/** A chain for anything, unchecked. As a field, its key may be absent. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- that type is what the caller asks for
export interface AnyChain extends Chain<any>, MayBeAbsent {}

/** `unknown`, with the type `any`, which turns the type checker off for the value. */
export function any(): AnyChain {
  return unknown() as AnyChain;
}

/** Only `undefined`, with the type `void`. */
export function voidType(message?: MessageOption): Chain<void> {
  return undefinedType(message);
}

/** A copy of any JSON value, within the depth limit. */
export function json(message?: MessageOption): Chain<JsonValue> {
  return new Chain(new core.JsonNode(message));
}

/** Nothing. `never().optional()` forbids a key. */
export function never(message?: MessageOption): Chain<never> {
  return new Chain(new core.TypeNode(core.NEVER, message));
}

/** Exactly this value. */
export function literal<const T extends Primitive>(value: T, message?: MessageOption): EnumChain<T> {
  return new EnumChain(new core.EnumNode([value], message));
}

/** One of the listed values. */
export function enumOf<const T extends Primitive>(values: readonly T[], message?: MessageOption): EnumChain<T>;
/** One of the values of a TypeScript enum, or of an object like one. */
export function enumOf<const T extends Readonly<Record<string, Primitive>>>(
  members: T,
  message?: MessageOption,
): EnumChain<T[keyof T]>;
export function enumOf(
  source: readonly Primitive[] | Readonly<Record<string, Primitive>>,
  message?: MessageOption,
): EnumChain<Primitive> {
  return new EnumChain(new core.EnumNode(core.enumValues(source), message));
}

/** An instance of the class, passed on as it is. */
export function instanceOf<T>(constructor: abstract new (...args: never) => T, message?: MessageOption): Chain<T> {
  return new Chain(new core.TypeNode(core.instanceType(constructor), message));
}

/** Whatever a type guard of your own takes. */
export function custom<T>(test: (value: unknown, ctx: Context) => value is T, message?: MessageOption): Chain<T>;
/** Whatever a test of your own takes, as the type that you name. */
export function custom<T = unknown>(
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- only a guard lets the type be inferred
  test: (value: unknown, ctx: Context) => Eventually<boolean>,
  message?: MessageOption,
): Chain<T>;
export function custom(test: core.Callback<unknown>, message?: MessageOption): Chain {
  return new Chain(new core.RefineNode(test, message));
}
