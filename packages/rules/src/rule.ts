import * as core from '@kit/core/internal';
import type { RuleContext } from '@kit/core/internal';
import { passesOf, SPELLING, type CheckRule, type Joiner, type Spelling } from './list-item.js';

/** A rule that may stop the list or see `null` needs the list to run item by item. */
const sequence: Joiner = (base, spellings, subject) => {
  const stages: core.Node[] = [];
  for (const { node, gives, fill } of spellings) {
    for (const stage of [node?.(subject, base) ?? fill?.(new core.TypeNode(core.UNKNOWN)) ?? []].flat()) {
      // The later rules count on the type that a `pipe` gives, so its failure must end the list as a conversion's does.
      stages.push(gives && stage.passive ? new core.LazyNode(() => stage) : stage);
    }
    subject = gives ?? subject;
  }
  const absent = [...passesOf(spellings), ...stages.flatMap((stage) => (stage.passes ?? []) as (null | undefined)[])];
  return new core.RuleListNode(
    absent.length ? new core.OptionalNode(base, [...new Set(absent)]) : base,
    stages,
    absent,
  );
};

/** A rule of your own as a class, with full control: it may report, replace the value and skip the later rules. */
export abstract class Rule<T> implements CheckRule<T> {
  declare readonly '~rule': true;
  declare readonly '~check': (value: T) => void;

  /** Whether the rule also gets the `null` or `undefined` that `nullable` or `optional` lets through. */
  declare readonly runOnNull?: boolean;

  constructor() {
    const spelling: Spelling = {
      node: () =>
        new core.StageNode(this.apply.bind(this) as (ctx: RuleContext<unknown>) => unknown, this.runOnNull === true),
      join: sequence,
    };
    Object.defineProperty(this, SPELLING, { value: spelling });
  }

  /** Judges `ctx.value`. It must be synchronous. */
  abstract apply(ctx: RuleContext<T>): void;
}
