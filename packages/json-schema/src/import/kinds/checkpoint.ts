import { code, DEFERRED, LAZY, recipeOf, type Code, type Node, type Recipe, type Run } from '@kit/core/internal';
import { runOnce } from '../inquiry.js';
import type { Memory } from '../verdict/memory.js';
import type { VerdictWriter } from '../verdict/writer.js';
import { ChangedCheckpointNode } from './changed.js';
import { Keyword } from './keyword.js';
import type { SubschemaNode } from './subschema.js';

/** A schema that one value may reach by many paths. Remembering its results keeps the work linear. */
export class CheckpointNode extends Keyword {
  /** `DEFERRED` tells `coerce` that it may hold itself. */
  override readonly flags = DEFERRED | LAZY;
  private readonly loop: number | undefined;
  private readonly number: number;

  constructor(
    override readonly inner: SubschemaNode,
    { checkpoint, loop }: { readonly [Key in 'checkpoint' | 'loop']?: number | undefined },
  ) {
    super();
    this.number = checkpoint!;
    this.loop = loop;
  }

  override get recipe(): Recipe {
    return recipeOf({ CheckpointNode }, this.inner, { checkpoint: this.number, loop: this.loop });
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    return runOnce(this.inner, this.loop, input, run, parent);
  }

  accepts(input: unknown, memory: Memory): boolean {
    const { number, loop } = this;
    return memory.enter(number, loop, input) ?? memory.leave(number, loop, input, this.inner.accepts(input, memory));
  }

  emitVerdict(writer: VerdictWriter, input: Code): void {
    const { memory } = writer;
    const given = code`${this.number}, ${this.loop}, ${input}`;
    writer.failUnless(code`${memory}.enter(${given}) ?? ${memory}.leave(${given}, ${this.inner.call(input, writer)})`);
  }

  override map(change: (child: Node) => Node): Node {
    return new ChangedCheckpointNode(this, this.loop, () => change(this.inner));
  }

  override print(depth: number): string {
    return this.inner.print(depth);
  }
}
