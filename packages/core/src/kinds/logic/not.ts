import { code, type Code } from '../../engine/code.js';
import { Combinator } from '../../engine/combinator.js';
import type { Emitter } from '../../engine/emitter.js';
import type { Node, Walk } from '../../engine/node.js';
import { mayHalt } from '../../engine/resolve-flags.js';
import type { Run } from '../../engine/run.js';
import { holds } from '../../engine/walk.js';
import type { MessageOption } from '../../issues/issue.js';
import { problem, type Problem } from '../../issues/problem.js';

/** Takes what its subject refuses. */
export class NotNode extends Combinator {
  readonly kind = 'not';
  readonly flags: number;
  override readonly passive = true;

  constructor(
    readonly subject: Node,
    readonly message?: MessageOption,
  ) {
    super();
    this.flags = subject.flags;
  }

  explain(): Problem {
    const excluded = this.subject.print(1);
    return problem('invalid_value', `Expected anything but ${excluded}`, { excluded }, this.message);
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    if (yield* holds(this.subject, input, run, parent)) run.add(this.explain(), input);
    return input;
  }

  override emit(emitter: Emitter, input: Code): Code {
    if (!mayHalt(this.subject)) {
      emitter.check(code`!${emitter.holds(this.subject, input)}`, code`${this}.explain()`, input);
      return input;
    }
    if (!emitter.quiet) return super.emit(emitter, input);
    emitter.line(
      code`if (${emitter.partOf(this.subject, true)}.run(${input}, run, ${emitter.parent}) || run.halted) ${emitter.exit};`,
    );
    return input;
  }

  override map(change: (child: Node) => Node): Node {
    return new NotNode(change(this.subject), this.message);
  }

  print(depth: number): string {
    return `not (${this.subject.print(depth)})`;
  }
}
