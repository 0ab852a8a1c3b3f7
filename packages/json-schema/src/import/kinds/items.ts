import {
  code,
  firstRepeat,
  helper,
  problem,
  unique,
  wantedBy,
  wantedInWords,
  type Code,
  type Hole,
  type Node,
  type Run,
} from '@kit/core/internal';
import type { Memory } from '../verdict/memory.js';
import type { VerdictWriter } from '../verdict/writer.js';
import { changedPart } from './changed.js';
import { CoreKeyword, holdsFor, Keyword } from './keyword.js';

/** `prefixItems` and `items`, for an input that is an array. */
export class ItemsNode extends Keyword {
  override readonly container = true;

  constructor(
    private readonly prefix: readonly Keyword[],
    private readonly rest: Keyword | undefined,
  ) {
    super();
  }

  run(input: unknown[], run: Run): unknown {
    const { prefix, rest } = this;
    let output: unknown[] | undefined;
    for (let index = 0; index < input.length && (rest ?? index < prefix.length); index++) {
      const mark = run.count;
      const item = input[index];
      const value = (prefix[index] ?? rest!).run(item, run, input);
      // An array that needs no change keeps its identity, by which checkpoints know it.
      if (!Object.is(value, item)) (output ??= [...input])[index] = value;
      if (run.count !== mark && run.nest(mark, [index])) break;
    }
    return output ?? input;
  }

  accepts(input: unknown[], memory: Memory): boolean {
    const { prefix, rest } = this;
    for (let index = 0; index < input.length; index++) {
      const node = index < prefix.length ? prefix[index] : rest;
      if (node === undefined) break;
      if (!node.accepts(input[index], memory)) return false;
    }
    return true;
  }

  emitVerdict(writer: VerdictWriter, input: Code): void {
    const { emitter } = writer;
    const { prefix, rest } = this;
    const item = (node: Keyword, index: Hole) => (): void => {
      node.emitVerdict(writer, emitter.local(code`${input}[${index}]`));
    };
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
    return new ItemsNode(
      this.prefix.map((item) => changedPart(item, change)),
      this.rest && changedPart(this.rest, change),
    );
  }
}

/** `contains`, `minContains` and `maxContains`, for an input that is an array. */
export class ContainsNode extends Keyword {
  constructor(
    private readonly item: Keyword,
    private readonly min: number,
    private readonly max: number,
  ) {
    super();
  }

  /** The count past which the verdict cannot change. */
  private get enough(): number {
    return this.max === Infinity ? this.min : this.max + 1;
  }

  run(input: unknown[], run: Run): unknown {
    const { item, min, max } = this;
    let count = 0;
    for (let index = 0; index < input.length && count < this.enough && !run.halted; index++)
      if (holdsFor(item, input[index], run)) count++;
    if (run.halted || (count >= min && count <= max)) return input;
    const [limit, side] = count > max ? [max, 'most'] : [min, 'least'];
    const text = `Expected at ${side} ${limit} item${limit === 1 ? '' : 's'} like ${wantedInWords(wantedBy(item))}`;
    run.add(
      count > max
        ? problem('too_big', text, { type: 'matches', max })
        : problem('too_small', text, { type: 'matches', min }),
      input,
    );
    return input;
  }

  accepts(input: unknown[], memory: Memory): boolean {
    const { item, enough } = this;
    let count = 0;
    for (let index = 0; index < input.length && count < enough; index++)
      if (item.accepts(input[index], memory)) count++;
    return count >= this.min && count <= this.max;
  }

  emitVerdict(writer: VerdictWriter, input: Code): void {
    const { emitter } = writer;
    const count = emitter.local(0);
    const index = emitter.name();
    emitter.block(
      code`for (let ${index} = 0; ${index} < ${input}.length && ${count} < ${this.enough}; ${index}++)`,
      () => {
        writer.attempt(this.item, emitter.local(code`${input}[${index}]`), code`${count}++;`);
      },
    );
    writer.failUnless(code`${count} >= ${this.min} && ${count} <= ${this.max}`);
  }
}

/** `uniqueItems`, for an input that is an array. */
export class UniqueItemsNode extends CoreKeyword {
  protected reporter(): Node {
    return unique();
  }

  accepts(input: unknown[]): boolean {
    return firstRepeat(input) === undefined;
  }

  emitVerdict(writer: VerdictWriter, input: Code): void {
    writer.failUnless(code`${helper({ firstRepeat })}(${input}) === undefined`);
  }
}
