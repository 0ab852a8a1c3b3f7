import { asKind } from '../../engine/kind.js';
import type { Field, Node } from '../../engine/node.js';
import { ObjectNode } from '../../kinds/containers/object.js';
import { LooseKeys } from '../../kinds/containers/unknown-keys.js';
import { TypeNode, UNKNOWN } from '../../kinds/leaves/type.js';
import { MergeNode } from '../../kinds/logic/and/merge.js';
import { widen } from '../../kinds/logic/and/widen.js';
import type { ConditionalNode } from '../../kinds/logic/conditional.js';
import { FittestNode } from '../../kinds/logic/union/fittest.js';
import type { GuardedNode } from '../../kinds/logic/union/guarded.js';
import { inputFormsOf, tagValues } from '../../kinds/logic/union/input-forms.js';
import { UnionNode } from '../../kinds/logic/union/union.js';
import { DeferredNode } from '../../kinds/wrappers/deferred.js';
import { PipeNode } from '../../kinds/wrappers/pipe.js';
import { ForwardNode } from './forward.js';
import { andThen } from './output-checks.js';
import { RestoringNode } from './restoring.js';
import { despite, overlap } from './unambiguous.js';
import type { Place, Way } from './way.js';

function fieldsOf(node: Node): Field[] {
  return inputFormsOf(node).flatMap(({ fields = [] }) => fields);
}

/** Whether two branches may both take one output, of which one would strip what the other declares. */
function compete(competitors: readonly Node[]): boolean {
  const tells = ({ key }: Field): boolean => {
    const values = competitors.flatMap((branch) => tagValues(inputFormsOf(branch), key) ?? [null, null]);
    return new Set(values).size === values.length;
  };
  return competitors.length > 1 && !fieldsOf(competitors[0]!).some(tells);
}

/** For each branch, what parsing tries before it on the same input, if that could give another value. */
function competitorsOf(node: Node): (Node | undefined)[] {
  const branches = node.branches!;
  // A condition picks its own branch, and a `oneOf` refuses what two would take.
  if (node.kind === 'conditional' || asKind<UnionNode>(node, 'union')?.options.exclusive) return [];
  const forms = branches.map((branch) => inputFormsOf(branch));
  const tagged = !compete(branches.filter((_, at) => overlap(forms[at]!, [{ type: 'object' }])));
  const open = tagged ? forms.map((list) => list.filter(({ type }) => type !== 'object')) : forms;
  return branches.map((branch, at) => {
    const earlier = branches.filter(
      (other, before) => before < at && !(other.passive && branch.passive) && overlap(open[before]!, open[at]!),
    );
    if (earlier.length === 0) return undefined;
    return node.kind === 'guarded' ? node : new UnionNode(earlier);
  });
}

/** Any of the ways back from the node's branches. One that keeps all of the value wins over an earlier one that does not. */
function anyOf(node: Node, backs: readonly Node[]): Node {
  const competitors = competitorsOf(node);
  return new UnionNode(
    backs.map((back, at) => (competitors[at] ? despite(competitors[at], node.branches![at]!, back) : back)),
    { message: asKind<UnionNode>(node, 'union')?.options.message, trials: FittestNode },
  );
}

export function reverseUnion(node: UnionNode, place: Place, way: Way): Node {
  const backs = node.branches.map((branch) => way.reverse(branch, place));
  if (backs.every((back, at) => back === node.branches[at])) return node;
  if (node.options.merging) return new RestoringNode(new UnionNode(backs, node.options));
  // Parsing picks such a branch by the keys, whatever comes before it.
  if (node.options.trials) return new UnionNode(backs, node.options);
  const back = anyOf(node, backs);
  return node.options.exclusive ? andThen(back, new ForwardNode(node)) : back;
}

/** A guard is about the input, so it is tried on what was encoded. */
export function reverseGuarded(node: GuardedNode, place: Place, way: Way): Node {
  const backs = node.branches.map((branch) => way.reverse(branch, place));
  if (backs.every((back, at) => back === node.branches[at])) return node;
  const guarded = backs.map((back, at) => {
    const guard = node.variants[at]?.guard;
    return guard ? andThen(back, new ForwardNode(guard)) : back;
  });
  return anyOf(node, guarded);
}

export function reverseConditional(node: ConditionalNode, place: Place, way: Way): Node {
  const backs = node.branches.map((branch) => way.reverse(branch, place));
  if (backs.every((back, at) => back === node.branches[at])) return node;
  // A condition on the parent is tried by the object, once it is encoded.
  return anyOf(node, node.tried === 'parent' ? backs : backs.map((back) => andThen(back, new ForwardNode(node))));
}

/** Encodes with `back`, and has `side`, which declares some of the same keys, judge those as they were encoded. */
function overlaid(back: Node, fields: readonly Field[], side: Node): Node {
  const anything = new TypeNode(UNKNOWN);
  const encoded = new ObjectNode(fields.map(({ key }) => ({ key, name: key, node: anything })));
  const whole = new MergeNode([new ObjectNode([], new LooseKeys()), back], { whole: true });
  return new PipeNode(whole, new MergeNode([side, encoded], { whole: true }));
}

export function reverseMerge(node: Node, place: Place, way: Way): Node {
  const sides = node.sides as readonly [Node, Node];
  const backs = sides.map((side) => way.reverse(side, place)) as [Node, Node];
  const still = sides.findIndex((side, at) => backs[at] === side);
  if (still >= 0) {
    const [side, other, back] = [sides[still]!, sides[1 - still]!, backs[1 - still]!];
    if (back === other) return node;
    // A side that only judges saw the input.
    if (side.passive) return andThen(back, side);
    const keys = new Set(fieldsOf(side).map(({ key }) => key));
    const fields = fieldsOf(other);
    if (fields.some((field) => keys.has(field.key) && way.reverse(field.node, place) !== field.node))
      return overlaid(back, fields, side);
  }
  const joined = (parts: readonly Node[]): Node => node.map((side) => parts[sides.indexOf(side)]!);
  if (sides.flatMap(fieldsOf).every(({ key, name }) => key === name)) return joined(backs);
  // A strict side must now know the other's keys by their names in the output.
  return new DeferredNode(() => joined([widen(backs[0], backs[1]), widen(backs[1], backs[0])]));
}
