import type { Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import { DEFERRED, Node, type Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { searchFlags } from '../../engine/resolve-flags.js';
import { visit } from '../../engine/walk.js';
import { demand } from '../../issues/errors.js';

/** Stands for a node that is built at first use. It must not recur: that is `lazy`. */
export abstract class Deferred extends Node {
  readonly flags: number = DEFERRED;
  private built: Node | undefined = undefined;
  override building = false;

  protected abstract build(): Node;

  override get inner(): Node {
    if (this.built) return this.built;
    demand(!this.building, 'A schema is defined as itself');
    this.building = true;
    try {
      return (this.built = this.build());
    } finally {
      this.building = false;
    }
  }

  override get searchFlags(): typeof searchFlags {
    return searchFlags;
  }

  /** Drops the node that was built. */
  forget(): void {
    this.built = undefined;
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    return this.inner.run(input, run, parent);
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    return yield* visit(this.inner, input, run, parent);
  }

  override emit(emitter: Emitter, input: Code): Code {
    return emitter.inPlace(this.inner, input);
  }

  override map(change: (child: Node) => Node): Node {
    return change(this.inner);
  }

  print(depth: number): string {
    return this.inner.print(depth);
  }
}

/** A node that a function builds at first use. */
export class DeferredNode extends Deferred {
  readonly kind = 'deferred';

  constructor(protected readonly build: () => Node) {
    super();
  }
}
