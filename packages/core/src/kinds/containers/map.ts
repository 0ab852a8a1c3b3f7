import { code, helper, type Code } from '../../engine/code.js';
import { Combinator } from '../../engine/combinator.js';
import type { Emitter } from '../../engine/emitter.js';
import type { Node, Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visitAll, type Job } from '../../engine/visit-all.js';
import { expectation } from '../../issues/expectation.js';
import { asKey } from '../wrappers/message.js';
import { DUPLICATE_KEY } from './record.js';

export const expectMap = /* @__PURE__ */ expectation('map');

/** A `Map`. A path holds an entry's key if that is a string or a number, and otherwise its position. */
export class MapNode extends Combinator {
  readonly kind = 'map';
  readonly flags: number;
  override readonly type = 'object';
  override readonly container = true;
  override readonly gives = 'map';
  readonly keyCheck: Node;

  constructor(
    readonly key: Node,
    readonly value: Node,
  ) {
    super();
    this.flags = key.flags | value.flags;
    this.keyCheck = asKey(key);
  }

  *walk(input: unknown, run: Run): Walk {
    if (!(input instanceof Map)) {
      run.add(expectMap(input), input);
      return input;
    }
    const jobs = [...(input as Map<unknown, unknown>)].flatMap(([key, value], index): Job[] => {
      const place = typeof key === 'string' || typeof key === 'number' ? key : index;
      return [
        [place, this.keyCheck, key],
        [place, this.value, value],
      ];
    });
    const results = yield* visitAll(jobs, run, input);
    const output = new Map<unknown, unknown>();
    for (let index = 0; index < jobs.length && !run.full; index += 2) {
      const [place, , key] = jobs[index]!;
      if (output.has(results[index])) run.add(DUPLICATE_KEY, key, [place]);
      else output.set(results[index], results[index + 1]);
    }
    return output;
  }

  override emit(emitter: Emitter, input: Code): Code {
    // Keys that convert may collide.
    if (!this.key.passive) return super.emit(emitter, input);
    const output = emitter.local(input);
    emitter.check(code`${input} instanceof Map`, code`${helper({ expectMap })}(${input})`, input, () => {
      const [index, entry] = [emitter.local(0), emitter.name()];
      emitter.building(code`${output} = new Map();`);
      emitter.block(code`for (const ${entry} of ${input})`, () => {
        const key = emitter.local(code`${entry}[0]`);
        const place = emitter.local(code`typeof ${key} === "string" || typeof ${key} === "number" ? ${key} : ${index}`);
        emitter.child(this.keyCheck, key, place, input);
        const value = emitter.child(this.value, emitter.local(code`${entry}[1]`), place, input);
        emitter.line(code`${index}++;`);
        emitter.building(code`${output}.set(${key}, ${value});`);
      });
    });
    return output;
  }

  override partAt(): Node {
    return this.value;
  }

  override children(): Node[] {
    return [this.key, this.value];
  }

  override map(change: (child: Node) => Node): Node {
    return new MapNode(change(this.key), change(this.value));
  }

  print(depth: number): string {
    return `Map<${this.key.print(depth)}, ${this.value.print(depth)}>`;
  }
}
