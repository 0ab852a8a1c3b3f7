import type { Plain } from './inference.js';
import type { Schema } from './schema.js';
import type { AnySchema, Infer, InferInput } from './standard.js';

// The types of `and`. Each is exported, so that the declarations of a generic function of a schema can name it.

export type Merged<T> = T extends readonly unknown[] | Date | Map<unknown, unknown> | Set<unknown>
  ? T
  : T extends Record<string, unknown>
    ? Plain<T>
    : T;

/** `A & B`, without the impossible members that an intersection of unions would have. */
export type Narrow<A, B> = [A] extends [B]
  ? A
  : [B] extends [A]
    ? B
    : A extends B
      ? A
      : B extends A
        ? B
        : Overlap<A, B>;

export type Overlap<A, B> = A extends object ? (B extends object ? A & B : never) : B extends object ? never : A & B;

/** A schema whose output depends on the value that it is handed, whatever its own input type says. */
export interface Converts<From, To> {
  /** Only for the type checker. */
  readonly '~converts': (value: From) => To;
}

/** A schema that hands on its input as it is, or a default of type `T` in place of the `Absent` values. */
export interface Fills<T, Absent> {
  /** Only for the type checker. */
  readonly '~fills': readonly [T, Absent];
}

/** A schema that ends in a transform. The mark is optional, so that any schema of the same types may stand for it. */
export interface Transforms {
  /** Only for the type checker. */
  readonly '~transforms'?: true;
}

/**
 * Whether a schema on the right gives the whole output: a transform of anything but an object schema, or one whose
 * result may be an instance.
 */
export type Replaces<S extends AnySchema> = '~transforms' extends keyof S
  ? unknown extends InferInput<S>
    ? true
    : [Infer<S>] extends [Record<string, unknown> | null | undefined]
      ? false
      : true
  : false;

export type KeysOfAny<T> = T extends object ? keyof T : never;

export type NeededKeys<T> = keyof { [K in keyof T as undefined extends T[K] ? never : K]: K };

// Different keys are the sign of a transform. A class that renames keys has them too, and is told apart by the other
// side needing a key that its output lacks.
/** Only for the type checker: whether a schema gives other keys than it takes, so that `and` after it is a pipe. */
export type Reshapes<A, AInput, BInput> = unknown extends AInput
  ? false
  : [KeysOfAny<A>, KeysOfAny<AInput>] extends [KeysOfAny<AInput>, KeysOfAny<A>]
    ? false
    : [KeysOfAny<AInput>] extends [never]
      ? true
      : [NeededKeys<BInput>] extends [KeysOfAny<A>]
        ? true
        : false;

/** What `b` gives from the object that `a` gave. Only a loose one keeps the keys that it does not declare. */
export type Piped<A, B> = string extends keyof B ? Merged<A & B> : B;

/**
 * What `a.and(b)` gives, from the output of `a` and the output and input of `b`. `Pipes` says that `a` ends in a transform,
 * and `Whole` that `b` gives the whole output.
 */
export type AndOutput<A, B, BInput, Pipes = false, Whole = false> = [A, unknown extends BInput ? B : BInput] extends [
  object | null | undefined,
  Record<string, unknown> | null | undefined,
]
  ? [B, Whole] extends [object | null | undefined, false]
    ? Pipes extends true
      ? Piped<A, B>
      : Merged<A & B>
    : B
  : [B, BInput] extends [BInput, B]
    ? Narrow<A, B>
    : B;

/** What `a.and(b)` takes. If `a` converts, `b` never sees the input, and so says nothing about it. */
export type AndInput<A, AInput, BInput, Pipes = false> = [AInput, BInput] extends [
  object | null | undefined,
  Record<string, unknown> | null | undefined,
]
  ? Pipes extends true
    ? AInput
    : Merged<AInput & BInput>
  : [A, AInput] extends [AInput, A]
    ? Narrow<AInput, BInput>
    : AInput;

/** The output and input so far, and how they relate: `false` if they are one value, `true` after a conversion. */
export type Joined = [output: unknown, input: unknown, converted: unknown];

export type Start<S> = S extends AnySchema
  ? [
      Infer<S>,
      InferInput<S>,
      S extends Fills<unknown, infer Absent> ? [Absent] : S extends Converts<never, unknown> ? true : false,
    ]
  : [unknown, unknown, false];

/** The types after `and`. Anything but a schema is a check, which leaves them as they are. */
export type Join<Left extends Joined, S, Pipes = Left[2]> =
  S extends Fills<infer Default, infer Absent>
    ? [Exclude<Left[0], Absent> | Default, Left[1], true]
    : S extends AnySchema
      ? Left[2] extends [infer Absent]
        ? [Infer<S>, InferInput<S> | Absent, true]
        : S extends Converts<never, unknown>
          ? [Infer<S>, unknown extends Left[1] ? InferInput<S> : Left[1], true]
          : [
              AndOutput<Left[0], Infer<S>, InferInput<S>, Pipes, Replaces<S>>,
              Left[2] extends true ? Left[1] : AndInput<Left[0], Left[1], InferInput<S>, Pipes>,
              Left[2],
            ]
      : Left;

/** A schema whose types show whether it is a transform. Those of a class or another library may differ in any way. */
export type Transparent<S> = keyof S extends keyof Schema ? Schema<unknown, unknown> : { and: unknown; is: unknown };

/** The output and input of a list of schemas joined with `and`. */
export type AllOf<T extends readonly unknown[]> = T extends readonly [
  ...infer Head extends readonly [unknown, ...unknown[]],
  infer Last,
]
  ? AllOf<Head> extends infer Left extends Joined
    ? Join<
        Left,
        Last,
        [Left[2], Head[0], Last] extends [false, Transparent<Head[0]>, AnySchema]
          ? '~transforms' extends keyof Head[0]
            ? true
            : Reshapes<Left[0], Left[1], InferInput<Extract<Last, AnySchema>>>
          : Left[2]
      >
    : never
  : Start<T[number]>;
