import * as core from '@kit/core/internal';
import type {
  AndInput,
  AndOutput,
  Reshapes,
  AnySchema,
  Brand,
  Check,
  ContainerMessage,
  Context,
  DefaultOptions,
  Eventually,
  Frozen,
  Infer,
  InferInput,
  MayBeAbsent,
  Message,
  MessageOption,
  Metadata,
  RefineOptions,
  UniqueOptions,
  ValueOrFactory,
  Verdict,
} from '@kit/core/internal';

/** The same class of chain around another node. */
export function rewrap<T extends AnySchema>(chain: T, node: core.Node): T {
  return new (chain.constructor as new (node: core.Node, parts: unknown) => T)(node, partsOf(chain));
}

/** The chain with one more check. */
export function checked<T extends AnySchema>(chain: T, step: core.Step): T {
  return rewrap(chain, core.withStep(core.toNode(chain), step));
}

/** The node that runs `next` on the chain's output. */
export function piped(chain: AnySchema, next: core.Node): core.Node {
  return new core.PipeNode(core.toNode(chain), next);
}

/** The schemas that a chain was made of, such as an array's element or an object's shape. */
export function partsOf(chain: object): unknown {
  return (chain as { '~parts'?: unknown })['~parts'];
}

/** Keeps those schemas on a chain. */
export function keepParts(chain: object, parts: unknown): void {
  (chain as { '~parts'?: unknown })['~parts'] = parts;
}

type KeyOf<T> = T extends object ? keyof T & string : never;

/** A schema with the methods that every chain has. Each method returns a new schema. */
export class Chain<out Output = unknown, out Input = Output> extends core.Handle<Output, Input> {
  /** Also takes `undefined`. As a field, the key may be absent. */
  optional(): Chain<Output | undefined, Input | undefined> {
    return new Chain(new core.OptionalNode(core.toNode(this), [undefined]));
  }

  /** Also takes `null`. As a field, the key is still needed. */
  nullable(): Chain<Output | null, Input | null> {
    return new Chain(new core.OptionalNode(core.toNode(this), [null]));
  }

  /** Also takes `null` and `undefined`. */
  nullish(): Chain<Output | null | undefined, Input | null | undefined> {
    return new Chain(new core.OptionalNode(core.toNode(this), [null, undefined]));
  }

  /** As a field, the key may be absent, but not `undefined`. Put it after `nullable`, `readonly` and conversions. */
  exactOptional(): Chain<Output, Input> & MayBeAbsent {
    return new Chain(new core.ExactOptionalNode(core.toNode(this))) as never;
  }

  /** Gives a fresh copy of the value, or the factory's result, for `null` and `undefined`. */
  default(
    value: ValueOrFactory<NonNullable<Output>>,
    options: { readonly onNull: true },
  ): Chain<NonNullable<Output>, Input | null | undefined>;
  /** Gives a fresh copy of the value, or the factory's result, for `undefined`. The default is not validated. */
  default(
    value: ValueOrFactory<Exclude<Output, undefined>>,
    options?: DefaultOptions,
  ): Chain<Exclude<Output, undefined>, Input | undefined>;
  default(value: unknown, options?: DefaultOptions): Chain {
    return new Chain(new core.DefaultNode(core.toNode(this), value, options));
  }

  /** A default that is an input, and so is validated: after an object, `prefault({})` gives its fields' defaults. */
  prefault(value: ValueOrFactory<Exclude<Input, undefined>>): Chain<Output, Input | undefined> {
    return new Chain(core.withPrefault(core.toNode(this), value));
  }

  /** Freezes the output, one level deep, and makes both types readonly. The input is never frozen. */
  readonly(): Chain<Frozen<Output>, Frozen<Input>> {
    return new Chain(new core.ReadonlyNode(core.toNode(this)));
  }

  /** Gives a fresh copy of the value, or the factory's result, for any invalid input. */
  fallback(value: ValueOrFactory<Output>): Chain<Output, unknown> {
    return new Chain(new core.FallbackNode(core.toNode(this), value));
  }

  /** An array of this schema. */
  array(): ArrayChain<this> {
    return new ArrayChain(new core.ArrayNode(core.toNode(this)), this);
  }

  /** Runs `other` on this schema's output. If both describe objects, both see the input and their outputs merge. */
  and<S extends AnySchema>(
    other: S,
  ): Chain<
    AndOutput<Output, Infer<S>, InferInput<S>, Reshapes<Output, Input, InferInput<S>>>,
    AndInput<Output, Input, InferInput<S>, Reshapes<Output, Input, InferInput<S>>>
  > {
    return new Chain(core.both(core.toNode(this), core.toNode(other)));
  }

  /** This schema or the other. The first match wins. */
  or<S extends AnySchema>(other: S): Chain<Output | Infer<S>, Input | InferInput<S>> {
    return new Chain(core.either(core.toNode(this), core.toNode(other)));
  }

  /** Runs `next` on this schema's output. */
  pipe<S extends AnySchema>(next: S): Chain<Infer<S>, Input> {
    return new Chain(piped(this, core.toNode(next)));
  }

  /** Marks the output type, so that only validated values have it. Nothing changes at run time. */
  brand<const Name extends string>(_name?: Name): Chain<(Output & Brand<Name>) | (Output & (null | undefined)), Input> {
    return new Chain(core.toNode(this));
  }

  /** Adds facts for documents and tools, such as a title or examples. */
  meta(metadata: Metadata): this {
    return rewrap(this, core.withMetadata(core.toNode(this), metadata));
  }

  /** Short for `meta({ description })`. */
  describe(description: string): this {
    return this.meta({ description });
  }

  /** Replaces the message or code of every issue from the chain so far. */
  message(message: MessageOption): this {
    return rewrap(this, core.withMessage(core.toNode(this), message));
  }

  /** Adds checks made with `defineCheck`. */
  check(...checks: readonly Check<Output>[]): this {
    return checks.reduce((chain: this, check) => {
      const step = core.stepOf(check);
      core.demand(step, 'Expected a check: call the function that defineCheck returns');
      return checked(chain, step);
    }, this);
  }

  /** Adds a test of your own. It fails by returning `false` or by calling `ctx.addIssue`. */
  refine(
    test: (value: Output, ctx: Context) => Eventually<Verdict>,
    options?: Message | RefineOptions<KeyOf<Output>>,
  ): this {
    return checked(this, new core.RefineNode(test, options));
  }

  /** `refine` for any function that returns a promise. It runs only if all before it passed. */
  refineAsync(
    test: (value: Output, ctx: Context) => Verdict | PromiseLike<Verdict>,
    options?: Message | RefineOptions<KeyOf<Output>>,
  ): this {
    return checked(this, new core.RefineNode(test, options, true));
  }

  /** Gives what the function makes of a valid value. An `async` function makes the schema async. */
  transform<T>(convert: (value: Output, ctx: Context) => Eventually<T>): Chain<T, Input> {
    return new Chain(piped(this, new core.TransformNode(convert)));
  }

  /** `transform` for any function that returns a promise. */
  transformAsync<T>(convert: (value: Output, ctx: Context) => T): Chain<Awaited<T>, Input> {
    return new Chain(piped(this, new core.TransformNode(convert, true)));
  }

  /** `transform` for a function that may throw: its exception becomes an issue. */
  attempt<T>(convert: (value: Output, ctx: Context) => Eventually<T>, message?: MessageOption): Chain<T, Input> {
    return new Chain(piped(this, new core.AttemptNode(convert, message)));
  }

  /**
   * Runs your function in place of this synchronous schema. `next(value)` validates, and returns the output or throws a
   * `ValidationError`. Unless you catch that, its issues are reported.
   */
  around<T>(
    wrap: (input: unknown, next: (input: unknown) => Output, ctx: Context) => Eventually<T>,
  ): Chain<T, unknown> {
    return new Chain(new core.AroundNode(core.toNode(this), wrap as core.AroundCallback));
  }
}

// `Chain.array` makes one of these, and it extends `Chain`: in two files they would import each other.

/** A chain for arrays. */
export class ArrayChain<Element extends AnySchema> extends Chain<Infer<Element>[], InferInput<Element>[]> {
  constructor(node: core.Node, element: Element) {
    super(node);
    keepParts(this, element);
  }

  /** The schema of the items. */
  get element(): Element {
    return partsOf(this) as Element;
  }

  /** At least this many items. */
  min(count: number, message?: MessageOption): this {
    return checked(this, core.minItems(count, message));
  }

  /** At most this many items. */
  max(count: number, message?: MessageOption): this {
    return checked(this, core.maxItems(count, message));
  }

  /** Exactly this many items. */
  length(count: number, message?: MessageOption): this {
    return this.min(count, message).max(count, message);
  }

  /** At least one item. */
  nonEmpty(message?: MessageOption): this {
    return this.min(1, message);
  }

  /** No two items have the same content, or the same result of `by`. */
  unique(options?: Message | UniqueOptions<Infer<Element>>, message?: MessageOption): this {
    return checked(this, core.unique(options, message));
  }

  /** Some item has the same content as this one. */
  contains(item: Infer<Element>, message?: MessageOption): this {
    return checked(this, core.contains(item, message));
  }

  /** No item has the same content as this one. */
  excludes(item: Infer<Element>, message?: MessageOption): this {
    return checked(this, core.excludes(item, message));
  }
}

/** A list of values of one schema. */
export function array<Element extends AnySchema>(element: Element, message?: ContainerMessage): ArrayChain<Element> {
  return new ArrayChain(core.withTypeMessage(new core.ArrayNode(core.toNode(element)), core.ARRAY, message), element);
}
