import type { AllOf, AnySchema, Infer, InferInput, MayBeAbsent } from '@kit/core/internal';
import type { Field } from './field.js';
import type { AnyField, ListOf } from './source.js';

/** A field in a list counts as a schema of its value. */
type AsSchema<S> = S extends AnyField ? AnySchema<ValueOf<S, 'output'>, ValueOf<S, 'input'>> : S;

/** The sources that are not functions. */
type Direct = { readonly '~standard': unknown } | AnyField | readonly unknown[];

export type Side = 'output' | 'input';

/** The output or input of a source. */
type Read<S, Name extends Side> =
  S extends ListOf<infer Item>
    ? Read<Item, Name>[]
    : S extends AnyField
      ? ValueOf<S, Name>
      : S extends AnySchema
        ? Name extends 'output'
          ? Infer<S>
          : InferInput<S>
        : S extends readonly unknown[]
          ? AllOf<{ [K in keyof S]: AsSchema<S[K]> }>[Name extends 'output' ? 0 : 1]
          : S extends () => infer Result
            ? Read<Result, Name>
            : never;

type If<O, Option extends string, T> =
  O extends Readonly<Partial<Record<Option, infer Given>>>
    ? Option extends keyof O
      ? true extends Given
        ? T
        : never
      : never
    : never;

type HasDefault<O> = O extends { readonly default: NonNullable<unknown> | null } ? true : false;

type Absent<O, Name extends Side> =
  HasDefault<O> extends true
    ? Name extends 'input'
      ? undefined
      : O extends { readonly default: null | (() => null) }
        ? null
        : never
    : If<O, 'optional', undefined>;

/** The output or input of a field. As a conditional type, it hovers as its result and not by this name. */
type Value<S, O, Name extends Side> = O extends unknown
  ? | (HasDefault<O> extends true ? Exclude<Read<S, Name>, undefined> : Read<S, Name>)
    | If<O, 'nullable', null>
    | Absent<O, Name>
  : never;

/** Whether the option or the schema says `exactOptional`. A default fills the key instead. */
type IsExact<S, O> =
  HasDefault<O> extends true
    ? false
    : S extends MayBeAbsent
      ? true
      : [If<O, 'exactOptional', true>] extends [never]
        ? false
        : true;

/** Whether a field's key may be absent. For a function that is decided by the options, since its result may recur. */
type MayLack<F, Name extends Side> =
  F extends Field<infer S, infer O>
    ? undefined extends (
        S extends ListOf<unknown> ? Absent<O, Name> : S extends Direct ? Value<S, O, Name> : Absent<O, Name>
      )
      ? true
      : IsExact<S, O>
    : never;

type Methods = 'validate' | 'parse' | 'is' | 'validateAsync' | 'parseAsync' | 'toString' | '~standard';

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- `infer` needs a name
type OptionsOf<F> = F extends Field<infer _, infer O> ? O : never;

type KeyOf<F, K, Name extends Side> = Name extends 'input'
  ? OptionsOf<F> extends { readonly key: infer Key extends string }
    ? Key
    : K
  : K;

type Part<T, Name extends Side, Lacking> = {
  -readonly [
    K in keyof T as K extends Methods
      ? never
      : T[K] extends AnyField
        ? MayLack<T[K], Name> extends Lacking
          ? KeyOf<T[K], K, Name>
          : never
        : never
  ]-?: T[K];
};

type Outline<T, Name extends Side> = Part<T, Name, false> & Partial<Part<T, Name, true>>;

type ValueOf<F, Name extends Side> = F extends Field<infer S, infer O> ? Value<S, O, Name> : never;

/** The object that a class of fields gives or takes. */
export type Fields<T, Name extends Side> = {
  [K in keyof Outline<T, Name>]: ValueOf<Outline<T, Name>[K], Name>;
} & {};
