import type { AnySchema, Infer, InferInput, Plain, Schema, Shape } from '@kit/core/internal';

/** One tag of a union, with the output and input of its branch. A union's type is a union of these. */
export interface CaseType<Tag = unknown, Output = unknown, Input = unknown, Branch = unknown, Whole = boolean> {
  readonly tag: Tag;
  readonly output: Output;
  readonly input: Input;
  /** The branch as it was written. */
  readonly branch?: Branch;
  /** Whether that schema is this case and no more. */
  readonly whole?: Whole;
}

/** An instance of a class keeps its type, which a mapped type would take apart. What is no object gets no tag. */
type WithTag<Key extends string, Tag, T> =
  T extends Record<string, unknown>
    ? Plain<Record<Key, Tag> & T>
    : T extends string | number | bigint | boolean | symbol | null | undefined | readonly unknown[]
      ? T
      : T & Record<Key, Tag>;

/** The cases of branches that are named by their tags. */
export type NamedCases<Key extends string, B extends Shape> = {
  [Name in keyof B & (string | number)]: CaseType<
    `${Name}`,
    WithTag<Key, `${Name}`, Infer<B[Name]>>,
    WithTag<Key, `${Name}`, InferInput<B[Name]>>,
    B[Name]
  >;
}[keyof B & (string | number)];

type TagOf<T, Key> = T extends unknown ? Exclude<T[Key & keyof T], undefined> : never;

/** A branch with several tags, narrowed to one of them. */
type Only<T, Key extends string, Tag> = T extends unknown
  ? [TagOf<T, Key>] extends [Tag]
    ? T
    : Tag extends TagOf<T, Key>
      ? Plain<T & Partial<Record<Key, Tag | undefined>>>
      : never
  : never;

type EachTag<Key extends string, Tag, Output, Input, Branch> = Tag extends unknown
  ? CaseType<
      Tag,
      Only<Output, Key, Tag>,
      Only<Input, Key, Tag>,
      Branch,
      [TagOf<Output, Key>] extends [Tag] ? true : false
    >
  : never;

/** The cases of branches that carry their own tags. */
export type ListedCases<Key extends string, S> = S extends AnySchema
  ? EachTag<Key, TagOf<Infer<S>, Key>, Infer<S>, InferInput<S>, S>
  : never;

/** Calls a function of types: an interface whose `schema` is written in terms of `this['output']` and the like. */
type Call<Maker, Args> = (Maker & Args)['schema' & keyof (Maker & Args)];

/**
 * The schema of one case. A flavour says what its schema is for another output and input with the type-only
 * member `'~flavour'`, and what it is with a tag added with `'~withTag'`.
 */
export type CaseSchema<Key extends string, Each> =
  Each extends CaseType<infer Tag, infer Output, infer Input, infer Branch, infer Whole>
    ? [Whole] extends [true]
      ? Branch
      : '~withTag' extends keyof Branch
        ? Call<NonNullable<Branch['~withTag']>, { key: Key; tag: Tag; output: Output; input: Input }>
        : '~flavour' extends keyof Branch
          ? Call<NonNullable<Branch['~flavour']>, { output: Output; input: Input }>
          : Schema<Output, Input>
    : never;

/** The text of a tag, which names its case. */
export type NameOf<Tag> = `${Tag & (string | number | bigint | boolean | null)}`;

type Named<C extends CaseType, Name> = C extends unknown ? (NameOf<C['tag']> extends Name ? C : never) : never;

/** A function for each of the named cases. That of `_` gets the other cases. */
export type Handlers<C extends CaseType, Names extends PropertyKey> = {
  readonly [Name in Names]: (
    value: (Name extends '_' ? Exclude<C, Named<C, NameOf<Names>>> : Named<C, NameOf<Name>>)['output'],
  ) => unknown;
};

/** Only for the type checker, whose error then names the cases that `match` was not given. */
export type MissingCases<Names extends PropertyKey> = { [Name in Names]: unknown };

// As a conditional type, it is printed as its parts and not by this name.
/** Demands every case unless there is `_`, and forbids a case that is not there. */
export type Exhaustive<C extends CaseType, Names extends PropertyKey> = [Names] extends [unknown]
  ? MissingCases<'_' extends Names ? never : Exclude<NameOf<C['tag']>, NameOf<Names>>> &
      Record<Exclude<NameOf<Names>, NameOf<C['tag']> | '_'>, 'This union has no such case'>
  : never;

/** Whatever any of the functions returns. */
export type ResultOf<H> = { [K in keyof H]: H[K] extends (value: never) => infer Result ? Result : never }[keyof H];

/** What `make` takes: an input without its tag. */
export type Untagged<T, Key extends string> = T extends unknown
  ? { [K in keyof T as Exclude<K, Key>]: T[K] } & {}
  : never;
