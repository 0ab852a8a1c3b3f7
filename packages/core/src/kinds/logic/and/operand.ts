import type { Node } from '../../../engine/node.js';
import { builds } from '../../callbacks/transform.js';
import { onlyFills } from '../union/input-forms.js';

/** What a node may offer to `and`. */
export interface Operand extends Node {
  /** The same as an object that keeps all keys, for when the other side is an object. */
  asObject?(): Node | undefined;
  /** The nodes that do its job, one after the other, once `left` has settled the type of the value. */
  after?(left: Node): readonly Node[] | undefined;
  /** For a `coerce`: the schema that it was given, and the same `coerce` of another. */
  readonly original?: Node;
  withOriginal?(original: Node): Node;
}

/** What `and` knows of one of its sides. */
export interface Survey {
  /** The object and record nodes that the input, or the items of a list, may reach. */
  readonly objects: readonly Operand[];
  /** It may give what one of them gave, and not only what a function made of that. */
  readonly keeps: boolean;
  /** It may give something else: a conversion, a fallback, a list of them. */
  readonly alters: boolean;
  /** It may hand them something other than the input. */
  readonly prepares: boolean;
  /** It has a default. */
  readonly fills: boolean;
  /** It takes values that reach none of them. */
  readonly mixed: boolean;
  /** It may give an instance that is not its own to change. */
  readonly borrows: boolean;
}

const NOTHING: Survey = {
  objects: [],
  keeps: false,
  alters: false,
  prepares: false,
  fills: false,
  mixed: false,
  borrows: false,
};

function joined(a: Survey, b: Survey): Survey {
  return {
    objects: [...a.objects, ...b.objects],
    keeps: a.keeps || b.keeps,
    alters: a.alters || b.alters,
    prepares: a.prepares || b.prepares,
    fills: a.fills || b.fills,
    mixed: a.mixed || b.mixed,
    borrows: a.borrows || b.borrows,
  };
}

/** Another library's schema counts as an object, and so does an imported one that takes objects. */
function isObjectNode(node: Operand): boolean {
  return ['object', 'record', 'foreign'].includes(node.kind) || node.asObject?.() !== undefined;
}

/** Whether a node is an imported JSON Schema. */
export function isDocument(node: Operand): boolean {
  return node.asObject !== undefined;
}

function isList(node: Node): boolean {
  return ['array', 'tuple', 'set', 'map'].includes(node.kind);
}

/** Whether the node after this one in a pipe gets what stands for the input. */
function leadsIn(node: Node): boolean {
  return node.passive === true || node.kind === 'transform' || node.kind === 'readAs' || onlyFills(node);
}

/** The children that get the input, or the items of a list. */
function entriesOf(node: Node): readonly Node[] {
  // A recursion may lead back to the node whose build this is a part of.
  if (node.building) return [];
  if (node.branches ?? node.sides) return (node.branches ?? node.sides)!;
  if (node.next) return leadsIn(node.inner!) ? [node.inner!, node.next] : [node.inner!];
  if (['fallback', 'around', 'tag'].includes(node.kind)) return node.children();
  return isList(node) || node.kind === 'dispatch' ? node.children() : node.inner ? [node.inner] : [];
}

function surveyPipe(first: Node, second: Node, survey: (node: Node) => Survey): Survey {
  const head = survey(first);
  if (second.passive && !leadsIn(first)) return head;
  const tail = survey(second);
  if (first.passive) return { ...tail, objects: [...head.objects, ...tail.objects], keeps: head.keeps || tail.keeps };
  if (leadsIn(first)) return { ...tail, alters: true, prepares: tail.prepares || !onlyFills(first) };

  const keeps = head.keeps && (tail.keeps || onlyFills(second));
  return { ...head, keeps, alters: true, borrows: head.borrows || !builds(second) };
}

/** Looks through the wrappers of a node for the objects that it describes. `above` holds those that may recur. */
export function surveyOf(node: Operand, above: readonly Node[] = []): Survey {
  // The limit ends the search where a `lazy` getter builds new nodes without end.
  if (above.includes(node) || above.length > 200) return NOTHING;
  if (isObjectNode(node)) return { ...NOTHING, objects: [node], keeps: true, borrows: node.kind === 'foreign' };
  const way = ['lazy', 'deferred', 'coerce'].includes(node.kind) || isList(node) ? [...above, node] : above;
  const survey = (child: Node): Survey => surveyOf(child, way);
  if (node.original) return { ...survey(node.original), alters: true, prepares: true };
  if (node.next) return surveyPipe(node.inner!, node.next, survey);
  // Asking an `and` for its inner node would build it, and it may be the one that is being built.
  if (node.kind === 'and') {
    const { operands } = node as Node & { operands: readonly [Node, Node] };
    const [left, right] = operands.map(survey) as [Survey, Survey];
    if (left.keeps && right.objects.length) return joined(left, right);
    return surveyPipe(...operands, (operand) => (operand === operands[0] ? left : right));
  }
  // A list of lists of itself has nothing new to show, and each way round would be searched.
  const entries = isList(node) && above.filter(isList).length > 2 ? [] : entriesOf(node);
  const all = entries.map(survey).reduce(joined, NOTHING);
  if (entries.length === 0)
    return { ...NOTHING, mixed: true, alters: !node.passive, borrows: !node.values && node.type !== 'null' };
  if (node.kind === 'tag') return { ...all, objects: [node, ...all.objects] };
  if (isList(node)) return { ...all, alters: true, mixed: true, prepares: false };
  if (node.kind === 'fallback' || node.kind === 'around') return { ...all, alters: true, mixed: true, borrows: true };
  return node.kind === 'default' ? { ...all, fills: true } : all;
}

/**
 * The node, with another in place of each object that its input may reach. `change` is told whether that lies in a
 * list. Below the top, a `lazy` node is handed to `recursion`, which by default leaves it alone.
 */
export function mapObjects(
  node: Operand,
  change: (object: Operand, nested: boolean) => Node,
  nested = false,
  recursion = (lazy: Node): Node => lazy,
): Node {
  if (isObjectNode(node)) return change(node, nested);
  if (nested && node.kind === 'lazy') return recursion(node);
  if (node.original) return node.withOriginal!(mapObjects(node.original, change, nested, recursion));
  const entries = entriesOf(node);
  const changed = entries.map((child) =>
    child.kind === 'lazy' && !nested && !isList(node)
      ? child.map((body) => mapObjects(body, change, false, recursion))
      : mapObjects(child, change, nested || isList(node), recursion),
  );
  if (changed.every((child, index) => child === entries[index])) return node;
  // A guard or a condition looks at the same input, so it changes too.
  return node.map(
    (child) =>
      changed[entries.indexOf(child)] ?? (node.branches ? mapObjects(child, change, nested, recursion) : child),
  );
}
