import type { Vertex } from './vertex.js';

/** A schema that is no heavier than this is cheaper to apply again than to remember. */
const MOST_WEIGHT = 32;
/** With no more subschemas than this, a schema's code is written in place: a call would cost as much. */
const MOST_INLINE = 12;
/** The same for a schema with an `if`. A tree of them reads each tag once, as far as it is in one function. */
const MOST_INLINE_WITH_IF = 200;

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
  const root = order.at(-1)!.rules;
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
    if (rules.loop !== undefined) root.hasLoops = true;
  }
  if (count) root.hasLoops ??= false;
}

/** Marks the schemas that get a function of their own. Checkpoints are marked already, and always get one. */
export function markLarge(order: readonly Vertex[]): void {
  const sizeOf = (sum: number, { rules, size }: Vertex): number =>
    sum + ((rules.large ?? rules.checkpoint !== undefined) ? 1 : size);
  for (const vertex of order) {
    vertex.size = vertex.parts.reduce(sizeOf, vertex.inPlace.reduce(sizeOf, 1));
    if (vertex.size > (vertex.rules.if && vertex.uses < 2 ? MOST_INLINE_WITH_IF : MOST_INLINE))
      vertex.rules.large = true;
  }
}
