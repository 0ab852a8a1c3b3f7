import { code, join, type Code } from '../../../engine/code.js';
import { compileNode, type Emitter } from '../../../engine/emitter.js';
import { flagsOf, LAZY, Node, type Walk } from '../../../engine/node.js';
import { resolveFlags } from '../../../engine/resolve-flags.js';
import type { Memo, Run } from '../../../engine/run.js';
import { visit } from '../../../engine/walk.js';
import type { Expectation } from '../../../issues/expectation.js';
import type { MessageOption } from '../../../issues/issue.js';
import { problem } from '../../../issues/problem.js';
import { inlineTest } from '../../leaves/predicate.js';
import { expectBranch, meantTrial } from './no-match.js';

/** Tries branches that nothing cheaper tells apart. The first match wins; with `exclusive`, it must be the only one. */
export class TrialsNode extends Node {
  readonly kind = 'trials';
  readonly flags: number;
  private readonly recursive: boolean;
  private expectation: Expectation | undefined = undefined;

  constructor(
    override readonly branches: readonly Node[],
    private readonly exclusive: boolean,
    private readonly message: MessageOption | undefined,
  ) {
    super();
    this.flags = flagsOf(branches);
    this.recursive = branches.some((branch) => resolveFlags(branch) & LAZY);
  }

  private memo(run: Run): Memo | undefined {
    return run.memo ?? (this.recursive ? new Map() : undefined);
  }

  private settles(trial: Run): boolean {
    return trial.count === 0 ? !this.exclusive : trial.halted;
  }

  private conclude(trials: readonly Run[], outputs: readonly unknown[], input: unknown, run: Run): unknown {
    const last = trials.at(-1)!;
    if (this.settles(last)) {
      run.absorb(last);
      return outputs.at(-1);
    }
    const matches = outputs.filter((_, index) => trials[index]!.count === 0);
    if (matches.length === 1) return matches[0];
    const meant = matches.length ? undefined : meantTrial(this.branches, trials, input);
    if (meant) run.absorb(meant);
    else if (matches.length) {
      const names = this.branches.filter((_, index) => trials[index]!.count === 0).map((branch) => branch.print(0));
      const text = `Expected exactly one alternative to match, but ${matches.length} did: ${names.slice(0, 3).join(' and ')}`;
      run.add(problem('ambiguous', text, { matches: matches.length }, this.message), input);
    } else run.add((this.expectation ??= expectBranch(this.branches, this.message))(input), input);
    return input;
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    const memo = this.memo(run);
    const trials: Run[] = [];
    const outputs: unknown[] = [];
    for (const branch of this.branches) {
      const trial = run.fork();
      trial.memo = memo;
      trials.push(trial);
      outputs.push(branch.run(input, trial, parent));
      if (this.settles(trial)) break;
    }
    return this.conclude(trials, outputs, input, run);
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    const memo = this.memo(run);
    const trials: Run[] = [];
    const outputs: unknown[] = [];
    for (const branch of this.branches) {
      const trial = run.fork();
      trial.memo = memo;
      trials.push(trial);
      outputs.push(yield* visit(branch, input, trial, parent));
      if (this.settles(trial)) break;
    }
    return this.conclude(trials, outputs, input, run);
  }

  override emit(emitter: Emitter, input: Code): Code {
    if (emitter.build || this.recursive) return super.emit(emitter, input);
    const verdicts = this.branches.map(
      (branch) =>
        code`(${inlineTest(branch, input) ?? code`${compileNode(branch, true)}(${input}, run, ${emitter.parent})`})`,
    );
    const passed = this.exclusive ? code`${join(verdicts, code` + `)} === 1` : join(verdicts, code` || `);
    emitter.line(code`if (!(${passed}) || run.halted) ${emitter.exit};`);
    return input;
  }

  override map(change: (child: Node) => Node): Node {
    return new TrialsNode(
      this.branches.map((branch) => change(branch)),
      this.exclusive,
      this.message,
    );
  }

  print(depth: number): string {
    return this.branches.map((branch) => branch.print(depth)).join(' | ');
  }
}
