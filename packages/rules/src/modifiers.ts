import * as core from '@kit/core/internal';
import type { DefaultOptions, MessageOption, Metadata, ValueOrFactory } from '@kit/core/internal';
import {
  passesOf,
  spell,
  type AbsentRule,
  type BrandRule,
  type CheckRule,
  type DefaultRule,
  type ExactOptionalRule,
  type FallbackRule,
  type ReadonlyRule,
  type Spelling,
} from './list-item.js';

function skip(node: core.Node, spellings: readonly Spelling[]): core.Node {
  const unfilled = passesOf(spellings).filter((value) => !spellings.some(({ fills }) => fills?.includes(value)));
  return unfilled.length ? new core.OptionalNode(node, unfilled) : node;
}

/** Also takes `null`, which skips the other rules wherever this one stands. As a field, the key is still needed. */
export function nullable(): AbsentRule<null> {
  return spell({ passes: [null], skip });
}

/** Also takes `undefined`, which skips the other rules wherever this one stands. As a field, the key may be absent. */
export function optional(): AbsentRule<undefined> {
  return spell({ passes: [undefined], skip });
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
  const fills = options?.onNull ? [null, undefined] : [undefined];
  return spell({ fills, fill: (node) => new core.DefaultNode(node, value, options) });
}

/** Gives a fresh copy of the value, or the factory's result, for any input that the whole list refuses. */
export function fallback<const T>(value: ValueOrFactory<T>): FallbackRule<T> {
  return spell({ rescue: (node) => new core.FallbackNode(node, value) });
}

/** Marks the output type of the whole list, so that only validated values have it. Nothing changes at run time. */
export function brand<const Name extends string>(_name?: Name): BrandRule<Name> {
  return spell({});
}

/** Replaces the message or code of every issue from the kind and the whole list. */
export function withMessage(message: MessageOption): CheckRule<unknown> {
  return spell({ outer: (node) => core.withMessage(node, message) });
}

/** Adds facts for documents and tools, such as a title or examples. */
export function meta(metadata: Metadata): CheckRule<unknown> {
  return spell({ outer: (node) => core.withMetadata(node, metadata) });
}

/** Short for `meta({ description })`. */
export function describe(description: string): CheckRule<unknown> {
  return meta({ description });
}
