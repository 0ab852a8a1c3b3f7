import { code, type Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import { CALLS, Node, type Walk } from '../../engine/node.js';
import { gateOf, isRepeatable } from '../../engine/resolve-flags.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import { deepCopy } from '../../values/deep-copy.js';
import { emitSupply, supply } from './supply.js';

/** Gives a stand-in wherever its subject fails. */
export class FallbackNode extends Node {
  readonly kind = 'fallback';
  readonly flags: number;
  /** The value, or a function that makes it. */
  readonly source: unknown;

  constructor(
    readonly subject: Node,
    source: unknown,
  ) {
    super();
    this.flags = subject.flags | (typeof source === 'function' ? CALLS : 0);
    this.source = deepCopy(source);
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
    return this.finish(this.subject.run(input, trial, parent), trial, run, parent);
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    const trial = this.fork(run);
    return this.finish(yield* visit(this.subject, input, trial, parent), trial, run, parent);
  }

  override emit(emitter: Emitter, input: Code): Code {
    const gate = gateOf(this.subject);
    if (!gate) return super.emit(emitter, input);
    const output = emitter.local(input);
    const done = emitter.name();
    emitter.block(code`${done}:`, () => {
      const finish = (value: Code): Code => code`${output} = ${value}; break ${done};`;
      if (gate === this.subject) emitter.attempt(gate, input, finish);
      else
        emitter.block(code`if (${emitter.holds(gate, input)})`, () => {
          emitter.line(finish(super.emit(emitter, input)));
        });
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
