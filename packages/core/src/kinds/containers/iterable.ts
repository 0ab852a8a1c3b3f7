import type { Callback } from '../../engine/callback.js';
import type { Node } from '../../engine/node.js';
import { withRecipe } from '../../engine/recipe.js';
import { codec } from '../callbacks/codec.js';
import { ARRAY, ITERABLE } from '../leaves/shallow-types.js';
import { TypeNode } from '../leaves/type.js';
import { withTypeMessage, type ContainerMessage } from '../wrappers/type-message.js';
import { ArrayNode } from './array.js';

/** What each iterator gave. It can be read only once, and a union's next branch must not find it empty. */
const drained = /* @__PURE__ */ new WeakMap<object, unknown[]>();

function listed(source: Iterable<unknown>): unknown {
  // The array that follows copies an array, and refuses a string.
  if (typeof source === 'string' || Array.isArray(source)) return source;
  if (typeof (source as Partial<Iterator<unknown>>).next !== 'function') return [...source];
  if (!drained.has(source)) drained.set(source, [...source]);
  return drained.get(source);
}

/** `listed`, as a function that a compiled module can make again. */
export function itemsIn(): Callback {
  return withRecipe((source: Iterable<unknown>) => listed(source), { itemsIn });
}

/** Any iterable but a string, as an array of these items. */
export function iterableOf(item: Node, message?: ContainerMessage): Node {
  return codec(
    new TypeNode(ITERABLE, typeof message === 'number' ? undefined : message),
    withTypeMessage(new ArrayNode(item), ARRAY, message),
    { decode: itemsIn(), encode: (items) => items },
  );
}
