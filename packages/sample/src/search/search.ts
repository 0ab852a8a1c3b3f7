import { formatPath, SchemaError, type Issue } from '@kit/core';
import fc from 'fast-check';

export type Path = readonly (string | number)[];

/** No valid value was found for one part. An optional part or a union can do without it. */
export class DeadEnd extends SchemaError {
  constructor(path: Path, reason: string, cause?: unknown) {
    super(`Found no valid value for ${path.length ? formatPath(path) : 'the schema'}: ${reason}`);
    if (cause !== undefined) this.cause = cause;
  }
}

/** The dead end for a part that refused all that was tried, the last with this issue. */
export function refusal(path: Path, issue: Issue): DeadEnd {
  return new DeadEnd([...path, ...issue.path], `${issue.message}. Give it some with meta({ examples })`);
}

/** What the making of one value has found out. It starts anew for each, so that a seed alone decides the value. */
export class Search {
  /** How many parts have been made. */
  made = 0;
  /** How many candidates have been refused. */
  refused = 0;
  /** The parts that gave up, which then do so at once. */
  readonly dead = new Map<object, DeadEnd>();
  /** The parts whose callbacks throw, as they may without their parent. The parent judges for them. */
  readonly blind = new Map<object, DeadEnd>();

  constructor(readonly options: { readonly context?: unknown; readonly skipAsync?: boolean | undefined }) {}

  restart(): void {
    this.made = this.refused = 0;
    this.dead.clear();
    this.blind.clear();
  }
}

/** An arbitrary that hands all its work to another. */
export abstract class Wrapper extends fc.Arbitrary<unknown> {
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

/** The whole value. */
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
