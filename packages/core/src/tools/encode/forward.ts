import { Combinator } from '../../engine/combinator.js';
import type { Node, Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import { problem } from '../../issues/problem.js';
import { sameContent } from '../../values/content-ids.js';

export const NOT_ENCODABLE = /* @__PURE__ */ problem('not_encodable', 'Cannot be encoded without a loss');

/**
 * Runs a schema forwards, for what cannot be turned round, and passes the value on. With `unchanged`, the schema must
 * also give that value again: then it is its own encoding, whatever the schema does to others.
 */
export class ForwardNode extends Combinator {
  readonly kind = 'forward';
  readonly flags: number;
  override readonly passive = true;

  constructor(
    readonly subject: Node,
    readonly unchanged = false,
  ) {
    super();
    this.flags = subject.flags;
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    const mark = run.count;
    const output = yield* visit(this.subject, input, run, parent);
    if (this.unchanged && run.count === mark && !sameContent(input, output)) run.add(NOT_ENCODABLE, input);
    return input;
  }

  override map(change: (child: Node) => Node): Node {
    return new ForwardNode(change(this.subject), this.unchanged);
  }

  print(depth: number): string {
    return this.subject.print(depth);
  }
}
