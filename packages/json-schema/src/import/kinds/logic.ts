import { code, ConditionalNode, NotNode, type Code, type Node } from '@kit/core/internal';
import type { Memory } from '../verdict/memory.js';
import type { VerdictWriter } from '../verdict/writer.js';
import { CoreKeyword, type Keyword } from './keyword.js';

/** `not`. */
export class NegationNode extends CoreKeyword {
  constructor(private readonly negated: Keyword) {
    super();
  }

  protected reporter(): Node {
    return new NotNode(this.negated);
  }

  accepts(input: unknown, memory: Memory): boolean {
    return !this.negated.accepts(input, memory);
  }

  emitVerdict(writer: VerdictWriter, input: Code): void {
    writer.failUnless(code`!${writer.holds(this.negated, input)}`);
  }
}

/** `if`, `then` and `else`. */
export class IfNode extends CoreKeyword {
  constructor(
    private readonly condition: Keyword,
    private readonly outcomes: readonly [then: Keyword, otherwise: Keyword],
    /** The first key that the condition names, if any. */
    private readonly tag: string | undefined,
  ) {
    super();
  }

  /** @emitter */
  override tags(): readonly string[] {
    return this.tag === undefined ? [] : [this.tag];
  }

  protected reporter(): Node {
    return new ConditionalNode(this.condition, this.outcomes, 'input');
  }

  accepts(input: unknown, memory: Memory): boolean {
    return this.outcomes[this.condition.accepts(input, memory) ? 0 : 1].accepts(input, memory);
  }

  emitVerdict(outer: VerdictWriter, input: Code): void {
    const writer = outer.withTags(input, this.tags());
    const held = writer.holds(this.condition, input);
    this.outcomes.forEach((outcome, index) => {
      writer.emitter.block(index ? code`else` : code`if (${held})`, () => {
        outcome.emitVerdict(writer, input);
      });
    });
  }
}
