import * as core from '@kit/core/internal';
import type {
  AnySchema,
  Infer,
  InferInput,
  MessageOption,
  RecordOf,
  Shape,
  ShapeInput,
  ShapeOutput,
  TupleInput,
  TupleOutput,
} from '@kit/core/internal';
import type { RuleList } from './fitting.js';
import type { Ruled, Rules } from './inference.js';
import { schema } from './kinds.js';
import { keyedSubject, listSubject, sizedSubject } from './subject.js';

/** An array of values of one schema. */
export function list<S extends AnySchema, const R extends Rules = []>(
  item: S,
  rules?: RuleList<R, Infer<S>[]>,
  message?: MessageOption,
): Ruled<Infer<S>[], InferInput<S>[], R> {
  return schema(core.withTypeMessage(new core.ArrayNode(core.toNode(item)), core.ARRAY, message), listSubject(), rules);
}

/** An object with these keys. Others are stripped, unless a rule is `strict` or `loose`. */
export function object<S extends Shape, const R extends Rules = []>(
  shape: S,
  rules?: RuleList<R, ShapeOutput<S>>,
  message?: MessageOption,
): Ruled<ShapeOutput<S>, ShapeInput<S>, R> {
  return schema(
    core.withTypeMessage(new core.ObjectNode(core.fieldsOf(shape)), core.OBJECT, message),
    keyedSubject(),
    rules,
  );
}

/** An object with any keys of one schema and values of another. No key is required. */
export function record<K extends AnySchema<string | number>, V extends AnySchema, const R extends Rules = []>(
  key: K,
  value: V,
  rules?: RuleList<R, RecordOf<Infer<K>, Infer<V>>>,
  message?: MessageOption,
): Ruled<RecordOf<Infer<K>, Infer<V>>, RecordOf<InferInput<K>, InferInput<V>>, R> {
  return schema(
    core.withTypeMessage(
      new core.RecordNode(core.recordKey(core.toNode(key)), core.toNode(value)),
      core.DICTIONARY,
      message,
    ),
    keyedSubject(),
    rules,
  );
}

/** An array with a schema for each position. Items at the end may be optional. */
export function tuple<const Items extends readonly AnySchema[], const R extends Rules = []>(
  items: Items,
  rules?: RuleList<R, TupleOutput<Items>>,
  message?: MessageOption,
): Ruled<TupleOutput<Items>, TupleInput<Items>, R> {
  return schema(
    core.withTypeMessage(new core.TupleNode(core.itemNodes(items)), core.ARRAY, message),
    listSubject(),
    rules,
  );
}

/** An array with a schema for each of its first positions, and one for any number of further items. */
export function looseTuple<
  const Items extends readonly AnySchema[],
  Rest extends AnySchema,
  const R extends Rules = [],
>(
  items: Items,
  rest: Rest,
  rules?: RuleList<R, [...TupleOutput<Items>, ...Infer<Rest>[]]>,
  message?: MessageOption,
): Ruled<[...TupleOutput<Items>, ...Infer<Rest>[]], [...TupleInput<Items>, ...InferInput<Rest>[]], R> {
  return schema(
    core.withTypeMessage(new core.TupleNode(core.itemNodes(items), core.toNode(rest)), core.ARRAY, message),
    listSubject(),
    rules,
  );
}

/** Any finite iterable but a string, as a list. */
export function iterable<S extends AnySchema, const R extends Rules = []>(
  item: S,
  rules?: RuleList<R, Infer<S>[]>,
  message?: MessageOption,
): Ruled<Infer<S>[], Iterable<InferInput<S>> & object, R> {
  return schema(core.iterableOf(core.toNode(item), message), listSubject(), rules);
}

/** A `Set` of values of one schema. */
export function set<S extends AnySchema, const R extends Rules = []>(
  item: S,
  rules?: RuleList<R, Set<Infer<S>>>,
  message?: MessageOption,
): Ruled<Set<Infer<S>>, Set<InferInput<S>>, R> {
  return schema(core.withTypeMessage(new core.SetNode(core.toNode(item)), core.SET, message), sizedSubject(), rules);
}

/** A `Map` with keys of one schema and values of another. */
export function map<K extends AnySchema, V extends AnySchema, const R extends Rules = []>(
  key: K,
  value: V,
  rules?: RuleList<R, Map<Infer<K>, Infer<V>>>,
  message?: MessageOption,
): Ruled<Map<Infer<K>, Infer<V>>, Map<InferInput<K>, InferInput<V>>, R> {
  return schema(
    core.withTypeMessage(new core.MapNode(core.toNode(key), core.toNode(value)), core.MAP, message),
    sizedSubject(),
    rules,
  );
}
