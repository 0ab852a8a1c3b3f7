import type { ShapeInput, ShapeOutput, Shape } from './shape-inference.js';
import type { AnySchema, Infer, InferInput } from './standard.js';

// The types of the edits. Each applies to every object of a union, and leaves its other members as they are.

/** A schema whose input has other keys than its output. `Map` gives the input's key for each name that differs. */
export interface Renames<Map> {
  /** Only for the type checker. */
  readonly '~renames'?: Map;
}

/** The renamed keys of a schema. */
export type RenamesOf<S> = '~renames' extends keyof S ? NonNullable<S['~renames']> : Record<never, never>;

/** The keys that any object of a schema's output declares. */
export type KeyOf<S extends AnySchema> =
  Infer<S> extends infer T
    ? T extends object
      ? keyof { [K in keyof T as string extends K ? never : K]: 0 } & string
      : never
    : never;

/** What the input calls these keys of the output. */
export type InputKeyOf<S, K> = K extends keyof RenamesOf<S> ? RenamesOf<S>[K] : K;

/** Only these keys. A loose object stays loose. */
export type PickEach<T, K> = T extends object
  ? { [P in keyof T as P extends K ? P : string extends P ? P : never]: T[P] }
  : T;

/** All but these keys. */
export type OmitEach<T, K> = T extends object ? { [P in keyof T as P extends K ? never : P]: T[P] } : T;

/** With these keys optional. */
export type PartialEach<T, K> = T extends object
  ? OmitEach<T, K> & { [P in keyof T as P extends K ? P : never]?: T[P] | undefined } extends infer Both
    ? { [P in keyof Both]: Both[P] }
    : never
  : T;

/** With these keys required. */
export type RequiredEach<T, K> = T extends object
  ? OmitEach<T, K> & { [P in keyof T as P extends K ? P : never]-?: Exclude<T[P], undefined> } extends infer Both
    ? { [P in keyof Both]: Both[P] }
    : never
  : T;

/** With the keys of `More`, in place of any of the same name. */
export type ExtendEach<T, More> = T extends object
  ? OmitEach<T, keyof { [P in keyof More as string extends P ? never : P]: 0 }> & More extends infer Both
    ? { [P in keyof Both]: Both[P] }
    : never
  : T;

/** With every key optional, at every depth. */
export type DeepPartialOf<T> = T extends readonly unknown[]
  ? { [P in keyof T]: DeepPartialOf<T[P]> }
  : T extends Map<infer Key, infer Value>
    ? Map<Key, DeepPartialOf<Value>>
    : T extends Set<infer Item>
      ? Set<DeepPartialOf<Item>>
      : T extends Record<string, unknown>
        ? string extends keyof T
          ? { [P in keyof T]: DeepPartialOf<T[P]> }
          : { [P in keyof T]?: DeepPartialOf<T[P]> | undefined }
        : T;

/** The output of what `extend` adds: a schema, or an object of schemas. */
export type AddedOutput<M> = M extends AnySchema ? Infer<M> : M extends Shape ? ShapeOutput<M> : never;

/** The same for the input. */
export type AddedInput<M> = M extends AnySchema ? InferInput<M> : M extends Shape ? ShapeInput<M> : never;

/** The type of a key, in those objects that have it. Where the input is `unknown`, as under `coerce`, so is this. */
export type ValueAt<T, K> = unknown extends T ? unknown : T extends object ? (K extends keyof T ? T[K] : never) : never;
