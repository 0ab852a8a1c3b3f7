import { Combinator } from '../../engine/combinator.js';
import type { Node, Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import { deepCopy } from '../../values/deep-copy.js';
import { supply } from './default.js';

/** Gives a stand-in wherever its subject fails. */
export class FallbackNode extends Combinator {
  readonly kind = 'fallback';
  readonly flags: number;
  /** The value, or a function that makes it. */
  readonly source: unknown;

  constructor(
    readonly subject: Node,
    source: unknown,
  ) {
    super();
    this.flags = subject.flags;
    this.source = deepCopy(source);
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    const trial = run.fork();
    const output = yield* visit(this.subject, input, trial, parent);
    if (trial.halted) run.absorb(trial);
    return trial.count === 0 || trial.halted ? output : supply(this.source, run, parent);
  }

  override map(change: (child: Node) => Node): Node {
    return new FallbackNode(change(this.subject), this.source);
  }

  print(depth: number): string {
    return `${this.subject.print(depth)} (with a fallback)`;
  }
}
