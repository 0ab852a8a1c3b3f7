import type { Vertex } from './vertex.js';

/** A schema that is no heavier than this is cheaper to apply again than to remember. */
const MOST_WEIGHT = 32;

function weightOf({ rules, weight }: Vertex): number {
  return rules.loop === undefined && rules.checkpoint === undefined ? weight : 1;
}

/**
 * Numbers the schemas whose results a run may have to remember: the heads of loops, those that try subschemas again,
 * and heavy ones that several paths lead to.
 * The work between checkpoints is then bounded by the size of the document, not by its number of paths.
 * `order` has each schema after those that it leads to.
 */
export function markCheckpoints(order: readonly Vertex[]): void {
  let count = 0;
  for (const vertex of order) {
    const { rules, inPlace, parts } = vertex;
    let heaviest = 0;
    for (let at = 0; at < inPlace.length; at++) vertex.weight += weightOf(inPlace[at]!);
    for (let at = 0; at < parts.length; at++) heaviest = Math.max(heaviest, weightOf(parts[at]!));
    // One part of the input gets one schema, and those of the patterns and `contains` besides.
    vertex.weight += heaviest * (1 + (rules.patternProperties?.size ?? 0) + (rules.contains ? 1 : 0));
    // The `unevaluated` keywords try branches again, even those that lie behind a checkpoint.
    const retries = (rules.unevaluatedItems ?? rules.unevaluatedProperties) && (inPlace.length > 0 || rules.contains);
    if (rules.loop !== undefined || retries || (vertex.uses > 1 && vertex.weight > MOST_WEIGHT))
      rules.checkpoint = count++;
    if (rules.loop !== undefined) order.at(-1)!.rules.hasLoops = true;
  }
}
