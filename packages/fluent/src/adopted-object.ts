import * as core from '@kit/core/internal';
import type {
  AddedInput,
  AddedOutput,
  AnySchema,
  DeepPartialOf,
  ExtendEach,
  Infer,
  InferInput,
  MessageOption,
  OmitEach,
  PartialEach,
  PickEach,
  RequiredEach,
  Shape,
  WithRest,
} from '@kit/core/internal';
import { checked, rewrap, type Chain } from './chain.js';
import type { KeyedChain } from './collections.js';
import { shapeOf } from './shape.js';
import type { Declared, FieldName, InputAfter, InputKey, RenamesAfter } from './union-types.js';
import { EditableChain } from './union.js';
import { EnumChain } from './values.js';

/** The chain after `extend` with an object of any flavour. */
export type ExtendedChain<Output, Input, Renamed, More> = AdoptedObjectChain<
  ExtendEach<Output, Declared<AddedOutput<More>>>,
  InputAfter<Input, Renamed, More, Declared<AddedInput<More>>>,
  RenamesAfter<Renamed, More>
>;

/** The chain after `merge` with an object of any flavour. */
export type MergedChain<Output, Input, Renamed, More> = AdoptedObjectChain<
  ExtendEach<Declared<Output>, AddedOutput<More>>,
  InputAfter<Declared<Input>, Renamed, More, AddedInput<More>>,
  RenamesAfter<Renamed, More>
>;

/** An object's chain that is typed by its output and input, since some of its fields were written in another flavour. */
export interface AdoptedObjectChain<Output, Input, Renamed = unknown> extends KeyedChain<Output, Input> {
  /** Only for the type checker. */
  readonly '~renames'?: Renamed;
  /** The schema of each key. */
  readonly shape: {
    readonly [K in FieldName<Output>]: Chain<Output[K & keyof Output], Input[InputKey<Renamed, K> & keyof Input]>;
  };
  /** Strips unknown keys. */
  strip(): AdoptedObjectChain<Declared<Output>, Declared<Input>, Renamed>;
  /** Reports each unknown key. */
  strict(message?: MessageOption): AdoptedObjectChain<Declared<Output>, Declared<Input>, Renamed>;
  /** Keeps unknown keys, and validates their values if given a schema. */
  loose<R extends AnySchema = AnySchema>(
    rest?: R,
  ): AdoptedObjectChain<WithRest<Declared<Output>, Infer<R>>, WithRest<Declared<Input>, InferInput<R>>, Renamed>;
  /** Adds keys, or those of an object of any flavour with its checks. */
  extend<More extends AnySchema<object> | Shape>(more: More): ExtendedChain<Output, Input, Renamed, More>;
  /** Adds the other object's keys and checks, and takes its way with unknown keys. */
  merge<More extends AnySchema<object>>(other: More): MergedChain<Output, Input, Renamed, More>;
  /** Only these keys. */
  pick<const K extends FieldName<Output>>(
    keys: readonly K[],
  ): AdoptedObjectChain<PickEach<Output, K>, PickEach<Input, InputKey<Renamed, K>>, Renamed>;
  /** All but these keys. */
  omit<const K extends FieldName<Output>>(
    keys: readonly K[],
  ): AdoptedObjectChain<OmitEach<Output, K>, OmitEach<Input, InputKey<Renamed, K>>, Renamed>;
  /** Makes these keys, or all, optional. Their defaults no longer apply. */
  partial<const K extends FieldName<Output> = FieldName<Output>>(
    keys?: readonly K[],
  ): AdoptedObjectChain<PartialEach<Output, K>, PartialEach<Input, InputKey<Renamed, K>>, Renamed>;
  /** `partial`, also for the objects inside. It stops at a transform and at another library's schema. */
  deepPartial(): AdoptedObjectChain<DeepPartialOf<Output>, DeepPartialOf<Input>, Renamed>;
  /** Makes these keys, or all, required. Their defaults no longer apply. */
  required<const K extends FieldName<Output> = FieldName<Output>>(
    keys?: readonly K[],
  ): AdoptedObjectChain<RequiredEach<Output, K>, RequiredEach<Input, InputKey<Renamed, K>>, Renamed>;
  /** An enum of the keys. */
  keyof(): EnumChain<FieldName<Output>>;
}

function soleObject(node: core.Node): core.Node {
  // This says what to write for another library's schema, or a transform.
  core.entriesIn(node);
  const object = core.soleObjectOf(node);
  core.demand(object, 'This is for one object, and the schema has several: call it on each');
  return object;
}

function objectIn(schema: AnySchema): core.ObjectNode {
  return core.baseOf(soleObject(core.toNode(schema))) as core.ObjectNode;
}

function withPolicy(node: core.Node, policy: () => core.UnknownKeys | undefined): core.Node {
  const base = core.baseOf(node);
  if (base.kind === 'readonly')
    return core.withBase(
      node,
      base.map((inner) => withPolicy(inner, policy)),
    );
  return core.nowOrLater(node, () => core.withKeyPolicy(soleObject(node), policy()));
}

/** The methods of an `AdoptedObjectChain`, for a node of any kind. */
export class AnyObjectChain extends EditableChain {
  get shape(): Shape {
    return shapeOf(this, objectIn(this));
  }

  strip(): this {
    return this.withKeys(() => undefined);
  }

  strict(message?: MessageOption): this {
    return this.withKeys(() => new core.StrictKeys(message));
  }

  loose(rest?: AnySchema): this {
    return this.withKeys(() => new core.LooseKeys(rest && core.toNode(rest)));
  }

  merge(other: AnySchema<object>): this {
    return (this.extend(other) as this).withKeys(() => objectIn(other).unknownKeys);
  }

  keyof(): EnumChain<string> {
    return new EnumChain(new core.EnumNode(objectIn(this).fields.map(({ name }) => name)));
  }

  minKeys(count: number, message?: MessageOption): this {
    return checked(this, core.minKeys(count, message));
  }

  maxKeys(count: number, message?: MessageOption): this {
    return checked(this, core.maxKeys(count, message));
  }

  private withKeys(policy: () => core.UnknownKeys | undefined): this {
    return rewrap(this, withPolicy(core.toNode(this), policy));
  }
}
