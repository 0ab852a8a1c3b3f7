import * as core from '@kit/core/internal';
import type { AnySchema, Context, Eventually, Infer, InferInput, MessageOption } from '@kit/core/internal';
import { spell, type CheckRule, type LooseRule } from './list-item.js';

function unknownKeys(policy: core.UnknownKeys): never {
  return spell({
    base(node) {
      core.demand(core.baseOf(node).kind === 'object', `The ${policy.policy} rule applies only to an object`);
      return core.withKeyPolicy(node, policy);
    },
  });
}

/** Reports each unknown key. */
export function strict(message?: MessageOption): CheckRule<object> {
  return unknownKeys(new core.StrictKeys(message));
}

/** Keeps unknown keys, and validates their values if given a schema. */
export function loose<S extends AnySchema = AnySchema>(rest?: S): LooseRule<Infer<S>, InferInput<S>> {
  return unknownKeys(new core.LooseKeys(rest && core.toNode(rest)));
}

/** These keys are neither absent nor `undefined`, whether or not the object declares them. */
export function hasKeys(keys: readonly string[], message?: MessageOption): CheckRule<object> {
  const listed: boolean = Array.isArray(keys);
  core.demand(listed, 'Expected a list of keys');
  const checks = keys.map((key) => new core.HasKeyNode(key, message));
  const declares = (node: core.Node, check: core.HasKeyNode): boolean =>
    node.sides
      ? declares(node.sides[0]!, check)
      : core.baseOf(node).fields?.some(({ key }) => key === check.required) !== false;
  return spell({
    node: (_, base) => checks.filter((check) => declares(base, check)),
    // A key that is not declared may be stripped from the output, so it is looked for in the input.
    beside: (base) =>
      checks.reduce((node, check) => (declares(base, check) ? node : new core.MergeNode([node, check])), base),
  });
}

/**
 * Judges one key by the rest of a valid object. The function returns a further schema for the key's value, a message
 * that is an issue at that key, or nothing. With `on`, it runs as soon as those keys are valid.
 */
export function conditionalField<T extends object>(
  key: NoInfer<keyof T & string>,
  choose: (object: T, ctx: Context) => Eventually<AnySchema | string | null | undefined>,
  options?: { readonly on?: readonly NoInfer<keyof T & string>[] | undefined },
): CheckRule<T> {
  const node = new core.ConditionalFieldNode(key, choose, options?.on);
  return spell({ node: () => node });
}
