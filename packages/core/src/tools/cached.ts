import { escaping } from '../engine/callback.js';
import { Combinator } from '../engine/combinator.js';
import type { Node, Walk } from '../engine/node.js';
import type { Run } from '../engine/run.js';
import { drive, visit } from '../engine/walk.js';
import { demand } from '../issues/errors.js';
import { Handle, toNode } from '../schema/handle.js';
import type { Schema } from '../schema/schema.js';
import type { AnySchema, Infer, InferInput } from '../schema/standard.js';
import { deepCopy } from '../values/deep-copy.js';

interface Entry {
  /** The node that made it. Copies of a schema that mean something else, as under `coerce`, share its entries. */
  readonly maker: Node;
  readonly trial: Run;
  output?: unknown;
  /** Set while the first call still waits, so that others wait with it. */
  pending?: Promise<void> | undefined;
}

/** Whether an earlier trial says all that this run would find. */
function serves({ trial, pending }: Entry, run: Run): boolean {
  const comparable =
    trial.options?.context === run.options?.context && !trial.options?.reportInput === !run.options?.reportInput;
  return comparable && (pending ? run.async && trial.limit >= run.limit : !trial.full || trial.limit >= run.limit);
}

/** Remembers what `inner` made of the most recent primitive inputs. */
export class CachedNode extends Combinator {
  readonly kind = 'cached';
  readonly flags: number;

  constructor(
    override readonly inner: Node,
    readonly max: number,
    /** In order of use, the latest last. */
    readonly entries: Map<unknown, Entry>,
    private readonly maker = inner,
  ) {
    super();
    this.flags = inner.flags;
  }

  private *fill(entry: Entry, input: unknown, parent: unknown): Walk<void> {
    try {
      entry.output = yield* visit(this.inner, input, entry.trial, parent);
    } catch (error) {
      this.entries.delete(input);
      throw error;
    } finally {
      entry.pending = undefined;
    }
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    // A `Map` cannot tell -0 from 0.
    if (Object(input) === input || Object.is(input, -0)) return yield* visit(this.inner, input, run, parent);
    const { entries } = this;
    const known = entries.get(input);
    const entry = known?.maker === this.maker && serves(known, run) ? known : { maker: this.maker, trial: run.fork() };
    entries.delete(input);
    entries.set(input, entry);
    if (entries.size > this.max) entries.delete(entries.keys().next().value);
    if (entry !== known) entry.pending = drive(this.fill(entry, input, parent)) ?? undefined;
    try {
      if (entry.pending) yield entry.pending;
    } catch (error) {
      throw escaping(run, error);
    }
    run.absorb(entry.trial);
    return deepCopy(entry.output);
  }

  override map(change: (child: Node) => Node): Node {
    const inner = change(this.inner);
    // The compiled form of a node inherits from it, and means the same.
    const same = inner === this.inner || Object.getPrototypeOf(inner) === this.inner;
    return new CachedNode(inner, this.max, this.entries, same ? this.maker : inner);
  }

  print(depth: number): string {
    return this.inner.print(depth);
  }
}

/** A schema that remembers results. */
export interface CachedSchema<Output, Input = Output> extends Schema<Output, Input> {
  /** Forgets every result. */
  readonly clear: () => void;
}

/**
 * Remembers the results for the `max` (512) most recent primitive inputs, for costly or async checks.
 * A result is reused only under the same `context`, and whatever `ctx.parent` is.
 */
export function cached<S extends AnySchema>(
  schema: S,
  { max = 512 }: { readonly max?: number | undefined } = {},
): CachedSchema<Infer<S>, InferInput<S>> {
  demand(max >= 1, 'max must be at least 1');
  const entries = new Map<unknown, Entry>();
  return Object.assign(new Handle<Infer<S>, InferInput<S>>(new CachedNode(toNode(schema), max, entries)), {
    clear: (): void => {
      entries.clear();
    },
  });
}
