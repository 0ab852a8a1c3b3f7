import type { Plain } from './inference.js';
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

/** What `a.and(b)` gives, from the output of `a` and the output and input of `b`. */
export type AndOutput<A, B, BInput> = [A, BInput] extends [
  object | null | undefined,
  Record<string, unknown> | null | undefined,
]
  ? [B] extends [object | null | undefined]
    ? Merged<A & B>
    : B
  : [B, BInput] extends [BInput, B]
    ? Narrow<A, B>
    : B;

/** What `a.and(b)` takes. If `a` converts, `b` never sees the input, and so says nothing about it. */
export type AndInput<A, AInput, BInput> = [AInput, BInput] extends [
  object | null | undefined,
  Record<string, unknown> | null | undefined,
]
  ? Merged<AInput & BInput>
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
export type Join<Left extends Joined, S> =
  S extends Fills<infer Default, infer Absent>
    ? [Exclude<Left[0], Absent> | Default, Left[1], true]
    : S extends AnySchema
      ? Left[2] extends [infer Absent]
        ? [Infer<S>, InferInput<S> | Absent, true]
        : S extends Converts<never, unknown>
          ? [Infer<S>, unknown extends Left[1] ? InferInput<S> : Left[1], true]
          : [
              AndOutput<Left[0], Infer<S>, InferInput<S>>,
              Left[2] extends true ? Left[1] : AndInput<Left[0], Left[1], InferInput<S>>,
              Left[2],
            ]
      : Left;

/** The output and input of a list of schemas joined with `and`. */
export type AllOf<T extends readonly unknown[]> = T extends readonly [
  ...infer Head extends readonly [unknown, ...unknown[]],
  infer Last,
]
  ? AllOf<Head> extends infer Left extends Joined
    ? Join<Left, Last>
    : never
  : Start<T[number]>;
