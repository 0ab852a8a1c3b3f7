import { invoke, notPromised, type Callback } from '../engine/callback.js';
import { code, helper, type Code } from '../engine/code.js';
import type { Emitter } from '../engine/emitter.js';
import { CALLS, Node } from '../engine/node.js';
import type { Run } from '../engine/run.js';
import type { IssueOptions, Message, MessageOption } from '../issues/issue.js';
import { issueOptions, problem } from '../issues/problem.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { firstRepeat } from '../values/first-repeat.js';

/** Options of `unique`. */
export interface UniqueOptions<T> extends IssueOptions {
  /** Compare what this gives for each item, such as its id. */
  readonly by?: ((item: T) => unknown) | undefined;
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
    const places = readAll && list === input ? [...items.keys()].filter((index) => !failed!.has(index)) : undefined;
    const valid = places?.map((index) => items[index]) ?? items;
    const repeat = firstRepeat(readAll ? (invoke(readAll, valid, run, input) as unknown[]) : items);
    if (repeat && !run.full) {
      const [index, first] = places ? (repeat.map((at) => places[at]!) as typeof repeat) : repeat;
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
  return new UniqueNode(issueOptions(options).by, message ?? options);
}
