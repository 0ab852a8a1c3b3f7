import { rewriter } from '../../engine/traverse.js';
import { demand } from '../../issues/errors.js';
import { ObjectNode, type UnknownKeys } from '../../kinds/containers/object.js';
import { LooseKeys, StrictKeys } from '../../kinds/containers/unknown-keys.js';
import { both } from '../../kinds/logic/and/and.js';
import { widen } from '../../kinds/logic/and/widen.js';
import { withFittestBranches } from '../../kinds/logic/union/fittest.js';
import { DeferredNode } from '../../kinds/wrappers/deferred.js';
import type { Renaming } from '../../schema/edit-inference.js';
import { Handle, toNode } from '../../schema/handle.js';
import type { Schema } from '../../schema/schema.js';
import type { AnySchema, Infer, InferInput } from '../../schema/standard.js';
import { known } from '../known.js';
import { refusalOf } from './objects.js';

function keysFor(policy: KeyPolicy, own: UnknownKeys | undefined): UnknownKeys | undefined {
  if (own?.policy === policy) return own;
  return policy === 'strict' ? new StrictKeys() : policy === 'loose' ? new LooseKeys() : undefined;
}

/** What an object does with a key that it does not declare. */
export type KeyPolicy = 'strict' | 'loose' | 'strip';

/** The same schema, in which every object, at any depth, reports, keeps or strips its unknown keys. */
export function withUnknownKeys<S extends AnySchema>(
  schema: S,
  policy: KeyPolicy,
): Schema<Infer<S>, InferInput<S>> & Renaming<S> {
  demand(['strict', 'loose', 'strip'].includes(policy), "The policy is 'strict', 'loose' or 'strip'");
  const root = toNode(schema);
  demand(root.kind !== 'foreign' && root.kind !== 'imported', refusalOf(root));
  const changed = rewriter((given, change) => {
    const node = known(given);
    if (node.passive) return node;
    if (node.kind === 'and') return both(change(node.operands[0]), change(node.operands[1]));
    if (node.kind === 'coerce') return node.withOriginal(change(node.original));
    if (node.kind === 'deferred') return new DeferredNode(() => change(node.inner));
    // Where the outputs of branches merge, a key of one is not unknown to another.
    if (node.kind === 'union' && node.options.merging && policy === 'strict')
      return new DeferredNode(() => node.map((branch) => widen(change(branch), node)));
    // A guard or a condition looks at some keys only.
    if (node.branches) return node.map((child) => (node.branches!.includes(child) ? change(child) : child));
    if (node.kind !== 'object') return node.map(change);
    const { entries, unknownKeys, alsoKnown } = node.map(change);
    return new ObjectNode(entries, keysFor(policy, unknownKeys), alsoKnown);
  })(root);
  // Strictness may have been what told two branches apart.
  return new Handle(policy === 'strip' ? new DeferredNode(() => withFittestBranches(changed)) : changed);
}
