import { haltIfTooDeep, type Run } from '@kit/core/internal';

/** The mean number of crossings between samples, and the most that one primitive gets before it is remembered. */
const STRIDE = 32;

/**
 * What one verdict knows of the checkpoints that it has crossed. Remembering every result would cost ordinary input
 * several times its work, so it takes samples, and starts when a sample repeats. Until then all samples differ, so there
 * have been no more crossings than a fixed multiple of the distinct ones.
 */
export class Memory {
  /** How many more levels of recursion may be opened. */
  levels: number;
  /** Whether the limit on depth was met. All verdicts since then mean nothing. */
  tooDeep = false;
  private stride = STRIDE;
  private untilSample = STRIDE;
  private samples: Map<number, Set<unknown>> | undefined = undefined;
  /** The latest sample. Each crossing is compared with it, which notices most repeats far sooner. */
  private sampled: unknown = undefined;
  private sampledAt = 0;
  private verdicts: Map<number, Map<unknown, boolean>> | undefined = undefined;
  /** A primitive has no parts, so all its crossings come in a row, and only the latest need be known. */
  private primitive: unknown = undefined;
  private streak = 0;
  private ofPrimitive: Map<number, boolean> | undefined = undefined;

  constructor(run: Run) {
    this.levels = run.maxDepth - run.depth;
  }

  /** Remembers every result from now on. */
  remember(): this {
    this.verdicts ??= new Map();
    return this;
  }

  /** The verdict of a checkpoint, if it is known. If not, find it, and pass it to `leave`. `loop` is that of the rules. */
  enter(checkpoint: number, loop: number | undefined, value: unknown): boolean | undefined {
    if (typeof value !== 'object' || value === null) return this.recallPrimitive(checkpoint, value);
    if (this.tooDeep || (loop !== undefined && this.levels <= 0)) return !(this.tooDeep = true);
    if (this.verdicts !== undefined) {
      const known = this.verdicts.get(checkpoint)?.get(value);
      if (known !== undefined) return known;
    } else if (value === this.sampled && checkpoint === this.sampledAt) this.remember();
    else if (--this.untilSample === 0) this.sample(checkpoint, value);
    if (loop === 1) this.levels--;
    return undefined;
  }

  leave(checkpoint: number, loop: number | undefined, value: unknown, verdict: boolean): boolean {
    if (typeof value !== 'object' || value === null) this.ofPrimitive?.set(checkpoint, verdict);
    else {
      if (loop === 1) this.levels++;
      if (this.verdicts !== undefined && !this.verdicts.get(checkpoint)?.set(value, verdict))
        this.verdicts.set(checkpoint, new Map([[value, verdict]]));
    }
    return verdict;
  }

  private recallPrimitive(checkpoint: number, value: unknown): boolean | undefined {
    if (Object.is(value, this.primitive))
      return ++this.streak > STRIDE ? (this.ofPrimitive ??= new Map<number, boolean>()).get(checkpoint) : undefined;
    this.primitive = value;
    this.streak = 0;
    return (this.ofPrimitive = undefined);
  }

  private sample(checkpoint: number, value: object): void {
    this.sampled = value;
    this.sampledAt = checkpoint;
    // An even stride would keep missing the same values in passes of equal length.
    this.stride = (this.stride * 13 + 7) % STRIDE;
    this.untilSample = STRIDE / 2 + this.stride;
    const seen = (this.samples ??= new Map<number, Set<unknown>>()).get(checkpoint);
    if (seen?.has(value)) this.remember();
    else if (!seen?.add(value)) this.samples.set(checkpoint, new Set([value]));
  }
}

/** Halts a run whose verdict met the limit on depth somewhere inside this object. */
export function haltAtLimit(input: unknown, run: Run): unknown {
  const { depth } = run;
  run.depth = run.maxDepth;
  haltIfTooDeep(input, run);
  run.depth = depth;
  return input;
}
