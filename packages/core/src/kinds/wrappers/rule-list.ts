import { call } from '../../engine/callback.js';
import { Combinator } from '../../engine/combinator.js';
import type { Context } from '../../engine/context.js';
import { isKind } from '../../engine/kind.js';
import { CALLS, flagsOf, Node, type Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import { CheckedNode, withExactSize, type Step } from './checked.js';

/** What a rule with full control is handed. */
export interface RuleContext<T> extends Context {
  /** The value so far. */
  readonly value: T;
  /** Replaces the value, for the later rules and the output. */
  readonly setValue: (value: T) => void;
  /** Skips the later rules. */
  readonly stop: () => void;
}

/** A user's rule that may report, replace the value and end its sequence. */
export class StageNode extends Node {
  readonly kind = 'stage';
  readonly flags = CALLS;

  constructor(
    private readonly apply: (context: RuleContext<unknown>) => unknown,
    /** Whether it also runs on `null` and `undefined`. */
    readonly onNull: boolean,
  ) {
    super();
  }

  run(input: unknown, run: Run, parent: unknown, stop = (): void => undefined): unknown {
    const apply = (_: unknown, context: Context): unknown => this.apply(Object.assign(state, context));
    const state = { value: input, setValue: (value: unknown): void => void (state.value = value), stop };
    run.memo?.distrustOutputs();
    call(apply, input, run, parent, 'a Rule cannot wait, so use inlineAsync');
    return state.value;
  }

  print(): string {
    return 'custom';
  }
}

/** A node, and checks, conversions and stages on its output. Only defaults and stages that ask see an `absent` input. */
export class RuleListNode extends Combinator {
  readonly kind = 'ruleList';
  readonly flags: number;
  /** The same parts as a plain list of checks, which knows when each may run. */
  private readonly checked: CheckedNode;

  constructor(
    override readonly inner: Node,
    readonly stages: readonly Step[],
    readonly absent: readonly unknown[],
  ) {
    super();
    this.flags = inner.flags | flagsOf(stages);
    this.stages = withExactSize(stages);
    this.checked = new CheckedNode(inner, stages);
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    const start = run.count;
    let value = yield* visit(this.inner, input, run, parent);
    const end = run.count;
    const state = { stopped: false };
    let absent = this.absent.includes(input);
    for (const stage of this.stages) {
      const own = isKind<StageNode>(stage, 'stage') ? stage : undefined;
      absent &&= value == null;
      if (absent && !(own?.onNull ?? stage.passes)) continue;
      if (run.count !== start && !stage.passive && !own) break;
      if (run.count !== start && !this.checked.admits(stage, run, start, end, value)) continue;
      const mark = run.count;
      value = own ? own.run(value, run, parent, () => (state.stopped = true)) : yield* visit(stage, value, run, parent);
      if (state.stopped || (run.count !== mark && !stage.passive && !own)) break;
    }
    return value;
  }

  override children(): Node[] {
    return [this.inner, ...this.stages];
  }

  override map(change: (child: Node) => Node): Node {
    return new RuleListNode(change(this.inner), this.stages, this.absent);
  }

  print(depth: number): string {
    return this.checked.print(depth);
  }
}
