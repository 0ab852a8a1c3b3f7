import { code, join, type Code } from '../../../engine/code.js';
import { Combinator } from '../../../engine/combinator.js';
import type { Emitter } from '../../../engine/emitter.js';
import { forkFlagsOf, type Node, type Walk } from '../../../engine/node.js';
import { absorbNew } from '../../../engine/repeats.js';
import { mayHalt } from '../../../engine/resolve-flags.js';
import type { Run } from '../../../engine/run.js';
import { holds, visit } from '../../../engine/walk.js';
import { listAlternatives } from '../../../issues/choices.js';
import type { Expectation } from '../../../issues/expectation.js';
import type { MessageOption } from '../../../issues/issue.js';
import { addParams, UNREAD, type Draft } from '../../../issues/problem.js';
import { expectAny } from '../../../issues/wanted.js';
import { withMemos } from '../../wrappers/sharing.js';
import { wantedBy } from '../wanted-by.js';
import { emitTrial, forkFor, inFull } from './branch.js';

/** A named branch that is tried only if its guard holds. */
export interface Guarded {
  readonly name: string;
  readonly guard: Node;
  readonly node: Node;
}

function nameVariant(draft: Draft, variant: string): void {
  // Only the innermost variant is named, or deep data would name hundreds.
  if (draft.params?.variant !== undefined) return;
  addParams(draft, { variant });
  // A user's own message stays as it is.
  if (typeof draft.message === 'string') draft.message += ` (${variant} variant)`;
}

/** Tries the variants whose guards hold, in order, and then `plain`. */
export class GuardedNode extends Combinator {
  readonly kind = 'guarded';
  readonly flags: number;
  override readonly branches: readonly Node[];
  private halts: boolean | undefined = undefined;
  private expectation: Expectation | undefined = undefined;

  constructor(
    readonly variants: readonly Guarded[],
    readonly plain?: Node,
    readonly message?: MessageOption,
  ) {
    super();
    this.branches = [...variants.map(({ node }) => node), ...(plain ? [plain] : [])];
    this.flags = forkFlagsOf([...this.branches, ...variants.map(({ guard }) => guard)]);
  }

  override get withMemos(): typeof withMemos {
    return withMemos;
  }

  /** The one issue for an input that passed no guard. If `plain` has just one objection past the type, it is that. */
  private unguarded(input: unknown, run: Run, trial: Run | undefined): void {
    const [only] = trial?.count === 1 ? trial.issues! : [];
    if (only && (only.path.length || !['invalid_type', 'required', 'no_match', 'invalid_value'].includes(only.code))) {
      run.absorb(trial!);
      return;
    }
    const plain = this.plain?.branches ?? [];
    const names = this.variants.map(({ name }) => name);
    this.expectation ??= expectAny(
      [...names.map((name) => ({ name })), ...plain.flatMap((node) => wantedBy(node))],
      listAlternatives([...names, ...plain.map((node) => node.print(0))]),
      this.message,
    );
    run.add(this.expectation(input), input);
  }

  /** Reports that no branch matched. In `trials`, a variant whose guard did not hold is `false`. */
  refuse(trials: readonly (Run | false | undefined)[], input: unknown, run: Run, parent: unknown): unknown {
    const mark = run.count;
    if (run.quiet) run.add(UNREAD, input);
    this.variants.forEach(({ name, node }, index) => {
      const tried = trials[index];
      if (tried === false || run.full) return;
      const trial = inFull(node, tried, input, run, parent);
      for (const draft of trial.issues ?? []) nameVariant(draft, name);
      absorbNew(run, trial, mark);
    });
    if (run.count === mark)
      this.unguarded(
        input,
        run,
        this.plain && inFull(this.plain, trials.at(-1) as Run | undefined, input, run, parent),
      );
    return input;
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    const trials: (Run | false)[] = [];
    const halts = (this.halts ??= mayHalt(this));
    for (const branch of this.branches) {
      const variant = this.variants[trials.length];
      const held = !variant || (yield* holds(variant.guard, input, run, parent));
      if (run.halted) return input;
      const trial = held && forkFor(branch, run, halts);
      const output = trial && (yield* visit(branch, input, trial, parent));
      if (trial && (run.passed(trial) || trial.halted)) return output;
      trials.push(trial);
    }
    return this.refuse(trials, input, run, parent);
  }

  override emit(emitter: Emitter, input: Code): Code {
    if (mayHalt(this)) return super.emit(emitter, input);
    const output = emitter.local(input);
    const done = emitter.name();
    emitter.block(code`${done}:`, () => {
      const trials = this.branches.map((branch, index) => {
        const guard = this.variants[index]?.guard;
        const trial = emitter.local(false);
        emitter.block(code`if (${!guard || emitter.holds(guard, input)})`, () => {
          emitter.line(code`${trial} = undefined;`);
          emitTrial(emitter, branch, input, trial, (value) => code`${output} = ${value}; break ${done};`);
        });
        return trial;
      });
      if (emitter.quiet) emitter.line(code`${emitter.exit};`);
      else emitter.invoke(code`${this}.refuse.bind(${this}, [${join(trials)}])`, input);
    });
    return output;
  }

  override children(): Node[] {
    return [...this.branches, ...this.variants.map(({ guard }) => guard)];
  }

  override map(change: (child: Node) => Node): Node {
    const variants = this.variants.map(({ name, guard, node }) => ({ name, guard: change(guard), node: change(node) }));
    return new GuardedNode(variants, this.plain && change(this.plain), this.message);
  }

  print(depth: number): string {
    return this.branches.map((branch) => branch.print(depth)).join(' | ');
  }
}
