import type { AnySchema, Check, Converts, FileValue, Fills, Infer, Narrow } from '@kit/core/internal';
import type { Fold, Rules } from './inference.js';
import type { FallbackRule, NarrowRule } from './list-item.js';

// A rule that does not fit is asked to be a sentence, which TypeScript then prints in the first line of its error.

/** A list of rules for a `T`, which is checked item by item. */
export type RuleList<R, T> = (R & NoInfer<Fitting<R, T, T, R>>) | (Hint<T> & NoInfer<UntilInferred<R>>) | Spread<R>;

/** No list has this type. Naming it lets the callbacks in a list infer that they get a `T`. */
type Hint<T> = readonly (Check<T> | Converts<T, unknown>)[] & { readonly '~hint': true };

/** Takes the hint away once the list is known, so that it is not in an error. */
type UntilInferred<R> = [R] extends [never]
  ? unknown
  : [R] extends [readonly [unknown, ...unknown[]]]
    ? never
    : unknown;

/** A list that starts with a spread, which TypeScript reads as an array when it checks the argument. */
type Spread<R> = R extends readonly [unknown, ...unknown[]] | readonly []
  ? never
  : NoInfer<readonly (R & Rules)[number][]>;

/** Holds each rule to the type `T` that the rules before it leave. `All` is the whole list, which began with a `Start`. */
type Fitting<R, T, Start, All> = R extends readonly [infer First, ...infer Rest]
  ? readonly [
      Need<First, T, Start, All>,
      ...Fitting<
        Rest,
        First extends Converts<never, infer To> ? To : First extends NarrowRule<infer N> ? Narrow<T, N> : T,
        Start,
        All
      >,
    ]
  : Rules;

/** What a rule must be to fit a `T`. One that does fit need only be a rule. */
type Need<Item, T, Start, All> = Item extends Converts<infer From, unknown> | Check<infer From>
  ? [T] extends [From]
    ? Rules[number]
    : `This rule is for ${Misfit<From, T>}`
  : Item extends Fills<infer Default, unknown>
    ? StandIn<Default, T, Fills<T, undefined> | `This default is ${Misfit<Default, T>}`>
    : Item extends FallbackRule<infer Value>
      ? Fallback<Value, Infer<Extract<Fold<All, Start, Start, never, never, false, never>, AnySchema>>>
      : Rules[number];

type Fallback<Value, T> = StandIn<Value, T, FallbackRule<T> | `This fallback is ${Misfit<Value, T>}`>;

// `Otherwise` is more than the sentence: where `T` is a type parameter, a rule must fit both branches.
/** What the rule of a default or a fallback must be, for its value to stand in for a `T`. */
type StandIn<Value, T, Otherwise> = [Value] extends [T]
  ? Rules[number]
  : [Mutable<Value>] extends [T]
    ? Rules[number]
    : Otherwise;

type Mutable<T> = T extends Date | Map<unknown, unknown> | Set<unknown>
  ? T
  : T extends object
    ? { -readonly [K in keyof T]: Mutable<T[K]> }
    : T;

type Misfit<Given, T> =
  Named<Given> extends Named<T>
    ? 'another type than the value has here'
    : `${Named<Given>}, but the value here ${[T] extends [NonNullable<T>] ? `is ${Named<T>}` : unknown extends T ? 'is unknown' : 'may be absent'}`;

/** A type in words. */
type Named<T> = [T] extends [string]
  ? 'a string'
  : [T] extends [number]
    ? 'a number'
    : [T] extends [bigint]
      ? 'a bigint'
      : [T] extends [boolean]
        ? 'a boolean'
        : [T] extends [null]
          ? 'null'
          : [T] extends [Date]
            ? 'a date'
            : [T] extends [FileValue]
              ? 'a file'
              : [T] extends [readonly unknown[]]
                ? 'a list'
                : [T] extends [object]
                  ? 'an object'
                  : [T, string | object] extends [string | object, T]
                    ? 'a string, list or object'
                    : 'of several types';
