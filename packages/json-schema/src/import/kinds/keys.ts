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
  type Emitter,
  type Node,
  type Run,
} from '@kit/core/internal';
import { exitIf, Keyword } from './keyword.js';

/** `propertyNames`, for an input that is an object. */
export class NamesNode extends Keyword {
  private readonly worded: Node;

  constructor(private readonly names: Node) {
    super([names]);
    this.worded = asKey(names);
  }

  run(input: Bag, run: Run): unknown {
    for (const key of Object.keys(input)) {
      const mark = run.count;
      this.worded.run(key, run, input);
      if (run.count !== mark && run.nest(mark, [key])) break;
    }
    return input;
  }

  protected override emitVerdict(emitter: Emitter, input: Code): void {
    emitKeyLoop(emitter, input, new Set(), (key) => emitter.node(this.names, key, false));
  }
}

/** What an object must also fit if it has a key: a schema, or a list of other keys. */
export class DependentNode extends Keyword {
  constructor(
    private readonly trigger: string,
    private readonly needs: Node | readonly string[],
  ) {
    super('kind' in needs ? [needs] : []);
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

  protected override emitVerdict(emitter: Emitter, input: Code): void {
    const { trigger, needs } = this;
    emitter.block(code`if (${inlineRead(input, trigger)} !== undefined)`, () => {
      if ('kind' in needs) emitter.node(needs, input, false);
      else for (const key of needs) exitIf(emitter, code`${inlineRead(input, key)} === undefined`);
    });
  }

  override map(change: (child: Node) => Node): Node {
    return 'kind' in this.needs ? new DependentNode(this.trigger, change(this.needs)) : this;
  }
}
