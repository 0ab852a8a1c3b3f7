import type { Field } from '../engine/node.js';
import { LazyNode } from '../kinds/wrappers/lazy.js';
import { Handle } from '../schema/handle.js';
import type { Shape } from '../schema/shape-inference.js';
import type { AnySchema } from '../schema/standard.js';
import { demandShape, fieldNode, fieldsOf } from './arguments.js';

/** A field that is written as a getter, and so may name a schema that does not exist yet. It is read once, at first use. */
export class GetterField extends Handle {
  /** The schema that the getter gives. */
  readonly '~read': () => AnySchema;

  constructor(shape: Shape, key: string) {
    let schema: AnySchema | undefined;
    const read = (): AnySchema => (schema ??= shape[key]!);
    super(new LazyNode(() => fieldNode(read(), key)));
    this['~read'] = read;
  }
}

/** The schemas of a shape, in order, without calling its getters. */
export function unreadSchemasOf(shape: Shape): AnySchema[] {
  demandShape(shape);
  return Object.keys(shape).map((key) => {
    const property = Object.getOwnPropertyDescriptor(shape, key)!;
    return property.get ? new GetterField(shape, key) : (property.value as AnySchema);
  });
}

/** The fields of a shape whose getters may recur. */
export function unreadFieldsOf(shape: Shape): Field[] {
  return fieldsOf(shape, unreadSchemasOf(shape));
}
