import * as core from '@kit/core/internal';
import type { AnySchema, Infer, InferInput, MessageOption, RenamesOfAll, Shape } from '@kit/core/internal';
import { Chain, rewrap } from './chain.js';
import type { UnionChain } from './union-types.js';

type Names = readonly string[];

/** The methods of `UnionEdits`, for a node of any kind. */
export class EditableChain extends Chain {
  pick(keys: Names): never {
    return rewrap(this, core.pickKeys(core.toNode(this), keys)) as never;
  }

  omit(keys: Names): never {
    return rewrap(this, core.omitKeys(core.toNode(this), keys)) as never;
  }

  partial(keys?: Names): never {
    return rewrap(this, core.partialKeys(core.toNode(this), keys)) as never;
  }

  deepPartial(): never {
    return rewrap(this, core.deepPartialKeys(core.toNode(this))) as never;
  }

  required(keys?: Names): never {
    return rewrap(this, core.requiredKeys(core.toNode(this), keys)) as never;
  }

  extend(more: AnySchema | Shape): never {
    return rewrap(this, core.extendKeys(core.toNode(this), core.addedNode(more))) as never;
  }
}

/** Any of these: the first match wins. Objects with a literal-valued key dispatch on it in constant time. */
export function union<const T extends readonly AnySchema[]>(
  branches: T,
  message?: MessageOption,
): UnionChain<Infer<T[number]>, InferInput<T[number]>, RenamesOfAll<T[number]>> {
  return new EditableChain(new core.UnionNode(core.toNodes(branches), { message })) as never;
}

/** A union that drops no declared key: the output of the first match gets the keys that later matches keep. */
export function anyOf<const T extends readonly AnySchema[]>(
  branches: T,
  message?: MessageOption,
): UnionChain<Infer<T[number]>, InferInput<T[number]>, RenamesOfAll<T[number]>> {
  return new EditableChain(core.anyOf(core.toNodes(branches), message)) as never;
}

/** Exactly one of these. */
export function oneOf<const T extends readonly AnySchema[]>(
  branches: T,
  message?: MessageOption,
): UnionChain<Infer<T[number]>, InferInput<T[number]>, RenamesOfAll<T[number]>> {
  return new EditableChain(new core.UnionNode(core.toNodes(branches), { exclusive: true, message })) as never;
}
