import * as core from '@kit/core/internal';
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
import { Chain, rewrap } from './chain.js';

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

/** A chain for a union. Each edit applies to every object that has the key, and leaves the other branches as they are. */
export class UnionChain<Output, Input, Renamed = unknown> extends Chain<Output, Input> {
  /** Only for the type checker. */
  declare readonly '~renames'?: Renamed;

  /** Only these keys. */
  pick<const K extends FieldName<Output>>(
    keys: readonly K[],
  ): UnionChain<PickEach<Output, K>, PickEach<Input, InputKey<Renamed, K>>, Renamed> {
    return rewrap(this, core.pickKeys(core.toNode(this), keys)) as never;
  }

  /** All but these keys. */
  omit<const K extends FieldName<Output>>(
    keys: readonly K[],
  ): UnionChain<OmitEach<Output, K>, OmitEach<Input, InputKey<Renamed, K>>, Renamed> {
    return rewrap(this, core.omitKeys(core.toNode(this), keys)) as never;
  }

  /** Makes these keys, or all, optional. Their defaults no longer apply. */
  partial<const K extends FieldName<Output> = FieldName<Output>>(
    keys?: readonly K[],
  ): UnionChain<PartialEach<Output, K>, PartialEach<Input, InputKey<Renamed, K>>, Renamed> {
    return rewrap(this, core.partialKeys(core.toNode(this), keys)) as never;
  }

  /** `partial`, also for the objects inside. It stops at a transform and at another library's schema. */
  deepPartial(): UnionChain<DeepPartialOf<Output>, DeepPartialOf<Input>, Renamed> {
    return rewrap(this, core.deepPartialKeys(core.toNode(this))) as never;
  }

  /** Makes these keys, or all, required. Their defaults no longer apply. */
  required<const K extends FieldName<Output> = FieldName<Output>>(
    keys?: readonly K[],
  ): UnionChain<RequiredEach<Output, K>, RequiredEach<Input, InputKey<Renamed, K>>, Renamed> {
    return rewrap(this, core.requiredKeys(core.toNode(this), keys)) as never;
  }

  /** Adds keys, or those of an object of any flavour with its checks, to each object. */
  extend<More extends AnySchema<object> | Shape>(
    more: More,
  ): UnionChain<
    ExtendEach<Output, Declared<AddedOutput<More>>>,
    InputAfter<Input, Renamed, More, Declared<AddedInput<More>>>,
    RenamesAfter<Renamed, More>
  > {
    return rewrap(this, core.extendKeys(core.toNode(this), core.addedNode(more))) as never;
  }
}
