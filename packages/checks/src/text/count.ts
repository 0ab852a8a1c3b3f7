import {
  CheckedNode,
  CheckNode,
  demand,
  STRING,
  stepOf,
  TypeNode,
  type Check,
  type CheckDefinition,
  type MessageOption,
  type Step,
} from '@kit/core/internal';

/** What is counted in a text. */
export interface Measure {
  readonly rule: 'byteLength' | 'graphemes' | 'characterClasses';
  readonly type: 'bytes' | 'graphemes' | 'lower' | 'upper' | 'digit' | 'symbol';
  /** One of them, in English. */
  readonly noun: string;
  /** Whether a text has this many or more. */
  readonly reaches: (text: string, count: number) => boolean;
}

/** One bound on a count. */
export function countBound(
  { rule, type, noun, reaches }: Measure,
  side: 'min' | 'max',
  limit: number,
  message: MessageOption | undefined,
  pattern?: RegExp,
): Step {
  demand(Number.isSafeInteger(limit) && limit >= 0, `A limit of ${rule} must be a whole number, 0 or more`);
  const amount = `${limit} ${noun}${limit === 1 ? '' : 's'}`;
  const definition: CheckDefinition<string> =
    side === 'min'
      ? {
          rule,
          code: 'too_small',
          params: { type, min: limit },
          expected: `at least ${amount}`,
          pattern,
          test: (text) => reaches(text, limit),
        }
      : {
          rule,
          code: 'too_big',
          params: { type, max: limit },
          expected: `at most ${amount}`,
          test: (text) => !reaches(text, limit + 1),
        };
  return new CheckNode(definition, message);
}

/** Several checks of a text as one step, each of which reports for itself. */
export class Together extends CheckedNode {
  constructor(checks: readonly Check<string>[]) {
    super(
      new TypeNode(STRING),
      checks.map((check) => stepOf(check)!),
    );
  }

  override print(depth: number): string {
    return this.steps.map((step) => step.print(depth)).join(', ');
  }
}
