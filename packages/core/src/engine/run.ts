import { demand, SchemaError } from '../issues/errors.js';
import type { Issue, Path } from '../issues/issue.js';
import { finishIssues } from '../issues/messages.js';
import { problem, type Draft, type Problem } from '../issues/problem.js';
import type { Node } from './node.js';
import type { Failure, Options } from './options.js';
import { settings } from './settings.js';

export const MAX_DEPTH = 256;
const MAX_ISSUES = 1000;

/** The options of a run. Form helpers add the label that `{name}` stands for. */
export interface RunOptions extends Options {
  readonly label?: string | undefined;
}

/** What recursive nodes made of each object, while several branches look at the same input. */
export type Memo = Map<Node, Map<unknown, readonly [output: unknown, trial: Run]>>;

/** A run goes one issue past `maxIssues`, so `truncated` means that there really are more. */
function issueLimit({ abortEarly, maxIssues = MAX_ISSUES, maxDepth = MAX_DEPTH }: Options): number {
  demand(maxIssues >= 1 && maxDepth >= 0, 'maxIssues must be at least 1, and maxDepth at least 0');
  return abortEarly ? 1 : Math.floor(maxIssues) + 1;
}

/** `[...keys, ...path]`, at a quarter of the cost. */
function prefixed(keys: Path, path: Path): Path {
  const whole = new Array<string | number>(keys.length + path.length);
  for (let at = 0; at < whole.length; at++) whole[at] = at < keys.length ? keys[at]! : path[at - keys.length]!;
  return whole;
}

/**
 * The state of one validation, shared by both engines. A node has failed if `count` grew while it ran.
 * Methods that add issues return whether the run is full, upon which every node returns at once.
 */
export class Run {
  count = 0;
  /** Left unset until the first issue, which spares valid input an allocation. */
  issues: Draft[] | undefined = undefined;
  /** The count at which the run is full. It is 0 once the run has halted. */
  limit: number;
  /** How many levels of recursion are open. */
  depth = 0;
  readonly maxDepth: number;
  memo: Memo | undefined = undefined;
  /** Whether nodes may wait for promises. */
  declare async?: boolean;
  /** Whether the exception in flight is a callback's, and so not ours to report. */
  declare thrown?: boolean;
  /** For a fork, the run that the caller started. */
  declare root?: Run;

  constructor(readonly options?: RunOptions) {
    this.limit = options ? issueLimit(options) : MAX_ISSUES + 1;
    this.maxDepth = options?.maxDepth ?? MAX_DEPTH;
  }

  get full(): boolean {
    return this.count >= this.limit;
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
  halt(reason: Problem, input?: unknown): void {
    this.add(reason, input);
    this.limit = 0;
  }

  /** A run for trying a node without committing to its issues. */
  fork(): Run {
    const trial = new Run(this.options);
    trial.depth = this.depth;
    trial.memo = this.memo;
    trial.async = this.async === true;
    trial.root = this.root ?? this;
    return trial;
  }

  /** Takes over copies of a fork's issues, and its halt. */
  absorb(trial: Run, keys: Path = []): boolean {
    for (const draft of trial.issues ?? []) {
      if (this.full) return true;
      this.push({ ...draft, path: prefixed(keys, draft.path) });
    }
    if (trial.halted) this.limit = 0;
    return this.full;
  }

  /** For code that needs only a verdict: forgets the issues, but not a halt. */
  reject(): false {
    this.count = 0;
    this.issues = undefined;
    return false;
  }

  /** Turns an exception that the input caused (a throwing getter, an overflowing stack) into an issue. */
  rescue(error: unknown): void {
    if (this.thrown || error instanceof SchemaError) throw error;
    this.halt(
      error instanceof RangeError
        ? problem('too_deep', 'Nested too deeply')
        : problem('unreadable', 'Reading the input threw an exception'),
    );
  }

  /** The result of a run that has issues. */
  failure(): Failure {
    const { options } = this;
    const truncated = this.limit > 1 && this.full;
    const drafts = this.halted
      ? this.issues!.slice(-1)
      : truncated
        ? this.issues!.slice(0, this.limit - 1)
        : this.issues!;
    const messages = options?.messages ? { ...settings.messages, ...options.messages } : settings.messages;
    const issues: Issue[] = finishIssues(drafts, messages, options?.label);
    return truncated ? { ok: false, issues, truncated } : { ok: false, issues };
  }

  private push(draft: Draft): boolean {
    if (this.issues !== undefined) this.issues.push(draft);
    else this.issues = [draft];
    return ++this.count >= this.limit;
  }
}
