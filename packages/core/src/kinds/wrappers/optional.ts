import { code, join, type Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import { Node, type Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';

/** Lets `undefined`, `null` or both through. */
export class OptionalNode extends Node {
  readonly kind: string = 'optional';
  readonly flags: number;
  override readonly passive: boolean;

  constructor(
    override readonly inner: Node,
    override readonly passes: readonly (undefined | null)[],
  ) {
    super();
    this.flags = inner.flags;
    this.passive = inner.passive === true;
  }

  protected skips(input: unknown): boolean {
    return input == null && this.passes.includes(input);
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    return this.skips(input) ? input : this.inner.run(input, run, parent);
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    return this.skips(input) ? this.run(input, run, parent) : yield* visit(this.inner, input, run, parent);
  }

  override emit(emitter: Emitter, input: Code): Code {
    const output = emitter.local(input);
    const present = join(
      this.passes.map((value) => code`${input} !== ${value}`),
      code` && `,
    );
    emitter.block(code`if (${present})`, () => {
      emitter.line(code`${output} = ${emitter.node(this.inner, input)};`);
    });
    return output;
  }

  override map(change: (child: Node) => Node): Node {
    return new OptionalNode(change(this.inner), this.passes);
  }

  print(depth: number): string {
    return [this.inner.print(depth), ...this.passes.map(String)].join(' | ');
  }
}
