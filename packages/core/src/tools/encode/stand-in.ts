import { code, helper, supplied, type Code } from '../../engine/code.js';
import { Combinator } from '../../engine/combinator.js';
import type { Emitter } from '../../engine/emitter.js';
import type { Node, Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import { sameContent } from '../../values/same-content.js';

/** A default or fallback is not validated, so it may be the one value outside its schema. It goes back as `encoded`. */
export class StandInNode extends Combinator {
  readonly kind = 'standIn';
  readonly flags: number;

  constructor(
    override readonly subject: Node,
    readonly standIn: unknown,
    readonly encoded: unknown,
  ) {
    super();
    this.flags = subject.flags;
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    if (!sameContent(this.standIn, input)) return yield* visit(this.subject, input, run, parent);
    const trial = run.fork();
    const output = yield* visit(this.subject, input, trial, parent);
    if (trial.halted) run.absorb(trial);
    return trial.count === 0 ? output : this.encoded;
  }

  override emit(emitter: Emitter, input: Code): Code {
    const output = emitter.local(input);
    emitter.block(code`if (${helper({ sameContent })}(${supplied(this.standIn)}, ${input}))`, () => {
      emitter.line(code`${output} = ${super.emit(emitter, input)};`);
    });
    emitter.block(code`else`, () => {
      emitter.line(code`${output} = ${emitter.node(this.subject, input)};`);
    });
    return output;
  }

  override map(change: (child: Node) => Node): Node {
    return new StandInNode(change(this.subject), this.standIn, this.encoded);
  }

  print(depth: number): string {
    return this.subject.print(depth);
  }
}
