import * as core from '@kit/core/internal';

/** Options of a `MapSchema`, given to its constructor or as `static options`. */
export interface MapSchemaOptions {
  /** What to do with keys that no field declares: drop them (the default), report each, or keep them. */
  readonly unknownKeys?: 'strip' | 'strict' | 'loose' | undefined;
}

export type Policy = MapSchemaOptions['unknownKeys'];

/** What some options say of unknown keys. */
export function policyIn({ unknownKeys, ...others }: MapSchemaOptions): Policy {
  // A subclass may have options of its own, so only a near miss is a mistake.
  for (const name of Object.keys(others))
    core.demand(!core.suggest(name, ['unknownKeys']), `There is no option ${name}. Did you mean unknownKeys?`);
  core.demand(
    [undefined, 'strip', 'strict', 'loose'].includes(unknownKeys),
    `unknownKeys is 'strip', 'strict' or 'loose'`,
  );
  return unknownKeys;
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
  const keys = policy === 'strip' ? undefined : policy === 'strict' ? new core.StrictKeys() : new core.LooseKeys();
  return core.withBase(object, new core.ObjectNode((core.baseOf(object) as core.ObjectNode).entries, keys));
}
