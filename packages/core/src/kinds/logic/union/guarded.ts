import { Combinator } from '../../../engine/combinator.js';
import { flagsOf, type Node, type Walk } from '../../../engine/node.js';
import { absorbNew } from '../../../engine/repeats.js';
import type { Run } from '../../../engine/run.js';
import { holds, visit } from '../../../engine/walk.js';
import { listAlternatives } from '../../../issues/choices.js';
import { expectation, type Expectation } from '../../../issues/expectation.js';
import type { MessageOption } from '../../../issues/issue.js';
import type { Draft } from '../../../issues/problem.js';

/** A named branch that is tried only if its guard holds. */
export interface Guarded {
  readonly name: string;
  readonly guard: Node;
  readonly node: Node;
}

function nameVariant(draft: Draft, variant: string): void {
  draft.params = { variant, ...draft.params };
  // A user's own message stays as it is. Only the innermost variant is named, or deep data would name hundreds.
  if (typeof draft.message === 'string' && !draft.message.endsWith(' variant)'))
    draft.message += ` (${variant} variant)`;
}

/** Tries the variants whose guards hold, in order, and then `plain`. */
export class GuardedNode extends Combinator {
  readonly kind = 'guarded';
  readonly flags: number;
  override readonly branches: readonly Node[];
  private expectation: Expectation | undefined = undefined;

  constructor(
    readonly variants: readonly Guarded[],
    readonly plain?: Node,
    private readonly message?: MessageOption,
  ) {
    super();
    this.branches = [...variants.map(({ node }) => node), ...(plain ? [plain] : [])];
    this.flags = flagsOf(this.branches) | flagsOf(variants.map(({ guard }) => guard));
  }

  /** The one issue for an input that passed no guard. If `plain` has just one objection past the type, it is that. */
  private refuse(input: unknown, run: Run, trial: Run | undefined): void {
    const [only] = trial?.count === 1 ? trial.issues! : [];
    if (only && (only.path.length || !['invalid_type', 'required', 'no_match', 'invalid_value'].includes(only.code))) {
      run.absorb(trial!);
      return;
    }
    const names = [
      ...this.variants.map(({ name }) => name),
      ...(this.plain?.branches ?? []).map((node) => node.print(0)),
    ];
    run.add((this.expectation ??= expectation(listAlternatives(names), this.message, 'no_match'))(input), input);
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    const mark = run.count;
    const failures: Run[] = [];
    let last: Run | undefined;
    for (const [index, branch] of this.branches.entries()) {
      const variant = this.variants[index];
      const trial = (last = run.rival());
      if (variant && !(yield* holds(variant.guard, input, trial, parent)) && !trial.halted) continue;
      const output = trial.halted ? input : yield* visit(branch, input, trial, parent);
      if (trial.count === 0 || trial.halted) {
        run.absorb(trial);
        return output;
      }
      if (!variant) continue;
      for (const draft of trial.issues!) nameVariant(draft, variant.name);
      failures.push(trial);
    }
    if (failures.length) failures.some((trial) => absorbNew(run, trial, mark));
    else this.refuse(input, run, last);
    return input;
  }

  override map(change: (child: Node) => Node): Node {
    const variants = this.variants.map(({ name, guard, node }) => ({ name, guard: change(guard), node: change(node) }));
    return new GuardedNode(variants, this.plain && change(this.plain), this.message);
  }

  print(depth: number): string {
    return this.branches.map((branch) => branch.print(depth)).join(' | ');
  }
}
