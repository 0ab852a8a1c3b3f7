import type { Primitive } from './inference.js';
import type { ShapeInput, ShapeOutput, Shape } from './shape-inference.js';
import type { AnySchema, Infer, InferInput, SchemaOf } from './standard.js';

// The types of the edits. Each applies to every object of a union, and leaves its other members as they are.
// A branded text counts as an object to TypeScript, hence the test for `Primitive`.

/** A schema whose input has other keys than its output. `Map` gives the input's key for each name that differs. */
export interface Renames<Map> {
  /** Only for the type checker. */
  readonly '~renames'?: Map;
}

/** The renamed keys of a schema. */
export type RenamesOf<S> = '~renames' extends keyof SchemaOf<S>
  ? NonNullable<SchemaOf<S>['~renames']>
  : Record<never, never>;

/** The renamed keys of all the schemas `S`, or `unknown` if they have none. */
export type RenamesOfAll<S> = [S extends unknown ? keyof RenamesOf<S> : never] extends [never]
  ? unknown
  : (S extends unknown ? (map: RenamesOf<S>) => void : never) extends (map: infer All) => void
    ? All
    : unknown;

/** Marks a schema that is made of the schemas `S` with their renamed keys. Without any, it adds nothing to a type. */
export type Renaming<S> = [keyof RenamesOfAll<S>] extends [never] ? unknown : Renames<RenamesOfAll<S>>;

/** The keys that any object of a schema's output declares. */
export type KeyOf<S extends AnySchema> =
  Infer<S> extends infer T
    ? T extends Primitive
      ? never
      : T extends object
        ? keyof { [K in keyof T as string extends K ? never : K]: 0 } & string
        : never
    : never;

/** What the input calls these keys of the output. */
export type InputKeyOf<S, K> = K extends keyof RenamesOf<S> ? RenamesOf<S>[K] : K;

/** Only these keys. A loose object stays loose. */
export type PickEach<T, K> = T extends Primitive
  ? T
  : T extends object
    ? { [P in keyof T as P extends K ? P : string extends P ? P : never]: T[P] }
    : T;

/** All but these keys. */
export type OmitEach<T, K> = [K] extends [never]
  ? T
  : T extends Primitive
    ? T
    : T extends object
      ? { [P in keyof T as P extends K ? never : P]: T[P] }
      : T;

/** With these keys optional. */
export type PartialEach<T, K> = T extends Primitive
  ? T
  : T extends object
    ? OmitEach<T, K> & { [P in keyof T as P extends K ? P : never]?: T[P] | undefined } extends infer Both
      ? { [P in keyof Both]: Both[P] }
      : never
    : T;

/** With these keys required. */
export type RequiredEach<T, K> = T extends Primitive
  ? T
  : T extends object
    ? OmitEach<T, K> & { [P in keyof T as P extends K ? P : never]-?: Exclude<T[P], undefined> } extends infer Both
      ? { [P in keyof Both]: Both[P] }
      : never
    : T;

// An instance of a type holds all that it was made of, which TypeScript walks again at each later edit. This holds only `T`.
type Flat<T> = T extends unknown ? { [P in keyof T]: T[P] } : never;

type DeclaredKey<T> = keyof { [P in keyof T as string extends P ? never : P]: 0 };

// Without a key in common none need be looked at, which makes a chain of `extend`s three times cheaper to check.
/** With the keys of `More`, in place of any of the same name. */
export type ExtendEach<T, More> = T extends Primitive
  ? T
  : T extends object
    ? keyof T & keyof More extends never
      ? Flat<T & More>
      : Flat<OmitEach<T, DeclaredKey<More>> & More>
    : T;

/** With every key optional, at every depth. An interface or a class with a method is taken for an instance, and stays. */
export type DeepPartialOf<T> = T extends Primitive
  ? T
  : T extends readonly unknown[]
    ? { [P in keyof T]: DeepPartialOf<T[P]> }
    : T extends ReadonlyMap<infer Key, infer Value>
      ? T extends Map<Key, Value>
        ? Map<Key, DeepPartialOf<Value>>
        : ReadonlyMap<Key, DeepPartialOf<Value>>
      : T extends ReadonlySet<infer Item>
        ? T extends Set<Item>
          ? Set<DeepPartialOf<Item>>
          : ReadonlySet<DeepPartialOf<Item>>
        : T extends Record<string, unknown>
          ? [string, Record<never, never>] extends [keyof T, T]
            ? { [P in keyof T]: DeepPartialOf<T[P]> }
            : { [P in keyof T]?: DeepPartialOf<T[P]> | undefined }
          : [keyof T] extends [never]
            ? T
            : [Extract<T[keyof T], (...args: never) => unknown>] extends [never]
              ? { [P in keyof T]?: DeepPartialOf<T[P]> | undefined }
              : T;

/** The output of what `extend` adds: a schema, or an object of schemas. */
export type AddedOutput<M> = M extends AnySchema ? Infer<M> : M extends Shape ? ShapeOutput<M> : never;

/** The same for the input. */
export type AddedInput<M> = M extends AnySchema ? InferInput<M> : M extends Shape ? ShapeInput<M> : never;

/** The type of a key, in those objects that have it. Where the input is `unknown`, as under `coerce`, so is this. */
export type ValueAt<T, K> = unknown extends T ? unknown : T extends object ? (K extends keyof T ? T[K] : never) : never;
