import type { AnySchema, Infer, InferInput, Shape, ShapeInput, ShapeOutput, WithRest } from '@kit/core/internal';
import type { Chain } from './chain.js';
import type { ObjectChain } from './object.js';

/** What an object chain gives. `Rest` is the schema of the unknown keys that are kept, if any are. */
export type ObjectOutput<S extends Shape, Rest> = Rest extends AnySchema
  ? WithRest<ShapeOutput<S>, Infer<Rest>>
  : ShapeOutput<S>;

/** What an object chain takes. */
export type ObjectInput<S extends Shape, Rest> = Rest extends AnySchema
  ? WithRest<ShapeInput<S>, InferInput<Rest>>
  : ShapeInput<S>;

/** The shape after `extend` or `merge`: the fields of `B` replace those of `A`. */
export type Extended<A extends Shape, B extends Shape> = keyof A & keyof B extends never
  ? A & B
  : { [K in keyof A as K extends keyof B ? never : K]: A[K] } & B;

/** Only for the type checker: a function of types, by which a tagged union finds the chain of a case. */
export interface ObjectWithTag<S extends Shape, Rest> {
  readonly key: string;
  readonly tag: unknown;
  readonly schema: ObjectChain<Extended<S, Record<this['key'], Chain<this['tag']>>>, Rest>;
}

/** Only for the type checker: more arguments than a call has, unless `T` is the schema of an object. */
export type IfObjectSchema<T> = 0 extends 1 & T ? [never] : T extends AnySchema<object> ? [] : [never];

/** The shape after `partial`. */
export type PartialShape<S extends Shape, Keys> = {
  [K in keyof S]: K extends Keys ? Chain<Infer<S[K]> | undefined, InferInput<S[K]> | undefined> : S[K];
};

/** The shape after `required`. */
export type RequiredShape<S extends Shape, Keys> = {
  [K in keyof S]: K extends Keys ? Chain<Exclude<Infer<S[K]>, undefined>, Exclude<InferInput<S[K]>, undefined>> : S[K];
};

/** Instances of classes, such as `Date`, stay whole. */
type DeepPartial<T> = T extends readonly unknown[]
  ? { [K in keyof T]: DeepPartial<T[K]> }
  : T extends Record<string, unknown>
    ? string extends keyof T
      ? { [K in keyof T]: DeepPartial<T[K]> }
      : { [K in keyof T]?: DeepPartial<T[K]> | undefined }
    : T extends Map<infer K, infer V>
      ? Map<DeepPartial<K>, DeepPartial<V>>
      : T extends Set<infer V>
        ? Set<DeepPartial<V>>
        : T;

/** The shape after `deepPartial`. */
export type DeepPartialShape<S extends Shape> = {
  [K in keyof S]: Chain<DeepPartial<Infer<S[K]>> | undefined, DeepPartial<InferInput<S[K]>> | undefined>;
};
