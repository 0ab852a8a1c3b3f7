import * as core from '@kit/core/internal';
import type { AnySchema, ContainerMessage, Infer, InferInput } from '@kit/core/internal';
import { ListChain } from './chain.js';

/** Any iterable but a string, such as a `Set` or a generator, as an array. It is read to its end, so it must have one. */
export function iterable<S extends AnySchema>(
  item: S,
  message?: ContainerMessage,
): ListChain<Infer<S>[], Iterable<InferInput<S>> & object> {
  return new ListChain(core.iterableOf(core.toNode(item), message));
}
