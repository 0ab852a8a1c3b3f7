import * as core from '@kit/core/internal';
import type {
  AnySchema,
  ContainerMessage,
  Infer,
  InferInput,
  MessageOption,
  RecordOf,
  ShapeInput,
  ShapeOutput,
  ShapeWithGetters,
  TupleInput,
  TupleOutput,
  WithRest,
} from '@kit/core/internal';
import { Expression } from './expression.js';

function container(node: core.Node, type: core.TypeDefinition, message: ContainerMessage | undefined): never {
  return new Expression(core.withTypeMessage(node, type, message)) as never;
}

/** An object with these keys. Others are stripped. A getter may name the schema itself. */
export function shape<S extends ShapeWithGetters<S>>(
  fields: S,
  message?: ContainerMessage,
): Expression<ShapeOutput<S>, ShapeInput<S>> {
  return container(new core.ObjectNode(core.unreadFieldsOf(fields)), core.OBJECT, message);
}

/** An object with these keys. Each other key is an issue, with `message`. `typeMessage` is for a value that is no object. */
export function strictShape<S extends ShapeWithGetters<S>>(
  fields: S,
  message?: MessageOption,
  typeMessage?: MessageOption,
): Expression<ShapeOutput<S>, ShapeInput<S>> {
  return container(
    new core.ObjectNode(core.unreadFieldsOf(fields), new core.StrictKeys(message)),
    core.OBJECT,
    typeMessage,
  );
}

/** An object with these keys. Others are kept, and their values validated if there is a schema for them. */
export function looseShape<S extends ShapeWithGetters<S>, Rest extends AnySchema = AnySchema>(
  fields: S,
  rest?: Rest,
  message?: MessageOption,
): Expression<WithRest<ShapeOutput<S>, Infer<Rest>>, WithRest<ShapeInput<S>, InferInput<Rest>>> {
  return container(
    new core.ObjectNode(core.unreadFieldsOf(fields), new core.LooseKeys(rest && core.toNode(rest))),
    core.OBJECT,
    message,
  );
}

/** An array whose every item fits the schema. */
export function each<S extends AnySchema>(
  item: S,
  message?: ContainerMessage,
): Expression<Infer<S>[], InferInput<S>[]> {
  return container(new core.ArrayNode(core.toNode(item)), core.ARRAY, message);
}

/** An array with a schema for each position. Items at the end may be optional. */
export function tuple<const Items extends readonly AnySchema[]>(
  items: Items,
  message?: ContainerMessage,
): Expression<TupleOutput<Items>, TupleInput<Items>> {
  return container(new core.TupleNode(core.itemNodes(items)), core.ARRAY, message);
}

/** An array with a schema for each of its first positions, and one for any number of further items. */
export function looseTuple<const Items extends readonly AnySchema[], Rest extends AnySchema>(
  items: Items,
  rest: Rest,
  message?: MessageOption,
): Expression<[...TupleOutput<Items>, ...Infer<Rest>[]], [...TupleInput<Items>, ...InferInput<Rest>[]]> {
  return container(new core.TupleNode(core.itemNodes(items), core.toNode(rest)), core.ARRAY, message);
}

/** Any finite iterable but a string, as an array whose every item fits the schema. */
export function itemsOf<S extends AnySchema>(
  item: S,
  message?: ContainerMessage,
): Expression<Infer<S>[], Iterable<InferInput<S>> & object> {
  return new Expression(core.iterableOf(core.toNode(item), message));
}

/** A `Set` whose every item fits the schema. */
export function setOf<S extends AnySchema>(
  item: S,
  message?: ContainerMessage,
): Expression<Set<Infer<S>>, Set<InferInput<S>>> {
  return container(new core.SetNode(core.toNode(item)), core.SET, message);
}

/** A `Map` with keys of one schema and values of another. */
export function mapOf<K extends AnySchema, V extends AnySchema>(
  key: K,
  value: V,
  message?: MessageOption,
): Expression<Map<Infer<K>, Infer<V>>, Map<InferInput<K>, InferInput<V>>> {
  return container(new core.MapNode(core.toNode(key), core.toNode(value)), core.MAP, message);
}

/** An object with any keys of one schema and values of another. No key is required. */
export function record<K extends AnySchema<string | number>, V extends AnySchema>(
  key: K,
  value: V,
  message?: MessageOption,
): Expression<RecordOf<Infer<K>, Infer<V>>, RecordOf<InferInput<K>, InferInput<V>>> {
  return container(new core.RecordNode(core.recordKey(core.toNode(key)), core.toNode(value)), core.DICTIONARY, message);
}

/** A schema that is looked up at first use, so that it can refer to itself. */
export function lazy<S extends AnySchema>(getter: () => S): Expression<Infer<S>, InferInput<S>> & core.Renaming<S> {
  return new Expression(core.lazyNode(getter));
}
