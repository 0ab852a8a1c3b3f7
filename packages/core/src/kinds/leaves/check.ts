import { code, member, supplied, type Code } from '../../engine/code.js';
import type { Node } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import type { IssueParams } from '../../issues/codes.js';
import type { MessageOption, Params } from '../../issues/issue.js';
import { problem, type Problem } from '../../issues/problem.js';
import type { Bound, Step } from '../wrappers/checked.js';
import type { CheckCode, CheckRule } from './check-rule.js';
import { Predicate } from './predicate.js';

/** A built-in check, defined once for both engines and for exporters. */
export interface CheckDefinition<T = never> {
  /** Names the check for exporters. */
  readonly rule: CheckRule;
  readonly code: CheckCode;
  readonly params: IssueParams[CheckCode] & Params;
  /** Completes the message "Expected ...". */
  readonly expected: string;
  /** How `toString` shows it, if not as `expected`. */
  readonly label?: string;
  readonly test: (value: T) => boolean;
  /** The test as an expression, where that beats a call. */
  readonly inline?: ((value: Code) => Code) | undefined;
  /** A regular expression that takes exactly the strings that pass. */
  readonly pattern?: RegExp | undefined;
  readonly bound?: Bound;
  /** For a template: its fixed texts, and the nodes between them. */
  readonly parts?: readonly (string | Node)[];
  /** For a bound on size: what it expects if it is the bound on the other side too. */
  readonly exactly?: string | undefined;
  /** Whether it is. */
  readonly exact?: true;
  /** Empty for a check that can judge a container whose children failed. */
  readonly on?: readonly never[] | undefined;
}

/** A built-in check with its arguments. */
export class CheckNode<T = never> extends Predicate implements Step {
  readonly kind = 'check';
  readonly flags = 0;
  override readonly passive = true;
  override readonly test: (value: unknown) => boolean;
  readonly bound: Bound | undefined;
  readonly on: readonly never[] | undefined;
  private problem: Problem | undefined = undefined;

  constructor(
    readonly definition: CheckDefinition<T>,
    readonly message?: MessageOption,
  ) {
    super();
    this.test = definition.test as (value: unknown) => boolean;
    this.bound = definition.bound;
    this.on = definition.on;
  }

  run(input: unknown, run: Run): unknown {
    if (!this.test(input)) run.add(this.explain(), input);
    return input;
  }

  inline(input: Code): Code {
    return this.definition.inline?.(input) ?? code`${member(this, 'test')}(${input})`;
  }

  protected explanation(): Code {
    const { code: name, message, params } = this.explain();
    return supplied({ code: name, message, params });
  }

  explain(): Problem {
    const { definition } = this;
    return (this.problem ??= problem(
      definition.code,
      `Expected ${definition.expected}`,
      definition.exact ? { ...definition.params, exact: true } : definition.params,
      this.message,
    ));
  }

  exactly(): Step {
    const { definition } = this;
    const expected = definition.exactly;
    return expected ? new CheckNode({ ...definition, expected, exact: true }, this.message) : this;
  }

  print(): string {
    return this.definition.label ?? this.definition.expected;
  }
}
