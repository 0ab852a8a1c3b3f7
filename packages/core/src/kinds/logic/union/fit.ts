import { asKind } from '../../../engine/kind.js';
import type { Node } from '../../../engine/node.js';
import type { Path } from '../../../issues/issue.js';
import { isDictionary, isPlain, readProperty, type Bag } from '../../../values/properties.js';
import type { ObjectNode } from '../../containers/object.js';
import { TypeNode, UNKNOWN } from '../../leaves/type.js';
import { fitsForm, inputFormsOf, type InputForm } from './input-forms.js';

// How well a value fits the keys that a schema declares, whatever their values are. No user code is called.

/** A part of a value, and the schemas that a form has for it. With none, the part would be stripped. */
type Part = readonly [key: string | number, value: unknown, nodes: readonly Node[]];

/** What an object counts against a form, apart from what its parts do. */
type Measure = (form: InputForm, value: object, parts: readonly Part[]) => number;

const formsOfNode = /* @__PURE__ */ new WeakMap<Node, readonly InputForm[]>();

function formsFor(node: Node, value: unknown): InputForm[] {
  if (!formsOfNode.has(node)) formsOfNode.set(node, inputFormsOf(node));
  return formsOfNode.get(node)!.filter((form) => fitsForm(form, value));
}

/** The parts that a form looks at. One that takes a value whole has none. */
function partsOf(form: InputForm, value: object): Part[] {
  const { fields } = form;
  const unknownKeys = asKind<ObjectNode>(form, 'object')?.unknownKeys;
  if (fields) {
    const others = unknownKeys?.policy === 'loose' ? [unknownKeys.rest ?? new TypeNode(UNKNOWN)] : [];
    return Object.entries(value).map(([key, part]): Part => {
      const nodes = fields.filter((field) => field.key === key).map(({ node }) => node);
      return [key, part, nodes.length ? nodes : others];
    });
  }
  if (!form.partAt) return [];
  const entries =
    Array.isArray(value) || value instanceof Map
      ? [...value.entries()]
      : value instanceof Set
        ? [...[...value].entries()]
        : Object.entries(value);
  return (entries as [string | number, unknown][]).map(([key, part]) => [key, part, [form.partAt!(key) ?? []].flat()]);
}

/** Adds a measure up over a value, by the form that it fits best at each level. Each part is counted once for a node. */
class Tally {
  private readonly known = new Map<Node, Map<unknown, number>>();

  constructor(
    private readonly measure: Measure,
    /** What a value of the wrong type counts. */
    private readonly misfit = 0,
  ) {}

  of(node: Node, value: unknown, levels: number): number {
    const forms = formsFor(node, value);
    if (!forms.length) return this.misfit;
    if (typeof value !== 'object' || value === null || levels < 0) return 0;
    let counts = this.known.get(node);
    if (!counts) this.known.set(node, (counts = new Map<unknown, number>()));
    if (!counts.has(value)) {
      // A value that contains itself adds nothing the second time.
      counts.set(value, 0);
      const totals = forms.map((form) => {
        const parts = partsOf(form, value);
        const below = ([, part, nodes]: Part): number => least(nodes.map((child) => this.of(child, part, levels - 1)));
        return parts.reduce((sum, part) => sum + below(part), this.measure(form, value, parts));
      });
      counts.set(value, least(totals));
    }
    return counts.get(value)!;
  }
}

function least(counts: readonly number[]): number {
  return counts.length ? counts.reduce((a, b) => Math.min(a, b)) : 0;
}

const stripped: Measure = (form, value, parts) => {
  // An object schema takes a date or a file too, and keeps nothing of it.
  const emptied = form.fields && !isDictionary(value) ? 1 : 0;
  const size = (part: unknown): number => (part === undefined ? 0 : isPlain(part) ? 1 + Object.keys(part).length : 1);
  return parts.reduce((sum, [, part, nodes]) => sum + (nodes.length ? 0 : size(part)), emptied);
};

function missing({ fields = [] }: InputForm, value: object, nodeOf: (node: Node) => Node): number {
  return fields.filter(
    ({ key, node }) => readProperty(value as Bag, key) === undefined && !formsFor(nodeOf(node), undefined).length,
  ).length;
}

/** The ways to count how far a value is from a schema. */
export interface Tallies {
  /** The keys that would be stripped, with those right below them. */
  readonly losses: Tally;
  /** Those, the required keys that are absent, and the values of the wrong type. */
  readonly flaws: Tally;
  /** The last two, as they were before `deepPartial` put an `optional` around each field. */
  readonly gaps: Tally;
}

export function newTallies(): Tallies {
  return {
    losses: new Tally(stripped),
    flaws: new Tally((form, value, parts) => stripped(form, value, parts) + missing(form, value, (node) => node), 1),
    gaps: new Tally((form, value) => missing(form, value, (node) => node.inner ?? node), 1),
  };
}

/** Whether the value has something at this path that the node would strip. With `whole`, any object there counts too. */
export function strips(node: Node, value: unknown, path: Path, whole: boolean): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (!path.length) return whole;
  const forms = formsFor(node, value);
  return (
    forms.length > 0 &&
    forms.every((form) => {
      const [, part, nodes] = partsOf(form, value).find(([key]) => key === path[0]) ?? [];
      return part !== undefined && nodes!.every((child) => strips(child, part, path.slice(1), whole));
    })
  );
}
