import { Node, type Walk } from './node.js';
import type { Run } from './run.js';

/**
 * A kind written once, as a `walk`. In a synchronous run `visit` never yields, so one step finishes it,
 * and generated code calls it with compiled children. It costs a generator for each value.
 */
export abstract class Combinator extends Node {
  abstract override walk(input: unknown, run: Run, parent: unknown): Walk;

  override get onlyWalks(): boolean {
    return true;
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    return this.walk(input, run, parent).next().value;
  }
}
