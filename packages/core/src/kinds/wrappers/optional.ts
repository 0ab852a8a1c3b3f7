import { code, join, type Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import { baseOf, Node, type Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';

/** Whether a value is text that is empty or all white space. */
export function isBlankText(input: unknown): boolean {
  return typeof input === 'string' && input.trim() === '';
}

/** Lets `undefined`, `null` or both through. */
export class OptionalNode extends Node {
  readonly kind: 'optional' | 'default' = 'optional';
  readonly flags: number;
  override readonly passive: boolean;
  override readonly blankIsAbsent: boolean;

  constructor(
    override readonly inner: Node,
    override readonly passes: readonly (undefined | null)[],
  ) {
    super();
    this.flags = inner.flags;
    this.passive = inner.passive === true;
    this.blankIsAbsent = baseOf(inner).blankIsAbsent === true;
  }

  /** The input, or for blank text the value that stands for it. */
  protected read(input: unknown): unknown {
    if (!this.blankIsAbsent || !isBlankText(input)) return input;
    // If both are taken, a blank is `undefined`, in whichever order they were written.
    return this.passes.includes(undefined) ? undefined : baseOf(this.inner).passes?.includes(undefined) ? input : null;
  }

  protected skips(input: unknown): boolean {
    return input == null && this.passes.includes(input);
  }

  run(given: unknown, run: Run, parent: unknown): unknown {
    const input = this.read(given);
    return this.skips(input) ? input : this.inner.run(input, run, parent);
  }

  override *walk(given: unknown, run: Run, parent: unknown): Walk {
    const input = this.read(given);
    return this.skips(input) ? this.run(input, run, parent) : yield* visit(this.inner, input, run, parent);
  }

  override emit(emitter: Emitter, given: Code): Code {
    const input = this.blankIsAbsent ? emitter.local(code`${this}.read(${given})`) : given;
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
