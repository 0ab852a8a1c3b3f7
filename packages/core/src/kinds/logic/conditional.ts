import { code, type Code } from '../../engine/code.js';
import { Combinator } from '../../engine/combinator.js';
import type { Emitter } from '../../engine/emitter.js';
import { flagsOf, type Node, type Walk } from '../../engine/node.js';
import { mayHalt } from '../../engine/resolve-flags.js';
import type { Run } from '../../engine/run.js';
import { holds, visit } from '../../engine/walk.js';

/** Picks one of two nodes by a condition, which is tried on the input or on the object that holds it. */
export class ConditionalNode extends Combinator {
  readonly kind = 'conditional';
  readonly flags: number;
  override readonly passive: boolean;

  constructor(
    readonly condition: Node,
    override readonly branches: readonly [then: Node, otherwise: Node],
    readonly tried: 'input' | 'parent',
  ) {
    super();
    this.flags = condition.flags | flagsOf(branches);
    this.passive = branches.every((branch) => branch.passive);
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    const held = yield* this.tried === 'input'
      ? holds(this.condition, input, run, parent)
      : holds(this.condition, parent, run, undefined);
    return run.halted ? input : yield* visit(this.branches[held ? 0 : 1], input, run, parent);
  }

  override emit(emitter: Emitter, input: Code): Code {
    const halts = mayHalt(this.condition);
    // A quiet function forgets the issues of the run, so only another may call it.
    if (halts && !emitter.quiet) return super.emit(emitter, input);
    const { parent } = emitter;
    const tried = this.tried === 'input' ? input : parent;
    if (this.tried === 'parent') emitter.parent = code`undefined`;
    const held = halts
      ? emitter.local(
          code`${emitter.partOf(this.condition, 'verdict')}.run(${tried}, ${emitter.run}, ${emitter.parent})`,
        )
      : emitter.holds(this.condition, tried);
    emitter.parent = parent;
    if (halts) emitter.line(code`if (${emitter.run}.halted) ${emitter.exit};`);
    const output = emitter.local(input);
    this.branches.forEach((branch, index) => {
      emitter.block(index ? code`else` : code`if (${held})`, () => {
        emitter.line(code`${output} = ${emitter.node(branch, input)};`);
      });
    });
    return output;
  }

  override children(): Node[] {
    return [this.condition, ...this.branches];
  }

  override map(change: (child: Node) => Node): Node {
    const [then, otherwise] = this.branches;
    return new ConditionalNode(change(this.condition), [change(then), change(otherwise)], this.tried);
  }

  print(depth: number): string {
    const [then, otherwise] = this.branches.map((branch) => branch.print(depth));
    return `(if ${this.condition.print(depth)} then ${then!} else ${otherwise!})`;
  }
}
