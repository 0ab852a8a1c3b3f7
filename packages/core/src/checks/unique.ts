import { call, type Callback } from '../engine/callback.js';
import { code, type Code } from '../engine/code.js';
import type { Emitter } from '../engine/emitter.js';
import { CALLS, Node } from '../engine/node.js';
import type { Run } from '../engine/run.js';
import type { IssueOptions, Message, MessageOption } from '../issues/issue.js';
import { issueOptions, problem } from '../issues/problem.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { contentIds } from '../values/content-ids.js';
import type { Bag } from '../values/properties.js';

/** Up to here, a glance at each pair is many times quicker than hashing the items. */
const MOST_COMPARED = 12;

/** Options of `unique`. */
export interface UniqueOptions<T> extends IssueOptions {
  /** Compare what this gives for each item, such as its id. */
  readonly by?: ((item: T) => unknown) | undefined;
}

/** Whether two values differ in a primitive that lies within `depth` levels. If not, they may differ further down. */
function evidentlyDiffer(a: unknown, b: unknown, depth: number): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a !== b && !Object.is(a, b);
  if (depth === 0) return false;
  if (Array.isArray(a)) return Array.isArray(b) && (a.length !== b.length || evidentlyDiffer(a[0], b[0], depth - 1));
  return (
    a.constructor === Object &&
    Object.keys(a).some((key) => evidentlyDiffer((a as Bag)[key], (b as Bag)[key], depth - 1))
  );
}

function allDiffer(items: readonly unknown[]): boolean {
  for (let later = 1; later < items.length; later++)
    for (let earlier = 0; earlier < later; earlier++)
      if (!evidentlyDiffer(items[earlier], items[later], 2)) return false;
  return true;
}

/** The first index whose item has the same content as an earlier one, and that earlier index. */
export function firstRepeat(items: readonly unknown[]): [index: number, first: number] | undefined {
  if (items.length <= MOST_COMPARED && allDiffer(items)) return undefined;
  const primitives = new Map<unknown, number>();
  let objects: Map<unknown, number> | undefined;
  let id: ((value: unknown) => number) | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const simple = typeof item !== 'object' || item === null;
    const seen = simple ? primitives : (objects ??= new Map<unknown, number>());
    const key = simple ? item : (id ??= contentIds())(item);
    const first = seen.get(key);
    if (first !== undefined) return [index, first];
    seen.set(key, index);
  }
  return undefined;
}

/** An array in which no two items have the same content. */
export class UniqueNode extends Node implements Step {
  readonly kind = 'unique';
  readonly flags: number;
  override readonly passive = true;
  readonly on: readonly never[] | undefined;

  constructor(
    readonly by: Callback | undefined,
    private readonly message?: MessageOption,
  ) {
    super();
    this.flags = by ? CALLS : 0;
    // A user's function must not see items that failed.
    this.on = by ? undefined : [];
  }

  run(input: unknown, run: Run): unknown {
    const { by } = this;
    const items = input as unknown[];
    const repeat = firstRepeat(by ? items.map((item) => call(by, item, run, items)) : items);
    if (repeat && !run.full) {
      const [index, first] = repeat;
      run.add(
        problem(
          'not_unique',
          `Expected unique items, but item ${index} repeats item ${first}`,
          { index, first },
          this.message,
        ),
        input,
      );
    }
    return input;
  }

  override emit(emitter: Emitter, input: Code): Code {
    if (this.by) return super.emit(emitter, input);
    emitter.block(code`if (${firstRepeat}(${input}))`, () => {
      if (emitter.quiet) emitter.line(code`${emitter.exit};`);
      else super.emit(emitter, input);
    });
    return input;
  }

  print(): string {
    return 'unique';
  }
}

export function unique(options?: Message | UniqueOptions<never>, message?: MessageOption): Step {
  return new UniqueNode(issueOptions(options).by, message ?? options);
}
