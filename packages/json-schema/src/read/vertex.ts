import type { Rules } from './rules.js';

/** A schema in the graph of a document. */
export class Vertex {
  readonly rules: Rules = {};
  /** The subschemas that get the same input. */
  readonly inPlace: Vertex[] = [];
  /** The subschemas that get a part of it. */
  readonly parts: Vertex[] = [];
  /** How many keywords lead to it. */
  uses = 0;
  /** Its place in the order of the search for loops, once that has reached it. */
  index = -1;
  /** At most how many schemas it applies along one path into the input, short of the next checkpoints. */
  weight = 1;
  /** How many schemas its code holds, where each call counts as one. */
  size = 1;
}
