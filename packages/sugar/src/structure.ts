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
  WithRest,
} from '@kit/core/internal';
import { Expression } from './expression.js';

/** An object with these keys. Others are stripped. */
export function shape<S extends Shape>(fields: S): Expression<ShapeOutput<S>, ShapeInput<S>> {
  return new Expression(new core.ObjectNode(core.fieldsOf(fields)));
}

/** An object with these keys. Each other key is an issue. */
export function strictShape<S extends Shape>(
  fields: S,
  message?: MessageOption,
): Expression<ShapeOutput<S>, ShapeInput<S>> {
  return new Expression(new core.ObjectNode(core.fieldsOf(fields), new core.StrictKeys(message)));
}

/** An object with these keys. Others are kept, and their values validated if there is a schema for them. */
export function looseShape<S extends Shape, Rest extends AnySchema = AnySchema>(
  fields: S,
  rest?: Rest,
): Expression<WithRest<ShapeOutput<S>, Infer<Rest>>, WithRest<ShapeInput<S>, InferInput<Rest>>> {
  return new Expression(new core.ObjectNode(core.fieldsOf(fields), new core.LooseKeys(rest && core.toNode(rest))));
}

/** An array whose every item fits the schema. */
export function each<S extends AnySchema>(item: S): Expression<Infer<S>[], InferInput<S>[]> {
  return new Expression(new core.ArrayNode(core.toNode(item)));
}

/** An array with a schema for each position. Items at the end may be optional. */
export function tuple<const Items extends readonly AnySchema[]>(
  items: Items,
): Expression<TupleOutput<Items>, TupleInput<Items>> {
  return new Expression(new core.TupleNode(core.toNodes(items)));
}

/** An object with any keys of one schema and values of another. No key is required. */
export function record<K extends AnySchema<string | number>, V extends AnySchema>(
  key: K,
  value: V,
): Expression<RecordOf<Infer<K>, Infer<V>>, RecordOf<InferInput<K>, InferInput<V>>> {
  return new Expression(new core.RecordNode(core.recordKey(core.toNode(key)), core.toNode(value)));
}

/** A schema that is looked up at first use, so that it can refer to itself. */
export function lazy<S extends AnySchema>(getter: () => S): Expression<Infer<S>, InferInput<S>> {
  return new Expression(core.lazyNode(getter));
}
