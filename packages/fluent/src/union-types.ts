import type {
  AddedInput,
  AddedOutput,
  AnySchema,
  DeepPartialOf,
  ExtendEach,
  OmitEach,
  PartialEach,
  PickEach,
  RenamesOf,
  RequiredEach,
  Shape,
} from '@kit/core/internal';
import type { Chain } from './chain.js';

/** Each object of `T`, without the index signature that a loose one has. */
export type Declared<T> = T extends object ? { [K in keyof T as string extends K ? never : K]: T[K] } : T;

/** The keys that any object of `T` declares. */
export type FieldName<T> = T extends object ? keyof Declared<T> & string : never;

/** What the input calls these keys of the output. */
export type InputKey<Renamed, K> = K extends keyof Renamed ? Renamed[K] : K;

/** The renamed keys once the fields of `More` have taken the place of those with their names. */
export type RenamesAfter<Renamed, More> = Omit<Renamed, FieldName<AddedOutput<More>>> & RenamesOf<More>;

/** The input once the fields of `More` are added. One that takes the place of a renamed field frees its key. */
export type InputAfter<Input, Renamed, More, Added> = ExtendEach<
  OmitEach<Input, InputKey<Renamed, FieldName<AddedOutput<More>>>>,
  Added
>;

/** Only for the type checker: remembers the types of a union. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- as it says
export interface UnionOf<Output, Input, Renamed> {}

/** A chain for a union. Each edit applies to every object that has the key, and leaves `null` and other plain values. */
export interface UnionChain<out Output, out Input, Renamed = unknown>
  extends Chain<Output, Input>, KnownUnion<Output, Input, Renamed>, NotDemanded<UnionEdits> {
  /** Only for the type checker. */
  readonly '~renames'?: Renamed;
}

/**
 * These methods, which can be called but are not demanded, so that any chain can be assigned to a variable that held a
 * union. They are optional by `Partial`, and TypeScript adds no `undefined` to such a member if its type mentions `void`.
 */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- as it says
type NotDemanded<Methods> = { readonly [Name in keyof Partial<Methods>]: Methods[Name] | (Methods[Name] & void) };

/** What the edits are called on. */
export interface KnownUnion<Output, Input, Renamed> {
  /** Only for the type checker. */
  readonly '~union'?: UnionOf<Output, Input, Renamed>;
}

/** To compare overloaded methods, TypeScript puts `any` for `Before`. So an object's own edits may give what they like. */
export type Edited<Before, Output, Input, Renamed> = 0 extends 1 & Before ? Before : UnionChain<Output, Input, Renamed>;

/** The edits of a union. Each has a second overload that no call fits, for the sake of `Edited`. */
export interface UnionEdits {
  /** Only these keys. */
  pick<O, I, R, const K extends FieldName<O>>(
    this: KnownUnion<O, I, R>,
    keys: readonly K[],
  ): Edited<O, PickEach<O, K>, PickEach<I, InputKey<R, K>>, R>;
  pick(...none: [never, never, never]): unknown;

  /** All but these keys. */
  omit<O, I, R, const K extends FieldName<O>>(
    this: KnownUnion<O, I, R>,
    keys: readonly K[],
  ): Edited<O, OmitEach<O, K>, OmitEach<I, InputKey<R, K>>, R>;
  omit(...none: [never, never, never]): unknown;

  /** Makes these keys, or all, optional. Their defaults no longer apply. */
  partial<O, I, R, const K extends FieldName<O> = FieldName<O>>(
    this: KnownUnion<O, I, R>,
    keys?: readonly K[],
  ): Edited<O, PartialEach<O, K>, PartialEach<I, InputKey<R, K>>, R>;
  partial(...none: [never, never, never]): unknown;

  /** `partial`, also for the objects inside. It stops at a transform and at another library's schema. */
  deepPartial<O, I, R>(this: KnownUnion<O, I, R>): Edited<O, DeepPartialOf<O>, DeepPartialOf<I>, R>;
  deepPartial(...none: [never, never, never]): unknown;

  /** Makes these keys, or all, required. Their defaults no longer apply. */
  required<O, I, R, const K extends FieldName<O> = FieldName<O>>(
    this: KnownUnion<O, I, R>,
    keys?: readonly K[],
  ): Edited<O, RequiredEach<O, K>, RequiredEach<I, InputKey<R, K>>, R>;
  required(...none: [never, never, never]): unknown;

  /** Adds keys, or those of an object of any flavour with its checks, to each object. */
  extend<O, I, R, More extends AnySchema<object> | Shape>(
    this: KnownUnion<O, I, R>,
    more: More,
  ): Edited<
    O,
    ExtendEach<O, Declared<AddedOutput<More>>>,
    InputAfter<I, R, More, Declared<AddedInput<More>>>,
    RenamesAfter<R, More>
  >;
  extend(...none: [never, never, never]): unknown;
}
