import type { MayBeAbsent } from './shape-inference.js';
import type { Context } from '../engine/context.js';
import type { AnySchema, Infer, InferInput } from './standard.js';

// Every type here is exported, so that the declarations of a generic function of a schema can name it.

/** Makes an intersection hover as one plain object type. */
export type Plain<T> = { [K in keyof T]: T[K] } & {};

/** An index signature must also cover the declared keys, or no value could have the type. */
export type Indexed<T, Rest> = T & { [K in string]: Rest | T[keyof T] };

// It is `Plain<Indexed<T, Rest>>`, written so that the fields of `T` are not read yet: one may be a getter that recurs.
/** The object `T`, with any other keys holding a `Rest`. */
export type WithRest<T, Rest> = T extends unknown ? { [K in keyof Indexed<T, Rest>]: Indexed<T, Rest>[K] } : never;

export type WithOptionalTail<T extends readonly unknown[]> = T extends readonly [...infer Head, infer Last]
  ? undefined extends Last
    ? [...WithOptionalTail<Head>, Last?]
    : T
  : T;

/** The items of a tuple, of which those at the end whose schemas in `T` are `exactOptional` may be absent. */
export type WithExactTail<T, Items extends readonly unknown[]> = T extends readonly [...infer Rest, MayBeAbsent]
  ? Items extends readonly [...infer Head, infer Last]
    ? [...WithExactTail<Rest, Head>, Last?]
    : Items
  : WithOptionalTail<Items>;

/** The tuple that a list of schemas gives. */
export type TupleOutput<T extends readonly AnySchema[]> = WithExactTail<T, { -readonly [K in keyof T]: Infer<T[K]> }>;

/** The tuple that a list of schemas takes. */
export type TupleInput<T extends readonly AnySchema[]> = WithExactTail<
  T,
  {
    -readonly [K in keyof T]: InferInput<T[K]>;
  }
>;

/** The type of a record. Keys from a finite set are optional, and others, such as branded ones, an index signature. */
export type RecordOf<K, V> = string extends K
  ? Record<string, V>
  : Record<never, never> extends Record<K & (string | number), V>
    ? Record<K & (string | number), V>
    : { [P in K & (string | number)]?: V };

/** The values that `literal` and `enum` take. */
export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** Marks a type so that only validated values have it. */
export interface Brand<Name extends string> {
  readonly '~brand': Record<Name, true>;
}

/** The type after `readonly`, which is one level deep. */
export type Frozen<T> =
  T extends Map<infer K, infer V>
    ? ReadonlyMap<K, V>
    : T extends Set<infer V>
      ? ReadonlySet<V>
      : T extends readonly unknown[] | Record<string, unknown>
        ? Readonly<T>
        : T;

/** The two directions of a codec between a `From` and a `To`. */
export interface CodecFunctions<From, To> {
  /** Makes the input of the second schema from the output of the first. */
  readonly decode: (value: From, ctx: Context) => Eventually<To>;
  /** The way back, which `encoder` takes. */
  readonly encode: (value: To, ctx: Context) => Eventually<From>;
}

/** What a callback returns: a `T`, or from an `async` function a promise of one. */
export type Eventually<T> = T | Promise<T>;

/** A value, or a function that makes one each time. */
export type ValueOrFactory<T> = T | (() => T);
