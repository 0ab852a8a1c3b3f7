import { code, type Code } from '../../engine/code.js';
import { Combinator } from '../../engine/combinator.js';
import type { Emitter } from '../../engine/emitter.js';
import { baseOf, type Node, type Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import { TypeNode, UNKNOWN } from '../../kinds/leaves/type.js';
import { PipeNode } from '../../kinds/wrappers/pipe.js';

/** A way back in two halves: `inner` validates the value as an output, and `next` encodes it. */
export class BackNode extends PipeNode {}

/** Encodes a value, and if that found it valid, judges the value as it was given. */
export class OutputChecksNode extends Combinator {
  readonly kind = 'outputChecks';
  readonly flags: number;

  constructor(
    override readonly inner: Node,
    readonly checks: Node,
  ) {
    super();
    this.flags = inner.flags | checks.flags;
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    const mark = run.count;
    const output = yield* visit(this.inner, input, run, parent);
    if (run.count === mark) yield* visit(this.checks, input, run, parent);
    return output;
  }

  override emit(emitter: Emitter, input: Code): Code {
    const mark = emitter.quiet ? 0 : emitter.local(emitter.count);
    const output = emitter.node(this.inner, input);
    emitter.block(code`if (${emitter.quiet || code`${emitter.count} === ${mark}`})`, () =>
      emitter.node(this.checks, input),
    );
    return output;
  }

  override children(): Node[] {
    return [this.inner, this.checks];
  }

  override map(change: (child: Node) => Node): Node {
    return new OutputChecksNode(change(this.inner), change(this.checks));
  }

  print(depth: number): string {
    return this.inner.print(depth);
  }
}

/** A way back, with the checks that `add` puts on its output side. They see only a value of the right type. */
export function withOutputChecks(back: Node, add: (valid: Node) => Node): Node {
  if (back.passive) return add(back);
  if (back instanceof BackNode) return new BackNode(add(back.inner), back.next);
  return new OutputChecksNode(back, add(new TypeNode(UNKNOWN)));
}

/** One way back, and then another. */
export function andThen(first: Node, second: Node): Node {
  if (first instanceof BackNode) return new BackNode(first.inner, new PipeNode(first.next, second));
  const typed = first.passive === true && baseOf(first).type !== undefined;
  return typed && !second.passive ? new BackNode(first, second) : new PipeNode(first, second);
}
