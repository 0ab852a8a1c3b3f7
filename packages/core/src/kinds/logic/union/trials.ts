import { code, join, type Code } from '../../../engine/code.js';
import type { Emitter } from '../../../engine/emitter.js';
import { flagsOf, Node, type Walk } from '../../../engine/node.js';
import { isRepeatable, mayHalt } from '../../../engine/resolve-flags.js';
import type { Run } from '../../../engine/run.js';
import { visit } from '../../../engine/walk.js';
import type { Expectation } from '../../../issues/expectation.js';
import type { MessageOption } from '../../../issues/issue.js';
import { problem, UNREAD } from '../../../issues/problem.js';
import { expectOffer } from '../../../issues/wanted.js';
import { gated } from '../../wrappers/gated.js';
import { emitTrial, forkFor, inFull } from './branch.js';
import { meantTrial, offerOf } from './no-match.js';

/** Tries branches that nothing cheaper tells apart. The first match wins; with `exclusive`, it must be the only one. */
export class TrialsNode extends Node {
  readonly kind = 'trials';
  readonly flags: number;

  private split: readonly Node[] | undefined = undefined;
  private halting: boolean | undefined = undefined;
  private expectation: Expectation | undefined = undefined;

  constructor(
    override readonly branches: readonly Node[],
    readonly exclusive: boolean,
    readonly message: MessageOption | undefined,
  ) {
    super();
    this.flags = flagsOf(branches);
  }

  /** A getter, since a bundler cannot drop a class with a static field. */
  static get strategy(): Strategy {
    return 'first';
  }

  /** Whether a branch may end the whole run. */
  protected get halts(): boolean {
    return (this.halting ??= this.branches.some(mayHalt));
  }

  /** The branches, each behind the part of it that can be tried for a verdict alone. */
  get tried(): readonly Node[] {
    return (this.split ??= this.halts || this.exclusive ? this.branches : this.branches.map(gated));
  }

  private settles(trial: Run): boolean {
    return trial.count === 0 ? !this.exclusive : trial.halted;
  }

  /** Reports that no branch matched. `trials` has at least those that cannot be run again. */
  refuse(trials: readonly (Run | undefined)[], input: unknown, run: Run, parent: unknown): unknown {
    if (run.quiet) run.add(UNREAD, input);
    else {
      const full = this.branches.map((branch, index) => inFull(branch, trials[index], input, run, parent));
      // An input that changes as it is read may pass the second time.
      const meant = full.every(({ count }) => count) ? meantTrial(this.branches, full, input) : undefined;
      if (meant) run.absorb(meant);
      else run.add((this.expectation ??= expectOffer(offerOf(this.branches), this.message))(input), input);
    }
    return input;
  }

  private conclude(trials: readonly Run[], output: unknown, input: unknown, run: Run, parent: unknown): unknown {
    const last = trials.at(-1)!;
    if (this.settles(last)) return run.passed(last) ? output : input;
    const matches = this.branches.filter((_, index) => trials[index]!.count === 0);
    if (matches.length < 2) return matches.length ? output : this.refuse(trials, input, run, parent);

    const text = `Expected exactly one alternative to match, but ${matches.length} did`;
    run.add(problem('ambiguous', text, { matches: matches.length }, this.message), input);
    return input;
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    const trials: Run[] = [];
    let match: unknown;
    for (const branch of this.tried) {
      const trial = forkFor(branch, run, this.halts);
      const output = branch.run(input, trial, parent);
      trials.push(trial);
      if (trial.count === 0) match = output;
      if (this.settles(trial)) break;
    }
    return this.conclude(trials, match, input, run, parent);
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    const trials: Run[] = [];
    let match: unknown;
    for (const branch of this.tried) {
      const trial = forkFor(branch, run, this.halts);
      const output = yield* visit(branch, input, trial, parent);
      trials.push(trial);
      if (trial.count === 0) match = output;
      if (this.settles(trial)) break;
    }
    return this.conclude(trials, match, input, run, parent);
  }

  override emit(emitter: Emitter, input: Code): Code {
    const { quiet } = emitter;
    const { exclusive } = this;
    if (this.halts || (exclusive && !quiet && !this.branches.every(isRepeatable))) return super.emit(emitter, input);
    const output = emitter.local(input);
    const matches = exclusive && emitter.local(0);
    const done = emitter.name();
    const repeatableFrom = this.branches.findLastIndex((branch) => !isRepeatable(branch)) + 1;
    const match = (value: Code): Code =>
      code`${output} = ${value}; ${matches ? code`${matches}++` : code`break ${done}`};`;
    emitter.block(code`${done}:`, () => {
      const trials: Code[] = [];
      for (const [index, branch] of this.tried.entries()) {
        // The branches that do not fit share a function, since a call for each takes thirty times as long as its test.
        const rest = emitter.crowded && !exclusive && index >= repeatableFrom ? this.branches.slice(index) : [];
        const trial = emitter.local(undefined);
        emitTrial(emitter, rest.length > 1 ? new TrialsNode(rest, false, undefined) : branch, input, trial, match);
        trials.push(trial);
        if (rest.length) break;
      }
      if (matches) emitter.line(code`if (${matches} === 1) break ${done}; ${output} = ${input};`);
      if (quiet) emitter.line(code`${emitter.exit};`);
      else emitter.invoke(matches ? code`${this}.run` : code`${this}.refuse.bind(${this}, [${join(trials)}])`, input);
    });
    return output;
  }

  override map(change: (child: Node) => Node): Node {
    return new (this.constructor as typeof TrialsNode)(
      this.branches.map((branch) => change(branch)),
      this.exclusive,
      this.message,
    );
  }

  print(depth: number): string {
    return this.branches.map((branch) => branch.print(depth)).join(' | ');
  }
}

/** How a class of trials chooses among the branches that match. */
export type Strategy = 'first' | 'all' | 'fittest' | 'partials' | 'allPartials';
