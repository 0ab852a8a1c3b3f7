import { code, type Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import { FORKS, NESTED_FORKS, Node, type Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import { inlineTest } from '../leaves/predicate.js';

/** Runs `next` on the output of `inner`, if that passed. */
export class PipeNode extends Node {
  readonly kind: 'pipe' | 'prefault' = 'pipe';
  readonly flags: number;
  override readonly passive: boolean;

  constructor(
    override readonly inner: Node,
    override readonly next: Node,
  ) {
    super();
    this.flags = inner.flags | next.flags | (inner.flags & next.flags & FORKS && NESTED_FORKS);
    this.passive = inner.passive === true && next.passive === true;
  }

  override test(input: unknown): boolean {
    return this.inner.test?.(input) === true && this.next.test?.(input) === true;
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    const mark = run.count;
    const value = this.inner.run(input, run, parent);
    return run.count === mark ? this.next.run(value, run, parent) : input;
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    const mark = run.count;
    const value = this.inner.test?.(input) ? input : yield* visit(this.inner, input, run, parent);
    return run.count === mark ? yield* visit(this.next, value, run, parent) : input;
  }

  override emit(emitter: Emitter, input: Code): Code {
    const output = emitter.local(input);
    const follow = (value: Code) => (): void => {
      emitter.line(code`${output} = ${emitter.node(this.next, value)};`);
    };
    // A test in place of a count of issues lets a method do without a `Run`.
    const test = !emitter.quiet && inlineTest(this.inner, input);
    if (test) {
      emitter.block(code`if (${test})`, follow(input));
      emitter.block(code`else`, () => emitter.node(this.inner, input));
      return output;
    }
    const mark = emitter.quiet ? 0 : emitter.local(emitter.count);
    const value = emitter.node(this.inner, input, true);
    emitter.block(code`if (${emitter.quiet || code`${emitter.count} === ${mark}`})`, follow(value));
    return output;
  }

  override map(change: (child: Node) => Node): Node {
    return new PipeNode(change(this.inner), change(this.next));
  }

  print(depth: number): string {
    const [inner, next] = [this.inner.print(depth), this.next.print(depth)];
    return ['check', 'unique', 'refine'].includes(this.next.kind) ? `${inner} (${next})` : `${inner} -> ${next}`;
  }
}
