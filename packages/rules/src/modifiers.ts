import * as core from '@kit/core/internal';
import type { DefaultOptions, Metadata, ValueOrFactory } from '@kit/core/internal';
import {
  spell,
  type AbsentRule,
  type CheckRule,
  type DefaultRule,
  type ExactOptionalRule,
  type ReadonlyRule,
} from './list-item.js';

function skipping(value: null | undefined): never {
  return spell({ passes: [value], skip: (node, passes) => new core.OptionalNode(node, passes) });
}

/** Also takes `null`, which skips the other rules wherever this one stands. As a field, the key is still needed. */
export function nullable(): AbsentRule<null> {
  return skipping(null);
}

/** Also takes `undefined`, which skips the other rules wherever this one stands. As a field, the key may be absent. */
export function optional(): AbsentRule<undefined> {
  return skipping(undefined);
}

/** As a field, the key may be absent, but not `undefined`. An absent key skips the other rules. */
export function exactOptional(): ExactOptionalRule {
  return spell({ mark: (node) => new core.ExactOptionalNode(node) });
}

/** Freezes the output of the whole list, one level deep, and makes both types readonly. The input is never frozen. */
export function readonly(): ReadonlyRule {
  return spell({ outer: (node) => new core.ReadonlyNode(node) });
}

/** Gives a fresh copy of the value, or the factory's result, for `null` and `undefined`. */
export function withDefault<const T>(
  value: ValueOrFactory<T>,
  options: { readonly onNull: true },
): DefaultRule<T, null | undefined>;
/** Gives a fresh copy of the value, or the factory's result, for `undefined`. Only the later rules see a default. */
export function withDefault<const T>(value: ValueOrFactory<T>, options?: DefaultOptions): DefaultRule<T, undefined>;
export function withDefault(value: unknown, options?: DefaultOptions): unknown {
  return spell({ fill: (node) => new core.DefaultNode(node, value, options) });
}

/** Adds facts for documents and tools, such as a title or examples. */
export function meta(metadata: Metadata): CheckRule<unknown> {
  return spell({ outer: (node) => core.withMetadata(node, metadata) });
}

/** Short for `meta({ description })`. */
export function describe(description: string): CheckRule<unknown> {
  return meta({ description });
}
