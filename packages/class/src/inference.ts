import type { AllOf, AnySchema, Brand, Frozen, MayBeAbsent, RecordOf, TupleOutput } from '@kit/core/internal';
import type { Field } from './field.js';
import type { AnyClass, AnyField, Composite, ListOf } from './source.js';

/** The instance of a class, whose types a static member cannot have, or any other schema as it is. */
export type SchemaOf<S> = S extends AnyClass & (abstract new (...args: never) => infer Instance) ? Instance : S;

type SideOf<S, Name extends Side> = S extends AnySchema ? NonNullable<S['~standard']['types']>[Name] : never;

/** A field or a class in a list counts as a schema of its value. */
type AsSchema<S> = S extends AnyField | AnyClass ? AnySchema<Read<S, 'output'>, Read<S, 'input'>> : S;

/** The sources that are not functions. */
type Direct = { readonly '~standard': unknown } | AnyField | readonly unknown[];

export type Side = 'output' | 'input';

type Tuple<Items, Name extends Side> = {
  [K in keyof Items]: AnySchema<Read<Items[K], Name>> & (IsExactItem<Items[K]> extends true ? MayBeAbsent : unknown);
} extends infer Schemas extends readonly AnySchema[]
  ? TupleOutput<Schemas>
  : never;

type IsExactItem<Item> = Item extends Field<infer S, infer O> ? IsExact<S, O> : IsExact<Item, unknown>;

/** The output or input of each kind of `Composite`. */
interface Composed<First, Second, Name extends Side> {
  iterable: Name extends 'output' ? Read<First, Name>[] : Iterable<Read<First, Name>> & object;
  set: Set<Read<First, Name>>;
  map: Map<Read<First, Name>, Read<Second, Name>>;
  record: RecordOf<Read<First, Name>, Read<Second, Name>>;
  tuple: [Second] extends [never] ? Tuple<First, Name> : [...Tuple<First, Name>, ...Read<Second, Name>[]];
  union: Read<First, Name>;
}

/** The output or input of a source. */
export type Read<S, Name extends Side> =
  S extends ListOf<infer Item>
    ? Read<Item, Name>[]
    : S extends AnyField
      ? ValueOf<S, Name>
      : S extends AnyClass
        ? SideOf<SchemaOf<S>, Name>
        : S extends AnySchema
          ? SideOf<S, Name>
          : S extends readonly unknown[]
            ? AllOf<{ [K in keyof S]: AsSchema<S[K]> }>[Name extends 'output' ? 0 : 1]
            : S extends () => infer Result
              ? Read<Result, Name>
              : S extends Composite<infer Kind extends keyof Composed<0, 0, Name>, [infer First, infer Second]>
                ? Composed<First, Second, Name>[Kind]
                : never;

type If<O, Option extends string, T> =
  O extends Readonly<Partial<Record<Option, infer Setting>>>
    ? Option extends keyof O
      ? true extends Setting
        ? T
        : never
      : never
    : never;

type Given = NonNullable<unknown> | null;

type HasDefault<O> = O extends { readonly default: Given } ? true : false;

/** What the options that stand in for an input add to one side. `infer` keeps this name out of hovers. */
type Absent<O, Name extends Side> =
  | (HasDefault<O> extends true
      ? Name extends 'input'
        ? undefined | If<O, 'onNull', null>
        : O extends { readonly default: null | (() => null) }
          ? null
          : never
      : O extends { readonly prefault: Given }
        ? Name extends 'input'
          ? undefined
          : never
        : If<O, 'optional', undefined>)
  | (O extends { readonly fallback: Given }
      ? Name extends 'input'
        ? unknown
        : O['fallback'] extends null | (() => null)
          ? null
          : never
      : never) extends infer Unnamed
  ? Unnamed
  : never;

type Branded<T, O, Name extends Side> = [O, Name] extends [{ readonly brand: infer Mark extends string }, 'output']
  ? (T & Brand<Mark>) | (T & (null | undefined))
  : T;

/** The value of a source, after `readonly` and `brand`. */
type Marked<S, O, Name extends Side> = Branded<
  O extends { readonly readonly: true } ? Frozen<Read<S, Name>> : Read<S, Name>,
  O,
  Name
>;

/** The output or input of a field. As a conditional type, it hovers as its result and not by this name. */
type Value<S, O, Name extends Side> = O extends unknown
  ? | (HasDefault<O> extends true
        ? Exclude<
            Marked<S, O, Name> | If<O, 'nullable', null>,
            O extends { readonly onNull: true } ? null | undefined : undefined
          >
        : Marked<S, O, Name> | If<O, 'nullable', null>)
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

/** `undefined`, if a source has it. A function is not looked into, nor a class with fields, since they may recur. */
type Gap<S, Name extends Side> =
  S extends Field<infer Inner, infer O>
    ? (true extends HasDefault<O> | AnySource<Inner> ? never : Gap<Inner, Name>) | Absent<O, Name>
    : S extends Composite<'union', [infer Branch, unknown]>
      ? Gap<Branch, Name>
      : S extends AnyClass
        ? '~derived' extends keyof SchemaOf<S>
          ? undefined extends SideOf<SchemaOf<S>['~derived'], Name>
            ? undefined
            : never
          : never
        : S extends Direct
          ? undefined extends Read<S, Name>
            ? undefined
            : never
          : never;

/** Whether a field's key may be absent. */
type MayLack<F, Name extends Side> =
  F extends Field<infer S, infer O> ? (undefined extends Gap<F, Name> ? true : IsExact<S, O>) : never;

type Methods = 'validate' | 'parse' | 'is' | 'validateAsync' | 'parseAsync' | 'toString' | `~${'standard' | 'renames'}`;

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- `infer` needs a name
type OptionsOf<F> = F extends Field<infer _, infer O> ? O : unknown;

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

// Of a field of any type, `S` is every source, fields included, and reading that would never end.
type ValueOf<F, Name extends Side> =
  F extends Field<infer S, infer O> ? (AnySource<S> extends true ? unknown : Value<S, O, Name>) : never;

type AnySource<S> = [AnyField, ListOf<unknown>] extends [S, S] ? (0 extends 1 & S ? false : true) : false;

// It keeps its name in a hover, since a declaration file could not write a recursive class's type without one.
/** The object that a class of fields gives or takes. */
export type Fields<T, Name extends Side> = {
  [K in keyof Outline<T, Name>]: ValueOf<Outline<T, Name>[K], Name>;
} & {};

/** The names of the fields of a class. */
export type FieldNames<T> = keyof Part<T, 'output', boolean>;

/** The input's key for each field that has the `key` option. */
export type RenamedFields<T> = {
  [K in keyof T as K extends Methods ? never : KeyOf<T[K], K, 'input'> extends K ? never : K]: KeyOf<T[K], K, 'input'>;
};
