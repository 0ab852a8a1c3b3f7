import { asyncError, call, callAndWait, isAsync, type Callback } from '../../engine/callback.js';
import { code, madeBy, supplied, type Code } from '../../engine/code.js';
import { addReports, emitCall } from '../../engine/emit-call.js';
import type { Emitter } from '../../engine/emitter.js';
import { ASYNC, CALLS, Node, type Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { demand } from '../../issues/errors.js';
import type { Expectation } from '../../issues/expectation.js';
import type { IssueOptions, Message } from '../../issues/issue.js';
import { issueOptions, NO_REASON, unexplained, type Problem } from '../../issues/problem.js';
import { abortingIssues, type Step } from '../wrappers/checked.js';

/** Options of a refinement. */
export interface RefineOptions<Key = string> extends IssueOptions {
  /** Where to report the issue, relative to the refined value. */
  readonly path?: readonly (string | number)[] | undefined;
  /** Run as soon as these keys of an object are valid, whatever else failed. */
  readonly on?: readonly Key[] | undefined;
  /** If it fails, skip the value's later checks. */
  readonly abort?: boolean | undefined;
}

/** What a refinement returns: whether the value is valid. No result counts as valid, unless it added an issue. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a callback without `return` must fit
export type Verdict = boolean | void;

/** What a refinement returns that only ever objects: `false`, or nothing. */
export type Objection = Exclude<Verdict, true>;

const CURE = 'declare it async, or use the async form, such as refineAsync';

/** Reports a verdict against the input, unless the callback has added issues of its own since `mark`. */
type Judge = (verdict: unknown, input: unknown, run: Run, mark: number) => unknown;

function judgeOf(options: RefineOptions<unknown>, explain: Expectation | undefined): Judge {
  let problem: Problem | undefined;
  return (verdict, input, run, mark) => {
    if (verdict !== undefined && !verdict && run.count === mark)
      run.add(explain?.(input) ?? (problem ??= unexplained(NO_REASON, options)), input, [...(options.path ?? [])]);
    if (options.abort && run.count !== mark) abortingIssues.add(run.issues!.at(-1)!);
    return input;
  };
}

/** What generated code does when the callback has not simply passed. It needs no node, which keeps compiled files small. */
export function refusal(
  options: RefineOptions<unknown>,
  explain: Expectation | undefined,
): (verdict: unknown, reports: Parameters<typeof addReports>[0], input: unknown, run: Run) => void {
  const judge = judgeOf(options, explain);
  return (verdict, reports, input, run) => {
    const mark = run.count;
    addReports(reports, input, run);
    judge(verdict, input, run, mark);
  };
}

/** A check made of a user's function. */
export class RefineNode extends Node implements Step {
  readonly kind = 'refine';
  readonly flags: number;
  override readonly passive = true;
  readonly on: readonly unknown[] | undefined;
  readonly aborts: boolean | undefined;
  readonly options: RefineOptions<unknown>;
  private made: Judge | undefined = undefined;

  constructor(
    readonly callback: Callback,
    options?: Message | RefineOptions<unknown>,
    async = false,
    /** What it reports, if not what the options say. */
    readonly explain?: Expectation,
  ) {
    super();
    demand(typeof callback === 'function', 'Expected a function');
    this.flags = async || isAsync(callback) ? ASYNC | CALLS : CALLS;
    this.options = { ...issueOptions(options) };
    this.on = this.options.on?.slice();
    this.aborts = this.options.abort;
  }

  private get judge(): Judge {
    return (this.made ??= judgeOf(this.options, this.explain));
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    if (this.flags & ASYNC) throw asyncError();
    const mark = run.count;
    return this.judge(call(this.callback, input, run, parent, CURE), input, run, mark);
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    if (!(this.flags & ASYNC)) return this.run(input, run, parent);
    const mark = run.count;
    return this.judge(yield* callAndWait(this.callback, input, run, parent), input, run, mark);
  }

  override emit(emitter: Emitter, input: Code): Code {
    if (this.flags & ASYNC) return super.emit(emitter, input);
    const [verdict, reports] = emitCall(emitter, supplied(this.callback), input, CURE);
    emitter.block(code`if (${reports} !== undefined || (${verdict} !== undefined && !${verdict}))`, () => {
      if (emitter.quiet) emitter.line(code`${emitter.exit};`);
      else
        emitter.invoke(
          code`${madeBy({ refusal }, this.options, this.explain)}.bind(undefined, ${verdict}, ${reports})`,
          input,
        );
    });
    return input;
  }

  print(): string {
    return this.options.code ?? 'custom';
  }
}
