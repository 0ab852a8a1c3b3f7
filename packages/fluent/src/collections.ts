import * as core from '@kit/core/internal';
import type {
  AnySchema,
  ContainerMessage,
  Infer,
  InferInput,
  MessageOption,
  RecordOf,
  TupleInput,
  TupleOutput,
} from '@kit/core/internal';
import { Chain, checked } from './chain.js';

/** A chain for tuples. */
export class TupleChain<Items extends readonly AnySchema[]> extends Chain<TupleOutput<Items>, TupleInput<Items>> {
  /** Takes any number of further items of this schema. */
  rest<S extends AnySchema>(
    schema: S,
  ): Chain<[...TupleOutput<Items>, ...Infer<S>[]], [...TupleInput<Items>, ...InferInput<S>[]]> {
    const node = core.toNode(this);
    return new Chain(
      core.withBase(node, new core.TupleNode((core.baseOf(node) as core.TupleNode).items, core.toNode(schema))),
    );
  }
}

/** A chain for objects whose keys can be counted. */
export class KeyedChain<Output, Input> extends Chain<Output, Input> {
  /** At least this many keys in the output. */
  minKeys(count: number, message?: MessageOption): this {
    return checked(this, core.minKeys(count, message));
  }

  /** At most this many keys in the output. */
  maxKeys(count: number, message?: MessageOption): this {
    return checked(this, core.maxKeys(count, message));
  }
}

/** A chain for sets and maps. */
export class SizedChain<Output, Input> extends Chain<Output, Input> {
  /** At least this many entries. */
  min(count: number, message?: MessageOption): this {
    return checked(this, core.minSize(count, message));
  }

  /** At most this many entries. */
  max(count: number, message?: MessageOption): this {
    return checked(this, core.maxSize(count, message));
  }
}

/** A list with a schema for each position. Items at the end may be optional. */
export function tuple<const Items extends readonly AnySchema[]>(
  items: Items,
  message?: ContainerMessage,
): TupleChain<Items> {
  return new TupleChain(core.withTypeMessage(new core.TupleNode(core.itemNodes(items)), core.ARRAY, message));
}

/** An object with any keys of one schema and values of another. No key is required. */
export function record<K extends AnySchema<string | number>, V extends AnySchema>(
  key: K,
  value: V,
  message?: MessageOption,
): KeyedChain<RecordOf<Infer<K>, Infer<V>>, RecordOf<InferInput<K>, InferInput<V>>> {
  return new KeyedChain(
    core.withTypeMessage(
      new core.RecordNode(core.recordKey(core.toNode(key)), core.toNode(value)),
      core.DICTIONARY,
      message,
    ),
  );
}

/** A `Map`. */
export function map<K extends AnySchema, V extends AnySchema>(
  key: K,
  value: V,
  message?: MessageOption,
): SizedChain<Map<Infer<K>, Infer<V>>, Map<InferInput<K>, InferInput<V>>> {
  return new SizedChain(
    core.withTypeMessage(new core.MapNode(core.toNode(key), core.toNode(value)), core.MAP, message),
  );
}

/** A `Set`. */
export function set<S extends AnySchema>(
  item: S,
  message?: ContainerMessage,
): SizedChain<Set<Infer<S>>, Set<InferInput<S>>> {
  return new SizedChain(core.withTypeMessage(new core.SetNode(core.toNode(item)), core.SET, message));
}
