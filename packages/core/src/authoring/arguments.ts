import { stepOf, type AnyCheck } from '../checks/define-check.js';
import { isAsync, isThenable, type Callback } from '../engine/callback.js';
import { asKind } from '../engine/kind.js';
import { baseOf, type Entry, type Node } from '../engine/node.js';
import { withRecipe } from '../engine/recipe.js';
import { demand } from '../issues/errors.js';
import { RefineNode } from '../kinds/callbacks/refine.js';
import type { ExactOptionalNode } from '../kinds/wrappers/exact-optional.js';
import { LazyNode } from '../kinds/wrappers/lazy.js';
import { toNode } from '../schema/handle.js';
import type { Shape } from '../schema/shape-inference.js';
import type { AnySchema } from '../schema/standard.js';
import { isObject, ownKeys } from '../values/properties.js';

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

/** Refuses a schema, or anything else, where a shape belongs. */
export function demandShape(shape: Shape): void {
  demand(isObject(shape) && !('~standard' in shape), 'Expected an object whose values are schemas');
}

/** The keys of a shape, in order. A symbol is one if it holds a schema or a getter. */
export function keysOfShape(shape: Shape): (string | symbol)[] {
  demandShape(shape);
  const declares = (key: string | symbol): boolean => {
    const property = typeof key === 'symbol' && Object.getOwnPropertyDescriptor(shape, key)!;
    return !property || 'get' in property || '~standard' in Object(property.value);
  };
  const keys = ownKeys(shape);
  return typeof keys.at(-1) === 'symbol' ? keys.filter(declares) : keys;
}

/** The node of the schema of one key, or of one item of a tuple. */
export function fieldNode(schema: AnySchema, key: string | symbol | number): Node {
  const node = toNode(schema, key);
  return asKind<ExactOptionalNode>(baseOf(node), 'exactOptional')?.atKey(key, node) ?? node;
}

/** The nodes of the items of a tuple. */
export function itemNodes(schemas: readonly AnySchema[]): Node[] {
  return toNodes(schemas).map((_, index) => fieldNode(schemas[index]!, index));
}

/** The fields that a shape declares. `schemas` stand in for its values. */
export function fieldsOf(shape: Shape, schemas?: readonly AnySchema[]): Entry[] {
  // The count shows that there is no symbol among the keys, and a second look for one would cost a tenth of the time.
  const names = schemas && Object.keys(shape);
  return (names && names.length === schemas.length ? names : keysOfShape(shape)).map((key, index) => ({
    key,
    name: key,
    node: fieldNode(schemas ? schemas[index]! : shape[key as string]!, key),
  }));
}

/** The node of a schema that a function gives at first use. */
export function lazyNode(getter: () => AnySchema): Node {
  demand(typeof getter === 'function', 'lazy takes a function that returns a schema');
  return new LazyNode(() => toNode(getter()));
}
