import { code, type Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import { CALLS, Node, type Walk } from '../../engine/node.js';
import { isRepeatable, mayHalt } from '../../engine/resolve-flags.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import { deepCopy } from '../../values/deep-copy.js';
import { emitForked, gated } from './gated.js';
import { emitSupply, supply } from './supply.js';

/** Gives a stand-in wherever its subject fails. */
export class FallbackNode extends Node {
  readonly kind = 'fallback';
  readonly flags: number;
  /** The value, or a function that makes it. */
  readonly source: unknown;
  private split: Node | undefined = undefined;

  constructor(
    override readonly subject: Node,
    source: unknown,
  ) {
    super();
    this.flags = subject.flags | (typeof source === 'function' ? CALLS : 0);
    this.source = deepCopy(source);
  }

  get tried(): Node {
    return (this.split ??= mayHalt(this.subject) ? this.subject : gated(this.subject));
  }

  /** Nobody reads the subject's issues, so the first is enough, unless a callback or a halt may come after it. */
  private fork(run: Run): Run {
    return isRepeatable(this.subject) ? run.probe() : run.fork();
  }

  private finish(output: unknown, trial: Run, run: Run, parent: unknown): unknown {
    return run.passed(trial) || trial.halted ? output : supply(this.source, run, parent);
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    const trial = this.fork(run);
    return this.finish(this.tried.run(input, trial, parent), trial, run, parent);
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    const trial = this.fork(run);
    return this.finish(yield* visit(this.tried, input, trial, parent), trial, run, parent);
  }

  override emit(emitter: Emitter, input: Code): Code {
    if (mayHalt(this.subject)) return super.emit(emitter, input);
    const output = emitter.local(input);
    const done = emitter.name();
    emitter.block(code`${done}:`, () => {
      const finish = (value: Code): Code => code`${output} = ${value}; break ${done};`;
      if (isRepeatable(this.subject)) emitter.attempt(this.subject, input, finish);
      else emitForked(emitter, this.tried, input, emitter.local(undefined), code`${emitter.run}.fork()`, finish);
      emitSupply(emitter, this.source, output);
    });
    return output;
  }

  override map(change: (child: Node) => Node): Node {
    return new FallbackNode(change(this.subject), this.source);
  }

  print(depth: number): string {
    return `${this.subject.print(depth)} (with a fallback)`;
  }
}
