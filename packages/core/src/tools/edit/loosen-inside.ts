import { baseOf, type Node } from '../../engine/node.js';
import type { Rewrite } from '../../engine/traverse.js';
import { keeps, stepsOf, withBase } from '../../kinds/containers/object-edits.js';
import { onlyFills } from '../../kinds/logic/union/input-forms.js';
import type { Step } from '../../kinds/wrappers/checked.js';
import { PipeNode } from '../../kinds/wrappers/pipe.js';
import { deepPartial } from '../deep-partial.js';
import { known } from '../known.js';
import { objectsIn } from './objects.js';

/** Whether a check of this node still applies once all its keys are optional. */
function survivesOn(node: Node): (step: Step) => boolean {
  const before = objectsIn(node).flatMap(({ entries }) => entries);
  const weakened = before.map(({ key }) => key);
  return (step) => keeps({ before, weakened }, step);
}

function throughWrappers(given: Node, loosen: Rewrite): Node | undefined {
  if (stepsOf(given).length) {
    const base = loosen(baseOf(given));
    return base === baseOf(given) ? given : withBase(given, base, survivesOn(given));
  }
  const node = known(given);
  if (node.kind === 'coerce') return node.withOriginal(loosen(node.original));
  if (node.kind === 'tag') return node.map(loosen);
  if (node.kind !== 'pipe' || node.passive) return undefined;
  const { inner, next } = node;
  if (next.passive) return survivesOn(inner)(next) ? new PipeNode(loosen(inner), next) : loosen(inner);
  if (!inner.passive && !onlyFills(inner)) return undefined;
  const stays = !inner.passive || inner.kind === 'type' || survivesOn(next)(inner);
  return stays ? new PipeNode(inner, loosen(next)) : loosen(next);
}

/**
 * A field under `deepPartialKeys`. Its type comes from the output, and so is loose also behind `coerce`, a tag, and a
 * check or a default that is joined with `and`. The type of a fluent object's shape is not, and `deepPartial` stops there.
 */
export function loosenInside(field: Node): Node {
  return deepPartial(field, throughWrappers);
}
