import fc from 'fast-check';
import { DeadEnd } from './dead-end.js';

/** The arbitrary that made a value, and its own context for shrinking that. */
type Origin = readonly [source: fc.Arbitrary<unknown> | undefined, context: unknown];

/** An arbitrary that draws on several others, and shrinks a value by the one that made it. */
export abstract class Drawing extends fc.Arbitrary<unknown> {
  protected from(source: fc.Arbitrary<unknown> | undefined, made: fc.Value<unknown>): fc.Value<unknown> {
    return new fc.Value(made.value, [source, made.context] satisfies Origin);
  }

  canShrinkWithoutContext(_value: unknown): _value is unknown {
    return false;
  }

  shrink(value: unknown, origin: unknown): fc.Stream<fc.Value<unknown>> {
    const [source, context] = (origin ?? []) as Partial<Origin>;
    return source ? source.shrink(value, context).map((smaller) => this.from(source, smaller)) : fc.Stream.nil();
  }
}

/** One alternative of a choice. One without weight is only for when the others come to a dead end. */
export type Option = readonly [weight: number, source: fc.Arbitrary<unknown>];

/** Picks by weight. Unlike `fc.oneof`, it turns to another option at a dead end. */
export class Choice extends Drawing {
  constructor(
    /** Asked for each value, since the weights may depend on how much has been made. */
    private readonly options: () => readonly Option[],
    /** Values that any other shrinks to first. */
    private readonly simplest: readonly unknown[] = [],
  ) {
    super();
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<unknown> {
    const left = [...this.options()];
    let first: DeadEnd | undefined;
    while (left.length) {
      let draw = random.nextInt(0, Math.max(left.reduce((sum, [weight]) => sum + weight, 0) - 1, 0));
      const picked = left.findIndex(([weight]) => (draw -= weight) < 0);
      const [, source] = left.splice(Math.max(picked, 0), 1)[0]!;
      try {
        return this.from(source, source.generate(random, bias));
      } catch (error) {
        if (!(error instanceof DeadEnd)) throw error;
        first ??= error;
      }
    }
    throw first!;
  }

  override shrink(value: unknown, origin: unknown): fc.Stream<fc.Value<unknown>> {
    const simpler = this.simplest.includes(value) ? [] : this.simplest;
    return fc.Stream.of(...simpler.map((each) => new fc.Value(each, undefined))).join(super.shrink(value, origin));
  }
}
