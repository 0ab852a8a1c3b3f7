import { code, holds, problem, type Code, type Emitter, type Node, type Run } from '@kit/core/internal';
import { exitIf, Keyword } from './keyword.js';

/** Whether a node accepts a value. It reports nothing but a halt. */
export function accepts(node: Node, value: unknown, run: Run): boolean {
  const trial = Object.assign(run.fork(), { async: false });
  const verdict = holds(node, value, trial, undefined).next().value as boolean;
  run.absorb(trial);
  return verdict;
}

/** `prefixItems` and `items`, for an input that is an array. */
export class ItemsNode extends Keyword {
  override readonly container = true;

  constructor(
    private readonly prefix: readonly Node[],
    private readonly rest: Node | undefined,
  ) {
    super(rest ? [...prefix, rest] : prefix);
  }

  run(input: unknown[], run: Run): unknown {
    const { prefix, rest } = this;
    const output = this.passive ? undefined : [...input];
    for (let index = 0; index < input.length && (rest ?? index < prefix.length); index++) {
      const mark = run.count;
      const value = (prefix[index] ?? rest!).run(input[index], run, input);
      if (output) output[index] = value;
      if (run.count !== mark && run.nest(mark, [index])) break;
    }
    return output ?? input;
  }

  protected override emitVerdict(emitter: Emitter, input: Code): void {
    const { prefix, rest } = this;
    const item = (node: Node, index: unknown) => (): Code =>
      emitter.node(node, emitter.local(code`${input}[${index}]`), false);
    prefix.forEach((node, index) => {
      emitter.block(code`if (${input}.length > ${index})`, item(node, index));
    });
    const index = emitter.name();
    if (rest)
      emitter.block(
        code`for (let ${index} = ${prefix.length}; ${index} < ${input}.length; ${index}++)`,
        item(rest, index),
      );
  }

  override map(change: (child: Node) => Node): Node {
    return new ItemsNode(this.prefix.map(change), this.rest && change(this.rest));
  }
}

/** `contains`, `minContains` and `maxContains`, for an input that is an array. */
export class ContainsNode extends Keyword {
  constructor(
    private readonly item: Node,
    private readonly min: number,
    private readonly max: number,
  ) {
    super([item]);
  }

  /** The count past which the verdict cannot change. */
  private get enough(): number {
    return this.max === Infinity ? this.min : this.max + 1;
  }

  run(input: unknown[], run: Run): unknown {
    const { item, min, max } = this;
    let count = 0;
    for (let index = 0; index < input.length && count < this.enough && !run.halted; index++)
      if (accepts(item, input[index], run)) count++;
    if (run.halted || (count >= min && count <= max)) return input;
    const [name, limit, side] = count > max ? (['max', max, 'most'] as const) : (['min', min, 'least'] as const);
    const text = `Expected at ${side} ${limit} item${limit === 1 ? '' : 's'} like ${item.print(0)}`;
    run.add(problem(count > max ? 'too_big' : 'too_small', text, { type: 'matches', [name]: limit }), input);
    return input;
  }

  protected override emitVerdict(emitter: Emitter, input: Code): void {
    const count = emitter.local(0);
    const index = emitter.name();
    emitter.block(
      code`for (let ${index} = 0; ${index} < ${input}.length && ${count} < ${this.enough}; ${index}++)`,
      () => {
        emitter.line(code`if (${emitter.partOf(this.item, true)}.run(${input}[${index}], run, ${input})) ${count}++;`);
        exitIf(emitter, code`run.halted`);
      },
    );
    exitIf(emitter, code`${count} < ${this.min} || ${count} > ${this.max}`);
  }
}
