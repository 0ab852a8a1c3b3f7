import { invoke, notPromised, type Callback } from '../engine/callback.js';
import { code, helper, type Code } from '../engine/code.js';
import type { Emitter } from '../engine/emitter.js';
import { CALLS, Node } from '../engine/node.js';
import type { Run } from '../engine/run.js';
import type { IssueOptions, Message, MessageOption } from '../issues/issue.js';
import { issueOptions, problem } from '../issues/problem.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { contentIds } from '../values/content-ids.js';
import { firstRepeat } from '../values/first-repeat.js';

/** Options of `unique`. */
export interface UniqueOptions<T> extends IssueOptions {
  /** Compare what this gives for each item, such as its id. */
  readonly by?: ((item: T) => unknown) | undefined;
  /** Report every repeat, at its own index, instead of the first one at the list. */
  readonly each?: boolean | undefined;
  /** Pass over an item if it, or what `by` gives for it, is `undefined` or `null`. */
  readonly skipAbsent?: boolean | undefined;
}

/** Each index whose item has the same content as an earlier one, with the first such. */
function allRepeats(items: readonly unknown[]): [index: number, first: number][] {
  const seen = new Map<unknown, number>();
  return contentIds([...items]).flatMap((id, index): [number, number][] => {
    const first = seen.get(id);
    if (first === undefined) seen.set(id, index);
    return first === undefined ? [] : [[index, first]];
  });
}

/** An array in which no two items have the same content. */
export class UniqueNode extends Node implements Step {
  readonly kind = 'unique';
  readonly flags: number;
  override readonly passive = true;
  readonly on: readonly never[] = [];
  /** `by` for a whole list, since one context for all its items is several times quicker. */
  private readonly readAll: Callback<never[]> | undefined;

  constructor(
    readonly by: Callback | undefined,
    readonly message?: MessageOption,
    readonly each = false,
    readonly skipAbsent = false,
  ) {
    super();
    this.flags = by ? CALLS : 0;
    this.readAll =
      by &&
      ((items, context): unknown =>
        items.map((item) => notPromised(by(item, context), item, 'by cannot wait, so use refineAsync')));
  }

  run(input: unknown, run: Run): unknown {
    const { readAll } = this;
    const items = input as unknown[];
    const [list, failed] = run.failedItems ?? [];
    // A user's function must not see items that failed.
    let places = readAll && list === input ? [...items.keys()].filter((index) => !failed!.has(index)) : undefined;
    const valid = places?.map((index) => items[index]) ?? items;
    let keys = readAll ? (invoke(readAll, valid, run, input) as unknown[]) : items;
    if (this.skipAbsent) {
      places = (places ?? [...keys.keys()]).filter((_, at) => keys[at] != null);
      keys = keys.filter((key) => key != null);
    }
    const found = firstRepeat(keys);
    if (!found) return input;
    for (const repeat of this.each ? allRepeats(keys) : [found]) {
      if (run.full) break;
      const [index, first] = repeat.map((at) => places?.[at] ?? at) as typeof repeat;
      const text = `Expected unique items, but item ${index} repeats item ${first}`;
      const reported = problem('not_unique', text, { index, first }, this.message);
      if (this.each) run.add(reported, items[index], [index]);
      else run.add(reported, input);
    }
    return input;
  }

  override emit(emitter: Emitter, input: Code): Code {
    if (this.by || this.skipAbsent) return super.emit(emitter, input);
    emitter.block(code`if (${helper({ firstRepeat })}(${input}))`, () => {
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
  const { by, each, skipAbsent } = issueOptions(options);
  return new UniqueNode(by, message ?? options, each, skipAbsent);
}
