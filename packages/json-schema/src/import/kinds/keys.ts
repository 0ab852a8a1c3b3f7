import {
  asKey,
  code,
  emitKeyLoop,
  inlineRead,
  printValue,
  problem,
  readProperty,
  type Bag,
  type Code,
  type Node,
  type Run,
} from '@kit/core/internal';
import type { Memory } from '../verdict/memory.js';
import type { VerdictWriter } from '../verdict/writer.js';
import { changed } from './changed.js';
import { Keyword } from './keyword.js';

/** `propertyNames`, for an input that is an object. */
export class NamesNode extends Keyword {
  private worded: Node | undefined = undefined;

  constructor(private readonly names: Keyword) {
    super();
  }

  run(input: Bag, run: Run): unknown {
    for (const key of Object.keys(input)) {
      const mark = run.count;
      (this.worded ??= asKey(this.names)).run(key, run, input);
      if (run.count !== mark && run.nest(mark, [key])) break;
    }
    return input;
  }

  accepts(input: Bag, memory: Memory): boolean {
    return Object.keys(input).every((key) => this.names.accepts(key, memory));
  }

  emitVerdict(writer: VerdictWriter, input: Code): void {
    emitKeyLoop(writer.emitter, input, new Set(), (key) => {
      this.names.emitVerdict(writer, key);
    });
  }
}

/** What an object must also fit if it has a key: a schema, or a list of other keys. */
export class DependentNode extends Keyword {
  constructor(
    private readonly trigger: string,
    private readonly needs: Keyword | readonly string[],
  ) {
    super();
  }

  run(input: Bag, run: Run, parent: unknown): unknown {
    const { trigger, needs } = this;
    if (readProperty(input, trigger) === undefined) return input;
    if ('kind' in needs) return needs.run(input, run, parent);
    const params = { expected: 'a value', received: 'undefined', because: trigger };
    const reason = `Required when ${printValue(trigger)} is present`;
    needs.some(
      (key) => readProperty(input, key) === undefined && run.add(problem('required', reason, params), undefined, [key]),
    );
    return input;
  }

  accepts(input: Bag, memory: Memory): boolean {
    const { trigger, needs } = this;
    if (readProperty(input, trigger) === undefined) return true;
    return 'kind' in needs
      ? needs.accepts(input, memory)
      : needs.every((key) => readProperty(input, key) !== undefined);
  }

  emitVerdict(writer: VerdictWriter, input: Code): void {
    const { trigger, needs } = this;
    writer.emitter.block(code`if (${inlineRead(input, trigger)} !== undefined)`, () => {
      if ('kind' in needs) needs.emitVerdict(writer, input);
      else for (const key of needs) writer.failUnless(code`${inlineRead(input, key)} !== undefined`);
    });
  }

  override map(change: (child: Node) => Node): Node {
    return 'kind' in this.needs ? new DependentNode(this.trigger, changed(this.needs, change)) : this;
  }
}
