import { asKind } from '../../engine/kind.js';
import { baseOf, DEFERRED, type Entry, type Node } from '../../engine/node.js';
import { reachable } from '../../engine/traverse.js';
import { demand, isSchemaError } from '../../issues/errors.js';
import type { MessageOption } from '../../issues/issue.js';
import { shorten } from '../../issues/readable.js';
import { didYouMean, suggest } from '../../issues/suggest.js';
import { withBase } from '../../kinds/containers/object-edits.js';
import { ObjectNode } from '../../kinds/containers/object.js';
import { EnumNode } from '../../kinds/leaves/enum.js';
import { onlyFills } from '../../kinds/logic/union/input-forms.js';
import { withStep } from '../../kinds/wrappers/checked.js';
import { DeferredNode } from '../../kinds/wrappers/deferred.js';
import { LazyNode } from '../../kinds/wrappers/lazy.js';
import { printValue } from '../../values/print-value.js';
import { known } from '../known.js';

const TRANSFORMED =
  'The output of a transform, a default or a fallback cannot be edited: edit the object first, and add that after';

/** Why a node cannot be taken apart, and what to write. */
export function refusalOf(node: Node): string {
  if (node.kind === 'foreign')
    return "Kit cannot take apart another library's schema, or a compiled one: edit it with its own methods, or join it with and";
  if (node.kind === 'imported')
    return 'An imported JSON Schema cannot be edited: edit its document, or join it with and';
  if (node.kind === 'ruleList') return 'A Rule of your own may read any key: edit the object first, then add the rule';
  if (node.next ?? ['default', 'fallback', 'around', 'transform'].includes(node.kind)) return TRANSFORMED;
  return `Expected an object schema or a union of them, not ${shorten(node.print(0))}`;
}

/** The nodes that get the same value as this one, on the way to its objects. */
export function sameValueParts(given: Node): readonly Node[] {
  const node = known(given);
  if (node.kind === 'and') return node.operands;
  if (node.kind === 'coerce') return [node.original];
  if (node.kind === 'pipe' || node.kind === 'prefault')
    return node.next.passive ? [node.inner] : node.inner.passive === true || onlyFills(node.inner) ? [node.next] : [];
  if (node.kind === 'tag') return [new ObjectNode(node.fields), node.subject];
  if (node.kind === 'json' || node.kind === 'imported') return [];
  return node.branches ?? node.sides ?? (node.inner ? [node.inner] : []);
}

function partsIn(root: Node): Node[] {
  return [...reachable(root, sameValueParts)];
}

/** The objects that a node's input may reach. */
export function objectsIn(root: Node): ObjectNode[] {
  return partsIn(root).flatMap((node) => asKind<ObjectNode>(node, 'object') ?? []);
}

/** The fields of those objects, of which there must be one. A key comes once for each object that has it. */
export function entriesIn(root: Node): Entry[] {
  const objects = objectsIn(root);
  if (!objects.length) demand(false, refusalOf(partsIn(root).findLast(({ passive }) => !passive) ?? root));
  return objects.flatMap(({ entries }) => entries);
}

/** The fields with these names in the output. A name that no object has is a mistake. */
export function entriesNamed(all: readonly Entry[], names: readonly PropertyKey[]): Entry[] {
  const listed: boolean = Array.isArray(names);
  demand(listed, "Expected a list of keys, such as ['id']");
  for (const name of names) {
    if (all.some((entry) => entry.name === name)) continue;
    const meant =
      all.find(({ key }) => key === name)?.name ??
      suggest(
        name,
        all.map((entry) => entry.name),
      );
    demand(false, `The object has no key ${printValue(name)}${typeof meant === 'string' ? didYouMean(meant) : ''}`);
  }
  return all.filter(({ name }) => names.includes(name));
}

/** An enum of the names of all fields. */
export function keyNames(node: Node, message?: MessageOption): EnumNode {
  const names = entriesIn(node).map(({ name }) => name);
  return new EnumNode([...new Set(names.filter((name) => typeof name === 'string'))], message);
}

/** The one object that a node is, with its checks around it. */
export function soleObjectOf(node: Node): Node | undefined {
  const base = baseOf(node);
  if (base.kind === 'object') return node;
  if (base.next?.passive) {
    const object = soleObjectOf(base.inner!);
    return object && withBase(node, withStep(object, base.next));
  }
  const object = ['lazy', 'deferred', 'and', 'readonly'].includes(base.kind) ? soleObjectOf(base.inner!) : undefined;
  return object && withBase(node, object);
}

/** A node that is made now, so that a mistake shows at once, unless a `lazy` part cannot be built yet. */
export function nowOrLater(root: Node, make: () => Node): Node {
  let built = false;
  try {
    partsIn(root);
    built = true;
    return make();
  } catch (error) {
    if ((built && isSchemaError(error)) || !(root.flags & DEFERRED)) throw error;
    // An edit drops the `lazy` at its top, which may be the only one on a cycle.
    return new DeferredNode(() => new LazyNode(make));
  }
}
