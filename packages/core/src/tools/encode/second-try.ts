import { code, type Code } from '../../engine/code.js';
import { Combinator } from '../../engine/combinator.js';
import type { Emitter } from '../../engine/emitter.js';
import type { Node, Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { holds, visit } from '../../engine/walk.js';
import { sameContent } from '../../values/same-content.js';
import { NOT_ENCODABLE } from './forward.js';

/** A default or fallback is not validated, so it may be the one value outside its schema. It goes back as `encoded`. */
export class StandInNode extends Combinator {
  readonly kind = 'standIn';
  readonly flags: number;

  constructor(
    readonly subject: Node,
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
    emitter.block(code`if (${sameContent}(${this.standIn}, ${input}))`, () => {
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

/**
 * Gives what `preferred` makes of a value, if it takes it. `inner` takes all that it does, and reports. A value that
 * only `shadowed` takes whole is refused, since `inner` would drop keys that a branch declares.
 */
export class PreferringNode extends Combinator {
  readonly kind = 'preferring';
  readonly flags: number;

  constructor(
    readonly preferred: Node,
    override readonly inner: Node,
    readonly shadowed: Node | undefined,
  ) {
    super();
    this.flags = preferred.flags | inner.flags;
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    const trial = run.fork();
    const output = yield* visit(this.preferred, input, trial, parent);
    if (trial.halted) run.absorb(trial);
    if (trial.count === 0 || trial.halted) return output;
    if (this.shadowed && (yield* holds(this.shadowed, input, run, parent))) run.add(NOT_ENCODABLE, input);
    else if (!run.halted) return yield* visit(this.inner, input, run, parent);
    return input;
  }

  override map(change: (child: Node) => Node): Node {
    return new PreferringNode(change(this.preferred), change(this.inner), this.shadowed && change(this.shadowed));
  }

  print(depth: number): string {
    return this.inner.print(depth);
  }
}
