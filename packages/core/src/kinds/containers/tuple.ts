import { code, helper, type Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import { flagsOf, Node, type Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visitAll, type Jobs } from '../../engine/visit-all.js';
import { emitItems, expectArray } from './array.js';
import { maxItems } from './size-limit.js';

/** Drops the absent items at the end of an output, as an object leaves out absent keys. */
export function trimAbsent(output: unknown[], given: number): unknown[] {
  while (output.length > given && output.at(-1) === undefined) output.pop();
  return output;
}

/** A list with a schema for each position, and perhaps one for the rest. */
export class TupleNode extends Node {
  readonly kind = 'tuple';
  readonly flags: number;
  override readonly type = 'array';
  override readonly container = true;
  override readonly gives = 'array';
  private readonly ceiling: Node | undefined;

  constructor(
    readonly items: readonly Node[],
    readonly rest?: Node,
  ) {
    super();
    this.flags = flagsOf(items) | (rest?.flags ?? 0);
    this.ceiling = rest ? undefined : maxItems(items.length);
  }

  private jobs(input: readonly unknown[]): Jobs {
    const length = Math.max(this.items.length, this.rest ? input.length : 0);
    return { length, at: (index) => [index, this.items[index] ?? this.rest!, input[index]] };
  }

  private finish(input: readonly unknown[], output: unknown[], run: Run): unknown {
    if (!run.full) this.ceiling?.run(input, run, undefined);
    return trimAbsent(output, input.length);
  }

  run(input: unknown, run: Run): unknown {
    if (!Array.isArray(input)) {
      run.add(expectArray(input), input);
      return input;
    }
    const { items, rest } = this;
    const length = Math.max(items.length, rest ? input.length : 0);
    const output: unknown[] = [];
    for (let index = 0; index < length; index++) {
      const mark = run.count;
      output.push((items[index] ?? rest!).run(input[index], run, input));
      if (run.count !== mark && run.nest(mark, [index])) break;
    }
    return this.finish(input, output, run);
  }

  override *walk(input: unknown, run: Run): Walk {
    return Array.isArray(input)
      ? this.finish(input, yield* visitAll(this.jobs(input), run, input), run)
      : this.run(input, run);
  }

  override emit(emitter: Emitter, input: Code): Code {
    const { items, rest } = this;
    const output = emitter.local(input);
    emitter.check(code`Array.isArray(${input})`, code`${helper({ expectArray })}(${input})`, input, () => {
      emitter.building(code`${output} = new Array(${items.length});`);
      items.forEach((item, index) => {
        const value = emitter.child(item, emitter.local(code`${input}[${index}]`), index, input);
        emitter.building(code`${output}[${index}] = ${value};`);
      });
      if (rest) emitItems(emitter, rest, input, output, items.length);
      this.ceiling?.emit(emitter, input);
      emitter.building(
        code`if (${input}.length < ${items.length}) ${helper({ trimAbsent })}(${output}, ${input}.length);`,
      );
    });
    return output;
  }

  override partAt(index: string | number): Node | undefined {
    return this.items[index as number] ?? this.rest;
  }

  override children(): Node[] {
    return this.items.concat(this.rest ?? []);
  }

  override map(change: (child: Node) => Node): Node {
    return new TupleNode(
      this.items.map((item) => change(item)),
      this.rest && change(this.rest),
    );
  }

  print(depth: number): string {
    const items = this.items.map((item) => item.print(depth));
    return `[${(this.rest ? [...items, `...${this.rest.print(depth)}`] : items).join(', ')}]`;
  }
}
