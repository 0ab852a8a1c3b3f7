import { problem } from '../issues/problem.js';
import { isDictionary, isPlain, type Bag } from '../values/properties.js';
import { weigh } from '../values/weigh.js';
import type { Node } from './node.js';
import type { Memo, Run } from './run.js';

/** Where sharing cannot help, a run may do this many times the work of reading its input once, plus `SPARE`. */
const MULTIPLE = 100;
const SPARE = 10_000;
/** An instance may hide any amount of data behind its getters, so an input that holds one gets this much to spare. */
const SPARE_FOR_INSTANCES = 2_000_000;
/** Weighing doubles the cost of a visit, so it starts only after this many. */
const FREE_VISITS = 100;

function limitFor(input: unknown, weights: Map<unknown, number>): number {
  const weight = weigh(input, weights);
  const hides = [...weights.keys()].some((value) => isDictionary(value) && !isPlain(value));
  return MULTIPLE * weight + (hides ? SPARE_FOR_INSTANCES : SPARE);
}

/** What a recursive node made of one value. */
export interface Visit {
  readonly trial: Run;
  output: unknown;
  /** The work that was accounted for when it began. */
  readonly start: number;
  /** What its input had been charged by then. */
  readonly earlier?: number | undefined;
}

/**
 * What recursive nodes made of each object, which keeps them linear where they meet a value twice.
 * A copy is a new object, so where there may be copies it also counts the work, and ends a run that does too much.
 */
export class Visits implements Memo {
  /** Whether recursive nodes may be handed values that the run has made. */
  copies = false;
  private readonly byNode = new Map<Node, Map<unknown, Visit>>();
  /** For an output, the input that it is an unchanged copy of, or else itself. */
  private originals: Map<unknown, unknown> | undefined = undefined;
  private weights: Map<unknown, number> | undefined = undefined;
  /** What each object adds to the work, however many nodes visit it. */
  private charges: Map<unknown, number> | undefined = undefined;
  private count = 0;
  private limit: number | undefined = undefined;
  /** The weight of what was validated, and of that together with what was recalled. */
  private work = 0;
  private covered = 0;

  constructor(private readonly input: unknown) {}

  distrustOutputs(): void {
    this.originals = undefined;
  }

  /** An earlier visit that says all that this run would find. */
  recall(node: Node, input: unknown, run: Run): Visit | undefined {
    const visit = this.byNode.get(node)?.get(this.original(input));
    if (!visit || (visit.trial.full && visit.trial.room < run.room)) return undefined;
    if (this.weights) this.covered += weigh(input, this.weights);
    return visit;
  }

  /** Starts a visit, whose trial is halted if there have been too many. */
  begin(input: unknown, run: Run): Visit {
    const trial = run.fork();
    trial.memo = this;
    // A `lazy` getter that builds a new schema each time defeats sharing as a copy does.
    const unshared = this.copies || this.byNode.size > FREE_VISITS;
    if (unshared && ++this.count > FREE_VISITS) this.weights ??= new Map();
    if (!this.weights) return { trial, output: input, start: Infinity };
    // A branch that gave up at once was charged for all that lies below. That is set aside while another goes in.
    const earlier = this.charges?.get(input);
    this.charges?.delete(input);
    this.work += 1 - (earlier ?? 0);
    if (this.work > (this.limit ??= limitFor(this.input, this.weights)))
      trial.halt(problem('too_complex', 'Too complex to validate', {}), input);
    return { trial, output: input, start: this.covered, earlier };
  }

  /** Keeps a finished visit. */
  end(node: Node, input: unknown, visit: Visit): void {
    if (typeof input !== 'object' || input === null) return;
    if (this.weights && visit.start !== Infinity) {
      const own = Math.max(0, weigh(input, this.weights) - (this.covered - visit.start));
      // A visit within this one may have had the same input.
      const within = (this.charges ??= new Map<unknown, number>()).get(input) ?? 0;
      const charge = Math.min(visit.earlier ?? Infinity, own + within);
      this.charges.set(input, charge);
      this.work += charge - within;
      this.covered += own;
    }
    const original = this.original(input);
    if (!this.byNode.get(node)?.set(original, visit)) this.byNode.set(node, new Map([[original, visit]]));
    const { output, trial } = visit;
    if (this.copies && trial.count === 0 && typeof output === 'object' && output !== input)
      (this.originals ??= new Map()).set(output, this.unchanged(input, output, trial.maxDepth) ? original : output);
  }

  private original(value: unknown): unknown {
    return this.originals?.get(value) ?? value;
  }

  /** Whether an output has its input's content. Outputs that were compared before are not entered again. */
  private unchanged(input: unknown, output: unknown, levels: number): boolean {
    if (Object.is(this.original(input), this.original(output))) return true;
    if (levels === 0 || this.originals?.has(output)) return false;
    if (input instanceof Set ? output instanceof Set : input instanceof Map && output instanceof Map)
      return this.unchanged([...(input as Set<unknown>)], [...(output as Set<unknown>)], levels - 1);
    if (!(Array.isArray(input) ? Array.isArray(output) : isPlain(input) && isPlain(output))) return false;
    const [before, after] = [Object.getOwnPropertyNames(input), Object.getOwnPropertyNames(output)];
    return (
      before.length === after.length &&
      before.every(
        (key, at) => key === after[at] && this.unchanged((input as Bag)[key], (output as Bag)[key], levels - 1),
      )
    );
  }
}
