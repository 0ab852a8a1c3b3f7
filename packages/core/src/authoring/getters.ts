import type { Entry, Node } from '../engine/node.js';
import { LazyNode } from '../kinds/wrappers/lazy.js';
import { Handle } from '../schema/handle.js';
import type { Shape } from '../schema/shape-inference.js';
import type { AnySchema } from '../schema/standard.js';
import { fieldNode, keysOfShape } from './arguments.js';

/** A field that is written as a getter, and so may name a schema that does not exist yet. It is read once, at first use. */
export class GetterField extends Handle {
  /** The schema that the getter gives. */
  readonly '~read': () => AnySchema;

  constructor(shape: Shape, key: string | symbol) {
    let schema: AnySchema | undefined;
    const read = (): AnySchema => (schema ??= shape[key as string]!);
    const node: Node = new LazyNode(() => fieldNode(node.endless ? shape[key as string]! : read(), key));
    super(node);
    this['~read'] = read;
  }
}

/** The schemas of a shape, in order, without calling its getters. */
export function unreadSchemasOf(shape: Shape): AnySchema[] {
  return keysOfShape(shape).map((key) => {
    const property = Object.getOwnPropertyDescriptor(shape, key)!;
    return property.get ? new GetterField(shape, key) : (property.value as AnySchema);
  });
}

/** The fields of a shape whose getters may recur. `schemas` stand in for its values. */
export function unreadFieldsOf(shape: Shape, schemas = unreadSchemasOf(shape)): Entry[] {
  // The count shows that there is no symbol among the keys, and a second look for one would cost a tenth of the time.
  const names = Object.keys(shape);
  return (names.length === schemas.length ? names : keysOfShape(shape)).map((key, index) => ({
    key,
    name: key,
    node: fieldNode(schemas[index]!, key),
  }));
}
