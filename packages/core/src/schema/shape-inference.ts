import type { AnySchema, TypeOf } from './standard.js';

// A getter in a shape may name the schema that is being declared, so its type is not known until that declaration
// ends. Nothing here reads the type of a field before someone asks for a member of the output or input.

/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- an unused one is how two types are compared exactly */

/** The fields of an object schema. */
export type Shape = Readonly<Record<string, AnySchema>>;

/** Any fields. This is the one index signature that TypeScript matches without reading the type of each. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only a bound: no value gets this type
export type UnreadShape = Readonly<Record<string, any>>;

/** A type that matches another of its kind only if their `T` are the same, `readonly` included. */
export type Exactly<T> = <U>() => U extends T ? 1 : 2;

/** The keys of `S` as they were declared. */
export type Declared<S> = { [K in keyof S]: 0 };

/** The keys of `S` if none is a getter, which shows as `readonly`. */
export type Writable<S> = { -readonly [K in keyof S]: 0 };

/** Demands a schema at each key that is not a getter. */
export type PlainFields<S> = {
  readonly [
    K in keyof S as (<U>() => U extends Declared<Pick<S, K>> ? 1 : 2) extends Exactly<Writable<Pick<S, K>>> ? K : never
  ]: AnySchema;
};

/** The bound of a shape that may have getters: every other field must be a schema. */
export type ShapeWithGetters<S> =
  (<U>() => U extends Declared<S> ? 1 : 2) extends Exactly<Writable<S>> ? Shape : UnreadShape & PlainFields<S>;

/** Marks a schema whose key may be absent, though its type does not show that. */
export interface MayBeAbsent {
  /** Only for the type checker. */
  readonly '~absentKey': true;
}

export type SideName = 'output' | 'input';

/** One side of a field. */
export type SideOf<F extends AnySchema, Name extends SideName> = TypeOf<F, Name>;

// It has no member, so it never stands in the way of an assignment.
/** Only for the type checker: remembers the schema that `unwrap` gives. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- as it says
export interface Wraps<Inner> {}

/** Whether the key of a field may be absent. A type of `any` says nothing, so then the schema inside decides. */
export type MayLack<F extends AnySchema, Name extends SideName> = F extends MayBeAbsent
  ? true
  : undefined extends SideOf<F, Name>
    ? 0 extends 1 & SideOf<F, Name>
      ? F extends { readonly '~wraps'?: Wraps<infer Inner extends AnySchema> }
        ? '~wraps' extends keyof F
          ? MayLack<Inner, Name>
          : false
        : false
      : true
    : false;

/** A schema that neither takes nor gives `undefined`. Most are, and matching this costs far less than `MayLack`. */
export interface Definite {
  // Not `{} | null`: to match that, TypeScript reads the members of an output, which it may be in the midst of working out.
  readonly '~standard': {
    readonly types?: Record<SideName, object | string | number | bigint | boolean | symbol | null> | undefined;
  };
  readonly '~absentKey'?: never;
  readonly '~wraps'?: never;
}

/** These keys, each optional if it is so in `From`. Naming `From` as their type is what makes TypeScript look there. */
export type Modified<From, Keys extends keyof From> = { [K in Keys]: From };

/** The keys that are known to be optional. One whose type is still a parameter is not, so that reading it gives a `T`. */
export type Lacking<S extends Shape, Name extends SideName> = {
  [K in keyof S as S[K] extends Definite ? never : true extends MayLack<S[K], Name> ? K : never]?: unknown;
} & Record<PropertyKey, unknown>;

/** The keys of `S` in their order, each optional if `Lacking` has it. TypeScript sees that they are just `keyof S`. */
export type Outline<S extends Shape, Name extends SideName> = { [K in keyof S]?: unknown } & Modified<
  Lacking<S, Name>,
  keyof S
>;

/** As a conditional type, it keeps its name until `S` is known, and then hovers as a plain object. */
export type Side<S extends Shape, Name extends SideName> = S extends unknown
  ? { -readonly [K in keyof Outline<S, Name>]: SideOf<S[K], Name> }
  : never;

/** The object that a shape gives. */
export type ShapeOutput<S extends Shape> = Side<S, 'output'>;

/** The object that a shape takes. */
export type ShapeInput<S extends Shape> = Side<S, 'input'>;
