import {
  absorbNew,
  code,
  type Code,
  type Emitter,
  type Node,
  type Run,
  type TypeNode,
  Visits,
} from '@kit/core/internal';
import { Keyword } from './keyword.js';

/** Whether the issues since `mark` say that the value has the wrong type, which ends its checks. */
function isWrongType(run: Run, mark: number): boolean {
  const { code: name, path } = run.issues![mark]!;
  return path.length === 0 && (name === 'invalid_type' || name === 'required');
}

/** Nodes that must all accept the input. An issue that several find is reported once. */
export class AllNode extends Keyword {
  constructor(
    private readonly parts: readonly Node[],
    /** The type that they are for. A value of another passes. */
    private readonly only?: TypeNode,
  ) {
    super(parts);
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    if (this.only?.test(input) === false) return input;
    const start = run.count;
    let value = input;
    for (const part of this.parts) {
      const mark = run.count;
      const target = mark === start ? run : run.fork();
      value = part.run(value, target, parent);
      if (target !== run) absorbNew(run, target, start);
      if (run.count !== mark && (run.full || isWrongType(run, mark))) break;
    }
    return value;
  }

  protected override emitVerdict(emitter: Emitter, input: Code): void {
    emitter.block(this.only ? code`if (${this.only.inline(input)})` : code``, () => {
      for (const part of this.parts) emitter.node(part, input, false);
    });
  }

  override map(change: (child: Node) => Node): Node {
    return new AllNode(this.parts.map(change), this.only);
  }
}

/** A schema in which several keywords recur into the same input. Remembering their results keeps the time linear. */
export class RememberingNode extends Keyword {
  constructor(private readonly subschema: Node) {
    super([subschema]);
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    const outer = run.memo;
    run.memo ??= new Visits(input);
    const output = this.subschema.run(input, run, parent);
    run.memo = outer;
    return output;
  }

  override map(change: (child: Node) => Node): Node {
    return new RememberingNode(change(this.subschema));
  }
}
