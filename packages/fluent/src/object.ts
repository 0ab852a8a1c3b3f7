import * as core from '@kit/core/internal';
import type {
  AnySchema,
  ContainerMessage,
  MessageOption,
  Shape,
  ShapeInput,
  ShapeOutput,
  ShapeWithGetters,
} from '@kit/core/internal';
import type { ExtendedChain, MergedChain } from './adopted-object.js';
import { keepParts, rewrap } from './chain.js';
import { KeyedChain } from './collections.js';
import type {
  DeepPartialShape,
  Extended,
  IfObjectSchema,
  ObjectInput,
  ObjectOutput,
  ObjectWithTag,
  PartialShape,
  RequiredShape,
} from './object-types.js';
import { schemasFor, shapeOf, type Written } from './shape.js';
import { EnumChain } from './values.js';

/** The fields with these names, or all that have a string for a name. A key that the object lacks is a mistake. */
function select(chain: AnySchema, keys?: readonly string[]): readonly core.Entry[] {
  const { entries, fields } = objectOf(chain);
  return keys === undefined ? fields : core.entriesNamed(entries, keys);
}

function objectOf(chain: AnySchema): core.ObjectNode {
  return core.baseOf(core.toNode(chain)) as core.ObjectNode;
}

function keysOf(entries: readonly core.Entry[]): core.Entry['key'][] {
  return entries.map(({ key }) => key);
}

/** The object with or without these fields. */
function filtered(chain: AnySchema, chosen: readonly core.Entry[], keep: boolean): never {
  const { entries } = objectOf(chain);
  const part = (kept: boolean): core.Entry[] => entries.filter((entry) => chosen.includes(entry) === kept);
  return rewrap(chain, core.withFields(core.toNode(chain), part(keep), keysOf(part(!keep)))) as never;
}

/** The object with a change to these fields, which with `weaken` also become optional. */
function changed(
  chain: AnySchema,
  chosen: readonly core.Entry[],
  weaken: boolean,
  change = (node: core.Node): core.Node => node,
): never {
  const entries = objectOf(chain).entries.map((entry) => {
    if (!chosen.includes(entry)) return entry;
    const node = change(entry.node);
    return { ...entry, node: weaken ? new core.OptionalNode(node, [undefined]) : node };
  });
  return rewrap(chain, core.withFields(core.toNode(chain), entries, [], weaken ? keysOf(chosen) : [])) as never;
}

/** The object with the fields and checks of another, and with `merging` its way with unknown keys. */
function extended(chain: AnySchema, other: AnySchema, merging?: boolean): never {
  const theirs = core.soleObjectOf(core.toNode(other));
  core.demand(theirs, 'Only the fields of one object can be added: join any other schema with and');
  const { entries: more, unknownKeys } = core.baseOf(theirs) as core.ObjectNode;
  const entries = objectOf(chain).entries.map(
    (entry) => more.find(({ key, name }) => key === entry.key || name === entry.name) ?? entry,
  );
  const all = [...new Set([...entries, ...more])];
  const node = core.withFields(core.toNode(chain), all);
  return new ObjectChain(
    core.stepsOf(theirs).reduce(core.withStep, merging ? core.withKeyPolicy(node, unknownKeys) : node),
    [all, schemasFor(all, chain, other)],
  ) as never;
}

/** A chain for objects. Unknown keys are stripped unless it is `strict` or `loose`. */
export class ObjectChain<S extends Shape, Rest = undefined> extends KeyedChain<
  ObjectOutput<S, Rest>,
  ObjectInput<S, Rest>
> {
  /** Only for the type checker. */
  declare readonly '~withTag'?: ObjectWithTag<S, Rest>;

  constructor(node: core.Node, written: Written) {
    super(node);
    keepParts(this, written);
  }

  /** The schema of each key. */
  get shape(): S {
    return shapeOf(this, objectOf(this)) as S;
  }

  /** Strips unknown keys, as an object does that is neither `strict` nor `loose`. */
  strip(): ObjectChain<S> {
    return rewrap(this, core.withKeyPolicy(core.toNode(this), undefined)) as never;
  }

  /** Reports each unknown key. */
  strict(message?: MessageOption): ObjectChain<S> {
    return rewrap(this, core.withKeyPolicy(core.toNode(this), new core.StrictKeys(message))) as never;
  }

  /** Keeps unknown keys, and validates their values if given a schema. */
  loose<R extends AnySchema = AnySchema>(rest?: R): ObjectChain<S, R> {
    return rewrap(this, core.withKeyPolicy(core.toNode(this), new core.LooseKeys(rest && core.toNode(rest)))) as never;
  }

  // A shape, or `any`, fails this overload by its count of arguments, so the error for a wrong field comes from the next alone.
  /** Adds the keys and checks of an object of any flavour. */
  extend<More>(
    other: More,
    ...none: IfObjectSchema<More>
  ): '~withTag' extends keyof More
    ? ObjectChain<Extended<S, More extends { readonly shape: infer Added extends Shape } ? Added : never>, Rest>
    : ExtendedChain<ObjectOutput<S, Rest>, ObjectInput<S, Rest>, unknown, More>;
  /** Adds keys, or replaces their schemas. */
  extend<More extends ShapeWithGetters<More>>(shape: More): ObjectChain<Extended<S, More>, Rest>;
  extend(more: unknown): unknown {
    return extended(this, '~standard' in Object(more) ? (more as AnySchema) : object(more as Shape));
  }

  /** Adds the other object's keys and checks, and takes its way with unknown keys. */
  merge<More extends Shape, R>(other: ObjectChain<More, R>): ObjectChain<Extended<S, More>, R>;
  /** Adds the keys and checks of an object of any flavour, and takes its way with unknown keys. */
  merge<More>(other: More, ...none: IfObjectSchema<More>): MergedChain<ShapeOutput<S>, ShapeInput<S>, unknown, More>;
  merge(other: unknown): unknown {
    return extended(this, other as AnySchema, true);
  }

  /** Only these keys. */
  pick<const K extends keyof S & string>(keys: readonly K[]): ObjectChain<Pick<S, K>, Rest> {
    return filtered(this, select(this, keys), true);
  }

  /** All but these keys. */
  omit<const K extends keyof S & string>(keys: readonly K[]): ObjectChain<Omit<S, K>, Rest> {
    return filtered(this, select(this, keys), false);
  }

  /** Makes these keys, or all, optional. Their defaults no longer apply. */
  partial<const K extends keyof S & string = keyof S & string>(
    keys?: readonly K[],
  ): ObjectChain<PartialShape<S, K>, Rest> {
    return changed(this, select(this, keys), true);
  }

  /** `partial`, also for the objects inside. It stops at a transform and at another library's schema. */
  deepPartial(): ObjectChain<DeepPartialShape<S>, Rest> {
    return changed(this, objectOf(this).entries, true, core.deepPartial);
  }

  /** Makes these keys, or all, required. Their defaults no longer apply. */
  required<const K extends keyof S & string = keyof S & string>(
    keys?: readonly K[],
  ): ObjectChain<RequiredShape<S, K>, Rest> {
    return changed(this, select(this, keys), false, core.required);
  }

  /** An enum of the keys. */
  keyof(): EnumChain<keyof S & string> {
    return new EnumChain(new core.EnumNode(select(this).map(({ name }) => name)));
  }
}

/** An object with these keys. A getter may name the schema itself: `get children() { return k.array(Tree); }`. */
export function object<S extends ShapeWithGetters<S>>(shape: S, message?: ContainerMessage): ObjectChain<S> {
  const schemas = core.unreadSchemasOf(shape);
  const entries = core.unreadFieldsOf(shape, schemas);
  return new ObjectChain(core.withTypeMessage(new core.ObjectNode(entries), core.OBJECT, message), [entries, schemas]);
}
