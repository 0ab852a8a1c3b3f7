import { code, join, madeBy, supplied, type Code } from '../../engine/code.js';
import type { Run } from '../../engine/run.js';
import { expectChoice } from '../../issues/choices.js';
import { demand } from '../../issues/errors.js';
import type { Expectation } from '../../issues/expectation.js';
import type { MessageOption } from '../../issues/issue.js';
import { UNREAD, type Problem } from '../../issues/problem.js';
import { printValue } from '../../values/print-value.js';
import { Predicate } from './predicate.js';

/** Up to here, comparing one by one beats hashing. */
const MOST_COMPARED = 8;

/** One of a fixed set of values. A literal is a set of one. */
export class EnumNode extends Predicate {
  readonly kind = 'enum';
  readonly flags = 0;
  override readonly passive = true;
  override readonly values: readonly unknown[];
  private set: Set<unknown> | undefined = undefined;
  private expectation: Expectation | undefined = undefined;

  constructor(
    values: readonly unknown[],
    readonly message?: MessageOption,
  ) {
    super();
    demand(Array.isArray(values) && values.length > 0, 'Expected a list of at least one value');
    this.values = values.slice();
  }

  override test(input: unknown): boolean {
    return this.values.length > MOST_COMPARED
      ? (this.set ??= new Set(this.values)).has(input)
      : this.values.includes(input);
  }

  run(input: unknown, run: Run): unknown {
    if (!this.test(input)) run.add(run.quiet ? UNREAD : this.explain(input), input);
    return input;
  }

  inline(input: Code): Code {
    return this.values.length > MOST_COMPARED || this.values.includes(NaN)
      ? code`${new Set(this.values)}.has(${input})`
      : join(
          this.values.map((value) => code`${input} === ${supplied(value)}`),
          code` || `,
        );
  }

  protected explanation(input: Code): Code {
    return code`${madeBy({ expectChoice }, this.values, this.message)}(${input})`;
  }

  private explain(input: unknown): Problem {
    return (this.expectation ??= expectChoice(this.values, this.message))(input);
  }

  print(): string {
    return this.values.map(printValue).join(' | ');
  }
}

/** The values of a list, or of a TypeScript enum without the names that it maps its numbers back to. */
export function enumValues(source: readonly unknown[] | Readonly<Record<string, unknown>>): readonly unknown[] {
  if (Array.isArray(source)) return source;
  demand(Object(source) === source, 'Expected a list of values or an enum');
  const members = source as Readonly<Record<string, unknown>>;
  return Object.entries(members)
    .filter(
      ([key, value]) =>
        !(typeof value === 'string' && typeof members[value] === 'number' && String(members[value]) === key),
    )
    .map(([, value]) => value);
}
