import * as core from '@kit/core/internal';
import { sourceNode, type FieldSource } from './source.js';

/** Options of a `MapSchema`, given to its constructor or as `static options`. */
export interface MapSchemaOptions {
  /** What to do with keys that no field declares: drop them (the default), report each, or keep them. */
  readonly unknownKeys?: 'strip' | 'strict' | 'loose' | undefined;
  /** With `'loose'`, what the values of those keys must be. */
  readonly unknownValues?: FieldSource | undefined;
}

/** Makes an object's way with unknown keys. */
export type Policy = (() => core.UnknownKeys | undefined) | undefined;

/** What some options say of unknown keys. */
export function policyIn({ unknownKeys, unknownValues, ...others }: MapSchemaOptions): Policy {
  // A subclass may have options of its own, so only a near miss is a mistake.
  for (const name of Object.keys(others))
    core.demand(!core.suggest(name, ['unknownKeys']), `There is no option ${name}. Did you mean unknownKeys?`);
  core.demand(
    [undefined, 'strip', 'strict', 'loose'].includes(unknownKeys),
    `unknownKeys is 'strip', 'strict' or 'loose'`,
  );
  core.demand(!unknownValues || unknownKeys === 'loose', `unknownValues goes with unknownKeys: 'loose'`);
  if (unknownKeys === 'loose') return () => new core.LooseKeys(unknownValues && sourceNode(unknownValues));
  return unknownKeys && (() => (unknownKeys === 'strict' ? new core.StrictKeys() : undefined));
}

/** What the nearest `static options` that names them says of unknown keys. A class may use that name for anything. */
export function policyOfClass(type: object | null): Policy {
  if (!type) return undefined;
  const options: unknown = Object.hasOwn(type, 'options') && Reflect.get(type, 'options');
  return (core.isObject(options) ? policyIn(options) : undefined) ?? policyOfClass(Reflect.getPrototypeOf(type));
}

/** The object, with this way with unknown keys. */
export function withPolicy(node: core.Node, policy: Policy): core.Node {
  if (!policy) return node;
  const object = core.soleObjectOf(node);
  core.demand(object, 'unknownKeys is for one object: set it on each object of this schema');
  return core.withKeyPolicy(object, policy());
}
