import * as core from '@kit/core/internal';
import type { AnySchema, ContainerMessage, MessageOption, Shape, ShapeWithGetters } from '@kit/core/internal';
import { Chain, keepParts, partsOf, rewrap } from './chain.js';
import { KeyedChain } from './collections.js';
import type {
  DeepPartialShape,
  Extended,
  ObjectInput,
  ObjectOutput,
  PartialShape,
  RequiredShape,
} from './object-types.js';
import { EnumChain } from './values.js';

type Key = string | symbol;
type Entry = [key: Key, schema: AnySchema];

const shapes = /* @__PURE__ */ new WeakMap<object, Shape>();

/** A chain keeps the list of its fields' schemas, which is several times quicker to copy than the shape itself. */
function entriesOf(chain: AnySchema): Entry[] {
  const schemas = partsOf(chain) as readonly AnySchema[];
  return (core.baseOf(core.toNode(chain)) as core.ObjectNode).entries.map(({ key }, index) => [key, schemas[index]!]);
}

/** The entries as a frozen shape, in which a getter is still a getter. */
function shapeOf(entries: readonly Entry[]): Shape {
  const shape = {};
  for (const [key, value] of entries) {
    const get = (value as Partial<core.GetterField>)['~read'];
    Object.defineProperty(shape, key, get ? { get, enumerable: true } : { value, enumerable: true });
  }
  return Object.freeze(shape);
}

/** The named keys, or all of them. A key that the object lacks is a mistake. */
function select(chain: AnySchema, keys?: readonly string[]): readonly Key[] {
  const shape = Object.fromEntries(entriesOf(chain));
  const listed: boolean = keys === undefined || Array.isArray(keys);
  core.demand(listed, 'Expected a list of keys');
  for (const key of keys ?? []) core.demand(Object.hasOwn(shape, key), `The object has no key ${JSON.stringify(key)}`);
  return keys ?? Object.keys(shape);
}

/** All the keys, symbols included. */
function allKeys(chain: AnySchema): Key[] {
  return entriesOf(chain).map(([key]) => key);
}

function derive(chain: AnySchema, entries: readonly Entry[], weakened?: readonly Key[]): never {
  const shape = Object.fromEntries(entries) as Shape;
  const removed = allKeys(chain).filter((key) => !Object.hasOwn(shape, key));
  return new ObjectChain(
    core.withFields(core.toNode(chain), core.fieldsOf(shape), removed, weakened),
    core.unreadSchemasOf(shape),
  ) as never;
}

function changeFields(chain: AnySchema, keys: readonly Key[], change: (node: core.Node) => core.Node): Entry[] {
  return entriesOf(chain).map(([key, schema]) => [
    key,
    keys.includes(key) ? new Chain(change(core.toNode(schema))) : schema,
  ]);
}

/** A chain for objects. Unknown keys are stripped unless it is `strict` or `loose`. */
export class ObjectChain<S extends Shape, Rest = undefined> extends KeyedChain<
  ObjectOutput<S, Rest>,
  ObjectInput<S, Rest>
> {
  constructor(node: core.Node, schemas: readonly AnySchema[]) {
    super(node);
    keepParts(this, schemas);
  }

  /** The schema of each key. */
  get shape(): S {
    const parts = partsOf(this) as object;
    if (!shapes.has(parts)) shapes.set(parts, shapeOf(entriesOf(this)));
    return shapes.get(parts) as S;
  }

  /** Strips unknown keys, as an object does that is neither `strict` nor `loose`. */
  strip(): ObjectChain<S> {
    return rewrap(this, core.withUnknownKeys(core.toNode(this), undefined)) as never;
  }

  /** Reports each unknown key. */
  strict(message?: MessageOption): ObjectChain<S> {
    return rewrap(this, core.withUnknownKeys(core.toNode(this), new core.StrictKeys(message))) as never;
  }

  /** Keeps unknown keys, and validates their values if given a schema. */
  loose<R extends AnySchema = AnySchema>(rest?: R): ObjectChain<S, R> {
    return rewrap(
      this,
      core.withUnknownKeys(core.toNode(this), new core.LooseKeys(rest && core.toNode(rest))),
    ) as never;
  }

  /** Adds keys, or replaces their schemas. */
  extend<More extends ShapeWithGetters<More>>(shape: More): ObjectChain<Extended<S, More>, Rest> {
    const schemas = core.unreadSchemasOf(shape);
    return derive(this, [
      ...entriesOf(this),
      ...core.keysOfShape(shape).map((key, index): Entry => [key, schemas[index]!]),
    ]);
  }

  /** Adds the other object's keys and checks, and takes its way with unknown keys. */
  merge<More extends Shape, R>(other: ObjectChain<More, R>): ObjectChain<Extended<S, More>, R> {
    const theirs = core.toNode(other);
    const base = core.baseOf(theirs) as core.ObjectNode;
    core.demand(
      base.kind === ('object' as string) && partsOf(other),
      'merge takes a fluent object: join other schemas with and',
    );
    const extended = derive(this, [...entriesOf(this), ...entriesOf(other)]) as Chain;
    return rewrap(
      extended,
      core.stepsOf(theirs).reduce(core.withStep, core.withUnknownKeys(core.toNode(extended), base.unknownKeys)),
    ) as never;
  }

  /** Only these keys. */
  pick<const K extends keyof S & string>(keys: readonly K[]): ObjectChain<Pick<S, K>, Rest> {
    const kept = select(this, keys);
    return derive(
      this,
      entriesOf(this).filter(([key]) => kept.includes(key)),
    );
  }

  /** All but these keys. */
  omit<const K extends keyof S & string>(keys: readonly K[]): ObjectChain<Omit<S, K>, Rest> {
    const dropped = select(this, keys);
    return derive(
      this,
      entriesOf(this).filter(([key]) => !dropped.includes(key)),
    );
  }

  /** Makes these keys, or all, optional. Their defaults no longer apply. */
  partial<const K extends keyof S & string = keyof S & string>(
    keys?: readonly K[],
  ): ObjectChain<PartialShape<S, K>, Rest> {
    const chosen = select(this, keys);
    return derive(
      this,
      changeFields(this, chosen, (node) => new core.OptionalNode(node, [undefined])),
      chosen,
    );
  }

  /** `partial`, also for the objects inside. It stops at a transform and at another library's schema. */
  deepPartial(): ObjectChain<DeepPartialShape<S>, Rest> {
    const all = allKeys(this);
    return derive(
      this,
      changeFields(this, all, (node) => new core.OptionalNode(core.deepPartial(node), [undefined])),
      all,
    );
  }

  /** Makes these keys, or all, required. Their defaults no longer apply. */
  required<const K extends keyof S & string = keyof S & string>(
    keys?: readonly K[],
  ): ObjectChain<RequiredShape<S, K>, Rest> {
    return derive(this, changeFields(this, select(this, keys), core.required));
  }

  /** An enum of the keys. */
  keyof(): EnumChain<keyof S & string> {
    return new EnumChain(new core.EnumNode(select(this)));
  }
}

/** An object with these keys. A getter may name the schema itself: `get children() { return k.array(Tree); }`. */
export function object<S extends ShapeWithGetters<S>>(shape: S, message?: ContainerMessage): ObjectChain<S> {
  const schemas = core.unreadSchemasOf(shape);
  return new ObjectChain(
    core.withTypeMessage(new core.ObjectNode(core.fieldsOf(shape, schemas)), core.OBJECT, message),
    schemas,
  );
}
