import { code, helper, type Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import { meter } from '../../engine/heat.js';
import { Node, type Walk } from '../../engine/node.js';
import { partOf } from '../../engine/part.js';
import { passesQuickly, quickTestOf } from '../../engine/quick-test.js';
import type { Run } from '../../engine/run.js';
import { visitAll, type Job } from '../../engine/visit-all.js';
import { expectation } from '../../issues/expectation.js';

/** The items of a longer array can get hot within one call. */
const LONG = 1000;

export const expectArray = /* @__PURE__ */ expectation('array');

/** Writes the loop over an array's items from `first` on. */
export function emitItems(emitter: Emitter, item: Node, input: Code, output: Code, first: number): void {
  const index = emitter.name();
  const length = emitter.local(code`${input}.length`);
  emitter.block(code`for (let ${index} = ${first}; ${index} < ${length}; ${index}++)`, () => {
    const value = emitter.child(item, emitter.local(code`${input}[${index}]`), index, input);
    emitter.building(code`${output}[${index}] = ${value};`);
  });
}

/** A list of values of one schema. */
export class ArrayNode extends Node {
  readonly kind = 'array';
  readonly flags: number;
  override readonly type = 'array';
  override readonly container = true;
  override readonly gives = 'array';

  constructor(readonly item: Node) {
    super();
    this.flags = item.flags;
  }

  run(input: unknown, run: Run): unknown {
    if (!Array.isArray(input)) {
      run.add(expectArray(input), input);
      return input;
    }
    const { length } = input;
    const { item } = this;
    const runner = length > LONG ? partOf(item) : item;
    meter.work += length;
    const test = quickTestOf(item);
    const output = new Array<unknown>(length);
    for (let index = 0; index < length; index++) {
      const mark = run.count;
      const value: unknown = input[index];
      output[index] = passesQuickly(test, item, value) ? value : runner.run(value, run, input);
      if (run.count !== mark && run.nest(mark, [index])) break;
    }
    return output;
  }

  override *walk(input: unknown, run: Run): Walk {
    if (!Array.isArray(input)) return this.run(input, run);
    return yield* visitAll({ length: input.length, at: (index): Job => [index, this.item, input[index]] }, run, input);
  }

  override emit(emitter: Emitter, input: Code): Code {
    const output = emitter.local(input);
    emitter.check(code`Array.isArray(${input})`, code`${helper({ expectArray })}(${input})`, input, () => {
      emitter.building(code`${output} = new Array(${input}.length);`);
      emitItems(emitter, this.item, input, output, 0);
    });
    return output;
  }

  override partAt(): Node {
    return this.item;
  }

  override children(): Node[] {
    return [this.item];
  }

  override map(change: (child: Node) => Node): Node {
    return new ArrayNode(change(this.item));
  }

  print(depth: number): string {
    return `Array<${this.item.print(depth)}>`;
  }
}
