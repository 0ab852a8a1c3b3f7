import { code, helper, type Code } from '../../engine/code.js';
import { Combinator } from '../../engine/combinator.js';
import type { Emitter } from '../../engine/emitter.js';
import type { Node, Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visitAll, type Job } from '../../engine/visit-all.js';
import { expectation } from '../../issues/expectation.js';

export const expectSet = /* @__PURE__ */ expectation('set');

/** A `Set`. A path holds an item's position. */
export class SetNode extends Combinator {
  readonly kind = 'set';
  readonly flags: number;
  override readonly type = 'object';
  override readonly container = true;
  override readonly gives = 'set';

  constructor(readonly item: Node) {
    super();
    this.flags = item.flags;
  }

  *walk(input: unknown, run: Run): Walk {
    if (!(input instanceof Set)) {
      run.add(expectSet(input), input);
      return input;
    }
    return new Set(
      yield* visitAll(
        Array.from(input, (value, index): Job => [index, this.item, value]),
        run,
        input,
      ),
    );
  }

  override emit(emitter: Emitter, input: Code): Code {
    const output = emitter.local(input);
    emitter.check(code`${input} instanceof Set`, code`${helper({ expectSet })}(${input})`, input, () => {
      const [index, item] = [emitter.local(0), emitter.name()];
      emitter.building(code`${output} = new Set();`);
      emitter.block(code`for (let ${item} of ${input})`, () => {
        const value = emitter.child(this.item, item, index, input);
        emitter.line(code`${index}++;`);
        emitter.building(code`${output}.add(${value});`);
      });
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
    return new SetNode(change(this.item));
  }

  print(depth: number): string {
    return `Set<${this.item.print(depth)}>`;
  }
}
