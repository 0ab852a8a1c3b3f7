import * as core from '@kit/core/internal';
import type { AnySchema, ContainerMessage, Infer, InferInput } from '@kit/core/internal';
import { ListChain } from './chain.js';

/** What each iterator gave. It can be read only once, and a union's next branch must not find it empty. */
const drained = /* @__PURE__ */ new WeakMap<object, unknown[]>();

function itemsOf(source: Iterable<unknown>): unknown {
  // The array that follows copies an array, and refuses a string.
  if (typeof source === 'string' || Array.isArray(source)) return source;
  if (typeof (source as Partial<Iterator<unknown>>).next !== 'function') return [...source];
  if (!drained.has(source)) drained.set(source, [...source]);
  return drained.get(source);
}

/** Any iterable but a string, such as a `Set` or a generator, as an array. It is read to its end, so it must have one. */
export function iterable<S extends AnySchema>(
  item: S,
  message?: ContainerMessage,
): ListChain<Infer<S>[], Iterable<InferInput<S>> & object> {
  return new ListChain(
    core.codec(
      new core.TypeNode(core.ITERABLE, typeof message === 'number' ? undefined : message),
      core.withTypeMessage(new core.ArrayNode(core.toNode(item)), core.ARRAY, message),
      { decode: itemsOf, encode: (items) => items },
    ),
  );
}
