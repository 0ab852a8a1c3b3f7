import { prefixed } from '../issues/draft-path.js';
import { demand, isSchemaError } from '../issues/errors.js';
import type { Issue, Path } from '../issues/issue.js';
import { finishIssue } from '../issues/messages.js';
import { problem, type Draft, type Problem } from '../issues/problem.js';
import type { Allowance } from './heat.js';
import type { Failure, Options } from './options.js';
import { settings } from './settings.js';

export const MAX_DEPTH = 256;
export const MAX_ISSUES = 1000;

/** The options of a run. */
export interface RunOptions extends Options {
  /** A compiled schema inside another is asked for its run, whose drafts the outer one finishes. */
  readonly nested?: boolean;
}

/** What recursive nodes remember while they may meet a value twice. See `memo.ts`. */
export interface Memo {
  /** Says that user code may have changed outputs in place. */
  distrustOutputs(): void;
}

/** An exception of Kit's own, which knows the issue that it ends a run with. */
export interface Halting {
  readonly haltRun: (run: Run, input: unknown) => void;
}

/** A run goes one issue past `maxIssues`, so `truncated` means that there really are more. */
function issueLimit({ abortEarly, maxIssues = MAX_ISSUES, maxDepth = MAX_DEPTH }: Options): number {
  demand(maxIssues >= 1 && maxDepth >= 0, 'maxIssues must be at least 1, and maxDepth at least 0');
  return abortEarly ? 1 : Math.floor(maxIssues) + 1;
}

/**
 * The state of one validation, shared by both engines. A node has failed if `count` grew while it ran.
 * Methods that add issues return whether the run is full, upon which every node returns at once.
 */
export class Run implements Allowance {
  count = 0;
  /** Left unset until the first issue, which spares valid input an allocation. */
  issues: Draft[] | undefined = undefined;
  /** The count at which the run is full. It is 0 once the run has halted. */
  limit: number;
  /** How many levels of recursion are open. */
  depth = 0;
  readonly maxDepth: number;
  /** The limit that its forks get. */
  room: number;
  memo: Memo | undefined = undefined;
  /** Whether nobody will read its issues, so that the first one settles it. */
  quiet = false;
  /** Whether nodes may wait for promises. */
  async = false;
  /** The run that the caller started. Only it has `thrown`, `input` and `generateFrom`. */
  readonly root: Run;
  /** Whether the exception in flight is a callback's, and so not ours to report. */
  declare thrown?: boolean;
  /** The whole input. Generated code sets it only if a callback may ask. */
  declare input?: unknown;
  declare generateFrom?: number;
  /** For a check that reads items although some failed: a list, and the indexes of those. */
  declare failedItems?: readonly [list: unknown, indexes: ReadonlySet<unknown>];

  constructor(
    readonly options?: RunOptions,
    from?: Run,
  ) {
    this.limit = this.room = from?.room ?? (options ? issueLimit(options) : MAX_ISSUES + 1);
    this.maxDepth = options?.maxDepth ?? MAX_DEPTH;
    this.root = from?.root ?? this;
  }

  get full(): boolean {
    return this.count >= this.limit;
  }

  /** Whether an output may still be seen: as the result, or as the `input` of an issue about its size. @emitter */
  get builds(): boolean | undefined {
    return this.count === 0 || this.options?.reportInput;
  }

  /** Whether the run has ended on an issue that nothing may swallow. */
  get halted(): boolean {
    return this.limit === 0;
  }

  /** Reports a problem. The path is relative to the node that reports. */
  add({ code, message, params }: Problem, input: unknown, path: Path = []): boolean {
    const draft: Draft = { code, path, message, params };
    if (this.options?.reportInput) draft.input = input;
    return this.push(draft);
  }

  /** Puts keys in front of the path of every issue since `mark`. */
  nest(mark: number, keys: Path): boolean {
    for (let index = mark; index < this.count && keys.length; index++) {
      const draft = this.issues![index]!;
      draft.path = prefixed(keys, draft.path);
    }
    return this.full;
  }

  /** Ends the whole run with this one issue. */
  halt(reason: Problem, input?: unknown, path?: Path): void {
    this.add(reason, input, path);
    this.limit = 0;
  }

  /** A run for trying a node without committing to its issues. */
  fork(): Run {
    const fork = new Run(this.options, this);
    fork.depth = this.depth;
    fork.memo = this.memo;
    fork.async = this.async;
    return fork;
  }

  /** Makes it a run that needs only a verdict. */
  verdictOnly(): this {
    this.limit = 1;
    this.quiet = true;
    return this;
  }

  /** A fork that needs only a verdict. */
  probe(): Run {
    return this.fork().verdictOnly();
  }

  /** A fork for one of several candidates. Which of them was meant must not depend on `abortEarly` or `maxIssues`. */
  candidate(): Run {
    const fork = this.fork();
    fork.limit = fork.room = Math.max(fork.room, MAX_ISSUES + 1);
    return fork;
  }

  /** Whether a fork found nothing. Its issues are dropped, but a halt is taken over. */
  passed(fork: Run): boolean {
    if (fork.halted) this.absorb(fork);
    return fork.count === 0;
  }

  /** Takes over copies of a fork's issues, and its halt. */
  absorb(trial: Run, keys: Path = []): boolean {
    const { issues, halted } = trial;
    if (issues === undefined && !halted) return this.full;
    // A halt is the only issue that will be reported, however little room there is for those before it.
    for (const draft of halted ? (issues?.slice(-1) ?? []) : issues!) {
      if (this.full) return true;
      this.push({ ...draft, path: prefixed(keys, draft.path) });
    }
    if (halted) this.limit = 0;
    return this.full;
  }

  /** For code that needs only a verdict: forgets the issues, but not a halt. */
  reject(): false {
    this.count = 0;
    this.issues = undefined;
    return false;
  }

  /** Turns an exception that the input caused (a throwing getter, an overflowing stack) into an issue. */
  rescue(error: unknown, input: unknown): void {
    if (this.thrown || isSchemaError(error)) throw error;
    const halt = error instanceof RangeError && (error as Partial<Halting>).haltRun;
    if (halt) halt(this, input);
    else
      this.halt(
        error instanceof RangeError
          ? problem('too_deep', 'Nested too deeply', {})
          : problem('unreadable', 'Reading the input threw an exception', {}),
      );
  }

  /** The result of a run that has issues. */
  failure(): Failure {
    const { options } = this;
    if (options?.nested) return this as never;
    const truncated = this.limit > 1 && this.full;
    const drafts = this.halted
      ? this.issues!.slice(-1)
      : truncated
        ? this.issues!.slice(0, this.limit - 1)
        : this.issues!;
    const messages = options?.messages ? { ...settings.messages, ...options.messages } : settings.messages;
    for (const draft of drafts) finishIssue(draft, messages);
    const issues = drafts as Issue[];
    return truncated ? { ok: false, issues, truncated } : { ok: false, issues };
  }

  private push(draft: Draft): boolean {
    if (this.count) this.issues!.push(draft);
    else this.issues = [draft];
    return ++this.count >= this.limit;
  }
}
