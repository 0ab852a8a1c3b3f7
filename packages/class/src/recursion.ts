import * as core from '@kit/core/internal';

/**
 * `new Field(() => new Category())` makes another instance at each level of the data. Within the functions that one
 * field leads to, the first instance of a class stands for the later ones, so that the schema is finite.
 */
type Scope = Map<unknown, Map<unknown, core.Node>>;

let current: Scope | undefined;

/** The node of a field's function, which is called at first use. */
export function thunkNode(build: () => core.Node): core.Node {
  const scope: Scope = current ?? new Map<unknown, Map<unknown, core.Node>>();
  return new core.LazyNode(() => {
    const outer = current;
    current = scope;
    try {
      return build();
    } finally {
      current = outer;
    }
  });
}

/** Whether a class between this one and `base` has parameters of its own, which may change its fields. */
function hasParameters(type: object, base: object): boolean {
  if (type === base) return false;
  const own =
    (type as () => void).length > 0 || /constructor\s*\(\s*[^\s).]/.test(Function.prototype.toString.call(type));
  return own || hasParameters(Object.getPrototypeOf(type) as object, base);
}

/** The node that stands for an instance: its own, or that of an earlier one that must have the same fields. */
export function sharedNode(type: object, base: object, variety: unknown, own: core.Node): core.Node {
  if (!current || hasParameters(type, base)) return own;
  const nodes = current.get(type) ?? new Map<unknown, core.Node>();
  if (!nodes.has(variety)) current.set(type, nodes.set(variety, own));
  return nodes.get(variety)!;
}
