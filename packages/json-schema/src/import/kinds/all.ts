import { absorbNew, code, type Code, type Node, type Run, type TypeNode } from '@kit/core/internal';
import type { Memory } from '../verdict/memory.js';
import type { VerdictWriter } from '../verdict/writer.js';
import { changed } from './changed.js';
import { Keyword } from './keyword.js';

/** Whether the issues since `mark` say that the value has the wrong type, which ends its checks. */
function isWrongType(run: Run, mark: number): boolean {
  const { code: name, path } = run.issues![mark]!;
  return path.length === 0 && (name === 'invalid_type' || name === 'required');
}

/** Nodes that must all accept the input. An issue that several find is reported once. */
export class AllNode extends Keyword {
  constructor(
    private readonly parts: readonly Keyword[],
    /** The type that they are for. A value of another passes. */
    private readonly only?: TypeNode,
  ) {
    super();
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    if (this.only?.test(input) === false) return input;
    const start = run.count;
    let value = input;
    for (const part of this.parts) {
      const mark = run.count;
      const target = mark === start ? run : run.candidate();
      value = part.run(value, target, parent);
      if (target !== run) absorbNew(run, target, start);
      if (run.full || (run.count !== mark && isWrongType(run, mark))) break;
    }
    return value;
  }

  accepts(input: unknown, memory: Memory): boolean {
    const { parts, only } = this;
    if (only !== undefined && !only.test(input)) return true;
    for (let at = 0; at < parts.length; at++) if (!parts[at]!.accepts(input, memory)) return false;
    return true;
  }

  /** @emitter */
  override tags(): readonly string[] {
    return this.parts.flatMap((part) => part.tags());
  }

  emitVerdict(outer: VerdictWriter, input: Code): void {
    const writer = outer.withTags(input, this.tags());
    writer.emitter.block(this.only ? code`if (${this.only.inline(input)})` : code``, () => {
      for (const part of this.parts) part.emitVerdict(writer, input);
    });
  }

  override map(change: (child: Node) => Node): Node {
    return new AllNode(
      this.parts.map((part) => changed(part, change)),
      this.only,
    );
  }
}
