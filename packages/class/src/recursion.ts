import * as core from '@kit/core/internal';

/**
 * `new Field(() => new Category())` makes another instance at each level of the data. Within the functions that one
 * field leads to, the first instance stands for the later ones that are like it, so that the schema is finite.
 */
type Scope = Map<object, Map<string, core.Node>>;

/** Each instance makes its fields' functions anew, so a finite model of many classes makes this many. */
const LOOK_AHEAD = 500;

let current: Scope | undefined;

const thunkTexts = /* @__PURE__ */ new WeakMap<core.Node, string>();

/** The node of a field's function, which `build` calls at first use. */
export function thunkNode(thunk: () => unknown, build: () => core.Node): core.Node {
  const scope: Scope = current ?? new Map<object, Map<string, core.Node>>();
  const getter = (): core.Node => {
    const outer = current;
    current = scope;
    try {
      return build();
    } finally {
      current = outer;
    }
  };
  const node = new core.LazyNode(getter, undefined, core.currentLineage() ?? new core.Lineage(LOOK_AHEAD));
  thunkTexts.set(node, String(thunk));
  return node;
}

/** Whether a class between this one and `base` has parameters, which may change what lies behind its functions. */
function hasParameters(type: object, base: object): boolean {
  if (type === base) return false;
  const text = Function.prototype.toString.call(type);
  // A compiler writes a constructor that only hands its arguments on.
  const declared = /constructor\s*\((?!\s*\)|\.\.\.(\w+)\)\s*\{\s*super\(\.\.\.\1\))/.test(text);
  return (type as () => void).length > 0 || declared || hasParameters(Object.getPrototypeOf(type) as object, base);
}

/** All that shows of a node without calling a field's function. */
function likeness(root: core.Node): string {
  const below = (node: core.Node): readonly core.Node[] => (node.kind === 'lazy' ? [] : node.children());
  const facts = Array.from(core.reachable(root, below), (given) => {
    const node = core.known(given);
    const own = node.kind === 'lazy' ? thunkTexts.get(node) : below(node).length ? undefined : node.print(0);
    return [
      node.kind,
      own,
      node.fields?.map(({ key, name }) => [key, name]),
      node.passes?.map(String),
      node.kind === 'object' && node.unknownKeys?.policy,
      (node.kind === 'default' || node.kind === 'fallback') && core.printValue(node.source),
      (node.kind === 'refine' || node.kind === 'transform' || node.kind === 'around') && String(node.callback),
    ];
  });
  return JSON.stringify(facts);
}

/** The node of an instance that is being constructed: what `read` gives, or the node of an earlier one like it. */
export function instanceNode(type: object, base: object, read: () => core.Node): core.Node {
  const scope = current && !hasParameters(type, base) ? current : undefined;
  return new core.DeferredNode(() => {
    const own = read();
    if (!scope) return own;
    const nodes = scope.get(type) ?? new Map<string, core.Node>();
    const key = likeness(own);
    if (!nodes.has(key)) scope.set(type, nodes.set(key, own));
    return nodes.get(key)!;
  });
}
