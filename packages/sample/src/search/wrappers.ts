import fc from 'fast-check';
import type { Search } from './search.js';

/** An arbitrary that hands all its work to another. */
abstract class Wrapper extends fc.Arbitrary<unknown> {
  protected abstract readonly inner: fc.Arbitrary<unknown>;

  generate(random: fc.Random, bias: number | undefined): fc.Value<unknown> {
    return this.inner.generate(random, bias);
  }

  canShrinkWithoutContext(_value: unknown): _value is unknown {
    return false;
  }

  shrink(value: unknown, context: unknown): fc.Stream<fc.Value<unknown>> {
    return context === undefined ? fc.Stream.nil() : this.inner.shrink(value, context);
  }
}

/** The arbitrary for the whole value. It starts the search anew for each. */
export class Root extends Wrapper {
  constructor(
    private readonly search: Search,
    protected readonly inner: fc.Arbitrary<unknown>,
  ) {
    super();
  }

  override generate(random: fc.Random, bias: number | undefined): fc.Value<unknown> {
    this.search.restart();
    return super.generate(random, bias);
  }
}

/** An arbitrary that is built when first used, so that a large or recursive schema costs only what is reached. */
export class Later extends Wrapper {
  private built: fc.Arbitrary<unknown> | undefined;

  constructor(private readonly build: () => fc.Arbitrary<unknown>) {
    super();
  }

  protected get inner(): fc.Arbitrary<unknown> {
    return (this.built ??= this.build());
  }
}
