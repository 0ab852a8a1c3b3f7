import { stepOf, type AnyCheck } from '../checks/define-check.js';
import { isAsync, isThenable, type Callback } from '../engine/callback.js';
import { baseOf, type Entry, type Node } from '../engine/node.js';
import { withRecipe } from '../engine/recipe.js';
import { demand } from '../issues/errors.js';
import { RefineNode } from '../kinds/callbacks/refine.js';
import type { ExactOptionalNode } from '../kinds/wrappers/exact-optional.js';
import { LazyNode } from '../kinds/wrappers/lazy.js';
import { labelled } from '../kinds/wrappers/metadata.js';
import { toNode } from '../schema/handle.js';
import type { Shape } from '../schema/shape-inference.js';
import type { AnySchema } from '../schema/standard.js';
import { isObject } from '../values/properties.js';

/** The nodes of a list of schemas. */
export function toNodes(schemas: readonly AnySchema[]): Node[] {
  demand(Array.isArray(schemas), 'Expected a list of schemas');
  return Array.from(schemas, (schema: AnySchema) => toNode(schema));
}

/** The node of a schema, or of a check from `defineCheck`, for a place after `and`. */
export function toLink(item: AnySchema | AnyCheck): Node {
  return stepOf(item) ?? toNode(item as AnySchema);
}

/** The node of a condition, which is a schema or a function that returns whether it holds. */
export function toCondition(condition: AnySchema | Callback): Node {
  if (typeof condition !== 'function' || '~standard' in condition) return toNode(condition as AnySchema);
  return new RefineNode(truthOf(condition), undefined, isAsync(condition));
}

/** A function's verdict as a boolean. */
export function truthOf(condition: Callback): Callback {
  const holds: Callback = (value, context) => {
    const verdict = condition(value, context);
    if (typeof verdict === 'boolean') return verdict;
    return isThenable(verdict) ? verdict.then(Boolean) : Boolean(verdict);
  };
  return withRecipe(holds, { truthOf }, condition);
}

/** The keys of a shape, in order. A symbol is one if it holds a schema or a getter. */
export function keysOfShape(shape: Shape): (string | symbol)[] {
  demand(isObject(shape) && !('~standard' in shape), 'Expected an object whose values are schemas');
  const symbols = Object.getOwnPropertySymbols(shape).filter((key) => {
    const property = Object.getOwnPropertyDescriptor(shape, key)!;
    return property.enumerable && ('get' in property || '~standard' in Object(property.value));
  });
  return symbols.length ? [...Object.keys(shape), ...symbols] : Object.keys(shape);
}

/** The node of the schema of one key, or of one item of a tuple. */
export function fieldNode(schema: AnySchema, key: string | symbol | number): Node {
  const node = toNode(schema, key);
  /** A bare type has no wrapper to look under, which saves a tenth of the time to build a small object. @shortcut */
  {
    if (node.kind === 'type') return node;
  }
  return labelled((baseOf(node) as Node & Partial<ExactOptionalNode>).atKey?.(key, node) ?? node);
}

/** The nodes of the items of a tuple. */
export function itemNodes(schemas: readonly AnySchema[]): Node[] {
  return toNodes(schemas).map((_, index) => fieldNode(schemas[index]!, index));
}

/** The fields that a shape declares. */
export function fieldsOf(shape: Shape): Entry[] {
  return keysOfShape(shape).map((key) => ({ key, name: key, node: fieldNode(shape[key as string]!, key) }));
}

/** The node of a schema that a function gives at first use. */
export function lazyNode(getter: () => AnySchema): Node {
  demand(typeof getter === 'function', 'lazy takes a function that returns a schema');
  return new LazyNode(() => toNode(getter()));
}
