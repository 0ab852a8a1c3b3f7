import type { Constant } from './code.js';
import { settings } from './settings.js';

/** Whether this is the lean build, which has only the interpreter. `config/lean.js` makes it true. */
export const LEAN = false as boolean;

/** Interpreting this many values takes about as long as generating one function of the largest size. */
const COST = 60_000;
/** A small function is cheaper to generate, so it is hot after 300 calls. */
const LEAST_PER_CALL = 200;

/** How many values have been interpreted. It starts as a fraction so that V8 need not change its type as it grows. */
export const meter = { work: 0.5 };

/** Set once the runtime has refused to generate code. Some allow that only at start-up. */
export const runtime = { refused: false };

/** Set by tools that show generated code, and by tests. */
export const observer: {
  onSource?: ((source: string) => void) | undefined;
  onDemand?: ((generate: () => unknown) => void) | undefined;
  onFailure?: ((error: unknown) => void) | undefined;
} = {};

/** Binds the constants of a generated function. */
export type Factory = (this: readonly Constant[], ...values: unknown[]) => unknown;

/** Gives what `kit compile` has written for this source, if anything. */
export type Finder = (source: string) => Factory | undefined;

/** Where compiled modules put their `Finder` on the global object. Files of every release rely on it. */
export const PRECOMPILED = Symbol.for('kit.compiled');

const host = globalThis as Record<symbol, Finder | undefined>;

/** Whether generated code may depend on the input so far. Code that was compiled ahead of time is found by its text. */
export function mayAdapt(): boolean {
  return !host[PRECOMPILED];
}

function isBarred(): boolean {
  return settings.compile === 'never' || runtime.refused;
}

/** Makes a function from source, unless it was written ahead of time. If the runtime refuses, it is not asked again. */
export function evaluate(parameters: string, source: string): Factory {
  observer.onSource?.(source);
  const written = host[PRECOMPILED]?.(source);
  if (written) return written;
  if (isBarred()) throw new EvalError();
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the one place that generates code
    return new Function(parameters, `"use strict"; return ${source}`) as Factory;
  } catch (error) {
    // A full stack is the input's doing.
    runtime.refused = !(error instanceof RangeError);
    throw error;
  }
}

/** The state of one call that bounds what it may generate. */
export interface Allowance {
  /** The reading of the meter from which it may generate another function. */
  generateFrom?: number;
}

/** Something that is interpreted until that has cost about as much as generating its code would. */
export abstract class Heat<Generated> {
  private spent = 0;
  declare private failed?: true;

  protected abstract generate(): Generated;

  /** Counts a call that was interpreted, and that began at this reading of the meter. */
  protected spend(start: number): void {
    this.spent += Math.max(++meter.work - start, LEAST_PER_CALL);
  }

  /**
   * The generated code, if it is time for that and the runtime allows it. After its first function, a call must
   * interpret `COST` more values for each further one.
   */
  protected whenHot(call?: Allowance): Generated | undefined {
    const { compile } = settings;
    if (compile !== 'always' && (this.spent < COST || meter.work < (call?.generateFrom ?? 0))) return undefined;
    if (isBarred() && (this.failed || !host[PRECOMPILED])) return undefined;
    if (call) call.generateFrom = meter.work + COST;
    try {
      return this.generate();
    } catch (error) {
      // If the schema is at fault, the interpreter says so when input reaches that part of it.
      observer.onFailure?.(error);
      this.spent = 0;
      this.failed = true;
      return undefined;
    }
  }
}
