import { code, type Code } from '../../../engine/code.js';
import { Combinator } from '../../../engine/combinator.js';
import type { Emitter } from '../../../engine/emitter.js';
import { forkFlagsOf, isInert, type Node, type Walk } from '../../../engine/node.js';
import { absorbNew } from '../../../engine/repeats.js';
import type { Run } from '../../../engine/run.js';
import { visit } from '../../../engine/walk.js';
import { withMemos } from '../../wrappers/sharing.js';
import { mergeOutputs, type Joining } from './outputs.js';

/** Whether a run's only issue is that its input has the wrong type, which ends that value's checks. */
function wrongType({ count, issues }: Run): boolean {
  return count === 1 && issues![0]!.code === 'invalid_type' && issues![0]!.path.length === 0;
}

/** Two nodes that both see the input. Their outputs merge, and an issue that both find is reported once. */
export class MergeNode extends Combinator {
  readonly kind = 'merge';
  readonly flags: number;

  constructor(
    override readonly sides: readonly [Node, Node],
    readonly joining: Joining = {},
  ) {
    super();
    this.flags = forkFlagsOf(sides);
  }

  override get withMemos(): typeof withMemos {
    return withMemos;
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    const mark = run.count;
    const first = run.quiet ? run.probe() : run.fork();
    const second = run.quiet ? run.probe() : run.fork();
    const left = yield* visit(this.sides[0], input, first, parent);
    if (run.absorb(first) || wrongType(first)) return input;
    const right = yield* visit(this.sides[1], input, second, parent);
    return absorbNew(run, second, mark) ? input : mergeOutputs(left, right, input, this.joining);
  }

  override emit(emitter: Emitter, input: Code): Code {
    // Sides that only judge, as a field that two objects both declare mostly has, need no generator unless one fails.
    const judges = isInert(this) && this.sides.every((side) => side.passive);
    if (emitter.build && !judges) return super.emit(emitter, input);
    if (emitter.quiet) for (const side of this.sides) emitter.node(side, input);
    else emitter.block(code`if (!${emitter.holds(this, input)})`, () => super.emit(emitter, input));
    return input;
  }

  override map(change: (child: Node) => Node): Node {
    return new MergeNode([change(this.sides[0]), change(this.sides[1])], this.joining);
  }

  print(depth: number): string {
    return this.sides.map((side) => side.print(depth)).join(' & ');
  }
}
