import { code, helper, type Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import { meter } from '../../engine/heat.js';
import { Node, type Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visitAll, type Job } from '../../engine/visit-all.js';
import { hinted } from '../../issues/hints.js';
import { problem } from '../../issues/problem.js';
import { isDictionary, type Bag } from '../../values/properties.js';
import { asKey } from '../wrappers/message.js';
import { expectObject } from './object.js';
import { emitKeyLoop } from './unknown-keys.js';

/** Two keys that convert to the same one would lose a value. */
export const DUPLICATE_KEY = /* @__PURE__ */ problem(
  'invalid_key',
  'Invalid key: it converts to the same key as another',
  /* @__PURE__ */ hinted({}, { ofKey: true }),
);

/** An object with any keys of one schema, and values of another. */
export class RecordNode extends Node {
  readonly kind = 'record';
  readonly flags: number;
  override readonly type = 'object';
  override readonly container = true;
  override readonly gives = 'object';
  readonly keyCheck: Node;

  constructor(
    readonly key: Node,
    readonly value: Node,
    /** Keys that `key` refuses and the other side of an `and` declares. They are that side's alone. */
    readonly alsoKnown: readonly string[] = [],
  ) {
    super();
    this.flags = key.flags | value.flags;
    this.keyCheck = asKey(key);
  }

  private keysOf(input: Bag): string[] {
    const keys = Object.keys(input);
    return this.alsoKnown.length ? keys.filter((key) => !this.alsoKnown.includes(key)) : keys;
  }

  /** Stores an entry, and returns whether the run is full. */
  private store(output: Bag, key: string, converted: unknown, value: unknown, run: Run): boolean {
    const name = String(converted);
    if (!this.key.passive && Object.hasOwn(output, name)) return run.add(DUPLICATE_KEY, key, [key]);
    if (name !== '__proto__') output[name] = value;
    return false;
  }

  run(input: unknown, run: Run): unknown {
    if (!isDictionary(input)) {
      run.add(expectObject(input), input);
      return input;
    }
    const output: Bag = {};
    const entries: [string, unknown, unknown][] = [];
    for (const key of this.keysOf(input)) {
      const mark = run.count;
      meter.work += 2;
      const name = this.keyCheck.run(key, run, input);
      const value = run.full ? undefined : this.value.run(input[key], run, input);
      if (run.count !== mark && run.nest(mark, [key])) return input;
      if (this.key.passive) this.store(output, key, key, value, run);
      else entries.push([key, name, value]);
    }
    entries.some(([key, name, value]) => this.store(output, key, name, value, run));
    return output;
  }

  override *walk(input: unknown, run: Run): Walk {
    if (!isDictionary(input)) return this.run(input, run);
    const keys = this.keysOf(input);
    const jobs = keys.flatMap((key): Job[] => [
      [key, this.keyCheck, key],
      [key, this.value, input[key]],
    ]);
    const results = yield* visitAll(jobs, run, input);
    const output: Bag = {};
    if (!run.full) keys.some((key, index) => this.store(output, key, results[2 * index], results[2 * index + 1], run));
    return output;
  }

  override emit(emitter: Emitter, input: Code): Code {
    if (!this.key.passive) return super.emit(emitter, input);
    const output = emitter.local(input);
    emitter.check(
      code`${helper({ isDictionary })}(${input})`,
      code`${helper({ expectObject })}(${input})`,
      input,
      () => {
        emitter.building(code`${output} = {};`);
        emitKeyLoop(emitter, input, new Set(this.alsoKnown), (key) => {
          emitter.child(this.keyCheck, key, key, input);
          const value = emitter.child(this.value, emitter.local(code`${input}[${key}]`), key, input);
          emitter.building(code`if (${key} !== "__proto__") ${output}[${key}] = ${value};`);
        });
      },
    );
    return output;
  }

  /** The same record, which leaves these keys to the other side of an `and`. */
  leaving(keys: readonly string[]): RecordNode {
    return new RecordNode(this.key, this.value, [...this.alsoKnown, ...keys]);
  }

  override partAt(): Node {
    return this.value;
  }

  override children(): Node[] {
    return [this.key, this.value];
  }

  override map(change: (child: Node) => Node): Node {
    return new RecordNode(change(this.key), change(this.value), this.alsoKnown);
  }

  print(depth: number): string {
    return `Record<${this.key.print(depth)}, ${this.value.print(depth)}>`;
  }
}
