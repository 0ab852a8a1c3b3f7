import type { AnySchema } from '@kit/core/internal';
import type { ValueOptions } from './field-options.js';
import type { Field } from './field.js';
import type { Read } from './inference.js';
import type { AnyClass, Composite, ListOf } from './source.js';

type Frozen<T> = T extends Date ? T : T extends object ? { readonly [K in keyof T]: Frozen<T[K]> } : T;

/** The type that a default must have. It is checked only for a single schema. */
export type DefaultOf<S> = S extends AnySchema<infer Output> ? Frozen<Output> : unknown;

/** The same for any source. What a function gives is not asked for, since it may recur. */
type SourceDefault<S> =
  S extends Field<infer Inner, infer O>
    ? | SourceDefault<Inner>
      | ('nullable' extends keyof O ? null : never)
      | ('optional' extends keyof O ? undefined : never)
    : S extends ListOf<infer Item>
      ? readonly SourceDefault<Item>[]
      : S extends Composite<'union', [infer Branch, unknown]>
        ? SourceDefault<Branch>
        : S extends Composite<'record', [unknown, infer Value]>
          ? Readonly<Record<string, SourceDefault<Value>>>
          : S extends AnyClass | Composite<unknown, unknown>
            ? Frozen<Read<S, 'output'>>
            : DefaultOf<S>;

/** A default that says nothing of the items. A class that refers to itself can have it, as its type is not read. */
type Empty<S> =
  | null
  | (S extends ListOf<unknown> ? readonly never[] | (() => readonly never[]) : never)
  | (S extends Composite<'record', unknown> ? Record<string, never> : never);

/** Checks the default and the fallback of a field against the type of its source. */
export type CheckedDefault<S, O> = NoInfer<
  { none: unknown; given: Pick<ValueOptions<SourceDefault<S>>, 'default' | 'fallback'> }[O extends unknown
    ? O extends { readonly default: unknown } | { readonly fallback: unknown }
      ? O[keyof O & ('default' | 'fallback')] extends Empty<S>
        ? 'none'
        : 'given'
      : 'none'
    : never]
>;

/** Checks the default of a list against the type of its items. */
export type ListDefault<Item, O> = CheckedDefault<ListOf<Item>, O>;

/** The same for a class, whose output `DefaultOf` does not read. */
export type ClassDefault<S, O> = NoInfer<
  { other: unknown; class: CheckedDefault<S, O> }[S extends { readonly '~class': true } ? 'class' : 'other']
>;
