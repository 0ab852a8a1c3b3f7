import { Combinator } from '../../engine/combinator.js';
import type { Node, Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import { problem } from '../../issues/problem.js';
import { sameContent } from '../../values/same-content.js';
import { isObject, isPlain, readProperty } from '../../values/properties.js';

export const NOT_ENCODABLE = /* @__PURE__ */ problem('not_encodable', 'Cannot be encoded without a loss', {});

/** Whether an output is its input again, apart from keys that were stripped. */
function isPartOf(output: unknown, input: unknown): boolean {
  if (output === input) return true;
  if (Array.isArray(output) && Array.isArray(input))
    return output.length === input.length && output.every((item, index) => isPartOf(item, input[index]));
  if (!isPlain(output) || !isObject(input)) return sameContent(output, input);
  return Object.keys(output).every((key) => isPartOf(output[key], readProperty(input, key)));
}

/**
 * Runs a schema forwards, for what cannot be turned round. A value that it `keeps` as it is, or only `strips`, is its own
 * encoding, whatever the schema does to others. Without either, it judges a value that is already encoded.
 */
export class ForwardNode extends Combinator {
  readonly kind = 'forward';
  readonly flags: number;
  override readonly passive: boolean;

  constructor(
    override readonly subject: Node,
    readonly wanted?: 'keeps' | 'strips',
  ) {
    super();
    this.flags = subject.flags;
    this.passive = wanted !== 'strips';
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    const mark = run.count;
    const output = yield* visit(this.subject, input, run, parent);
    if (!this.wanted || run.count !== mark) return input;
    if (!(this.passive ? sameContent : isPartOf)(output, input)) run.add(NOT_ENCODABLE, input);
    return this.passive || run.count !== mark ? input : output;
  }

  override map(change: (child: Node) => Node): Node {
    return new ForwardNode(change(this.subject), this.wanted);
  }

  print(depth: number): string {
    return this.subject.print(depth);
  }
}
