import type { AnySchema, Infer, InferInput, Plain, Shape } from '@kit/core/internal';

/** One tag of a union, with the output and input of its branch. A union's type is a union of these. */
export interface CaseType<Tag = unknown, Output = unknown, Input = unknown> {
  readonly tag: Tag;
  readonly output: Output;
  readonly input: Input;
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
    WithTag<Key, `${Name}`, InferInput<B[Name]>>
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

type EachTag<Key extends string, Tag, Output, Input> = Tag extends unknown
  ? CaseType<Tag, Only<Output, Key, Tag>, Only<Input, Key, Tag>>
  : never;

/** The cases of branches that carry their own tags. */
export type ListedCases<Key extends string, S> = S extends AnySchema
  ? EachTag<Key, TagOf<Infer<S>, Key>, Infer<S>, InferInput<S>>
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

/** Demands every case unless there is `_`, and forbids a case that is not there. */
export type Exhaustive<C extends CaseType, Names extends PropertyKey> = Record<
  '_' extends Names ? never : Exclude<NameOf<C['tag']>, NameOf<Names>>,
  unknown
> &
  Record<Exclude<NameOf<Names>, NameOf<C['tag']> | '_'>, never>;

/** Whatever any of the functions returns. */
export type ResultOf<H> = { [K in keyof H]: H[K] extends (value: never) => infer Result ? Result : never }[keyof H];

/** What `make` takes: an input without its tag. */
export type Untagged<T, Key extends string> = T extends unknown
  ? { [K in keyof T as Exclude<K, Key>]: T[K] } & {}
  : never;
