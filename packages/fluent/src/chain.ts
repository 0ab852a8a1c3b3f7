import * as core from '@kit/core/internal';
import type {
  AndInput,
  AndOutput,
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
  NotARule,
  Objection,
  RefineOptions,
  Replaces,
  Reshapes,
  Transforms,
  UniqueOptions,
  ValueOrFactory,
  Verdict,
  Wraps,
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

// To compare two chains, TypeScript puts `any` for the type parameters of their methods. These two then drop their
// intersection, which it would go on to compare member by member.

/** The methods that a chain keeps after `brand`. For `any`, it is `any`. */
export type Kept<S, Name> = unknown extends Name ? Exclude<Name, string> : S;

/** The chain after a refinement, which narrows the output if it is a type guard. */
export type Refined<S extends AnySchema, Test> = unknown extends Test
  ? S
  : [Test] extends [(value: Infer<S>, ctx: Context) => value is infer Narrow extends Infer<S>]
    ? Chain<Narrow, InferInput<S>> & S
    : S;

// The second member lets a function of any chain give a value of its bound.
/** `T` without `undefined`. */
export type Defined<T> = Exclude<T, undefined> | (T & (NonNullable<unknown> | null));

/** The keys that a refinement of a `T` may name. */
export type KeyOf<T> = T extends object ? keyof T & string : never;

/** Only for the type checker: a function of types, by which a tagged union finds the chain of a case. */
export interface ChainOf {
  readonly output: unknown;
  readonly input: unknown;
  readonly schema: Chain<this['output'], this['input']>;
}

/** A schema with the methods that every chain has. Each method returns a new schema. */
export class Chain<out Output = unknown, out Input = Output> extends core.Handle<Output, Input> {
  // Results are typed by `this`, so that a function of any `S extends Chain` keeps the type of `S`.

  /** Only for the type checker. As the first member, it makes an error name the wrong field at once. */
  declare readonly '~output': Output;
  /** Only for the type checker. */
  declare readonly '~flavour'?: ChainOf;

  /** Also takes `undefined`. As a field, the key may be absent. */
  optional(): WrappedChain<Infer<this> | undefined, InferInput<this> | undefined, this> {
    return wrapped(this, new core.OptionalNode(core.toNode(this), [undefined]));
  }

  /** Also takes `null`. As a field, the key is still needed. */
  nullable(): WrappedChain<Infer<this> | null, InferInput<this> | null, this> {
    return wrapped(this, new core.OptionalNode(core.toNode(this), [null]));
  }

  /** Also takes `null` and `undefined`. */
  nullish(): WrappedChain<Infer<this> | null | undefined, InferInput<this> | null | undefined, this> {
    return wrapped(this, new core.OptionalNode(core.toNode(this), [null, undefined]));
  }

  /** As a field, the key may be absent, but not `undefined`. Put it after `nullable`, `readonly` and conversions. */
  exactOptional(): ExactOptionalChain<Infer<this>, InferInput<this>, this> {
    return wrapped(this, new core.ExactOptionalNode(core.toNode(this)));
  }

  /** Gives a fresh copy of the value, or the factory's result, for `null` and `undefined`. */
  default(
    value: ValueOrFactory<NonNullable<Output>>,
    options: { readonly onNull: true },
  ): WrappedChain<NonNullable<Infer<this>>, InferInput<this> | null | undefined, this>;
  /** Gives a fresh copy of the value, or the factory's result, for `undefined`. The default is not validated. */
  default(
    value: ValueOrFactory<Defined<Output>>,
    options?: DefaultOptions,
  ): WrappedChain<Exclude<Infer<this>, undefined>, InferInput<this> | undefined, this>;
  default(value: unknown, options?: DefaultOptions): unknown {
    return wrapped(this, new core.DefaultNode(core.toNode(this), value, options));
  }

  /** A default that is an input, and so is validated: after an object, `prefault({})` gives its fields' defaults. */
  prefault(value: ValueOrFactory<Defined<Input>>): WrappedChain<Infer<this>, InferInput<this> | undefined, this> {
    return wrapped(this, core.withPrefault(core.toNode(this), value));
  }

  /** Freezes the output, one level deep, and makes both types readonly. The input is never frozen. */
  readonly(): WrappedChain<Frozen<Infer<this>>, Frozen<InferInput<this>>, this> {
    return wrapped(this, new core.ReadonlyNode(core.toNode(this)));
  }

  /** The chain before `optional`, `nullable`, `nullish`, `exactOptional`, `default`, `prefault` or `readonly`. */
  unwrap<Inner>(this: { readonly '~wraps'?: Wraps<Inner> }): Inner {
    core.demand(this instanceof WrappedChain, 'unwrap follows optional, nullable, nullish, default or the like');
    return partsOf(this) as Inner;
  }

  /** Gives a fresh copy of the value, or the factory's result, for any invalid input. */
  fallback(value: ValueOrFactory<Output>): Chain<Infer<this>, unknown> {
    return new Chain(new core.FallbackNode(core.toNode(this), value));
  }

  /** An array of this schema. */
  array(): ArrayChain<this> {
    return new ArrayChain(new core.ArrayNode(core.toNode(this)), this);
  }

  /** Runs `other` on this schema's output. If both describe objects, both see the input and their outputs merge. */
  and<S extends AnySchema, Pipes = Reshapes<Output, Input, InferInput<S>>>(
    this: { readonly '~standard': unknown; readonly '~transforms'?: Pipes },
    other: S,
  ): Chain<
    AndOutput<Output, Infer<S>, InferInput<S>, Pipes, Replaces<S>>,
    AndInput<Output, Input, InferInput<S>, Pipes>
  > {
    return new Chain(core.both(core.toNode(this as AnySchema), core.toNode(other)));
  }

  /** This schema or the other. The first match wins. */
  or<S extends AnySchema>(other: S): Chain<Infer<this> | Infer<S>, InferInput<this> | InferInput<S>> {
    return new Chain(core.either(core.toNode(this), core.toNode(other)));
  }

  /** Runs `next` on this schema's output. */
  pipe<S extends AnySchema>(next: S): Chain<Infer<S>, InferInput<this>> {
    return new Chain(piped(this, core.toNode(next)));
  }

  /** Gives what the function makes of this chain, so that a step of your own reads like a method. */
  apply<Self, T>(this: Self, step: (chain: Self) => T): T {
    core.demand(typeof step === 'function', 'Expected a function');
    return step(this);
  }

  /** Marks the output type, so that only validated values have it. Nothing changes at run time. */
  brand<const Name extends string>(
    _name?: Name,
  ): Chain<(Infer<this> & Brand<Name>) | (Infer<this> & (null | undefined)), InferInput<this>> & Kept<this, Name> {
    return rewrap(this, core.toNode(this)) as never;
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
  check(...checks: readonly (Check<Output> & NotARule)[]): this {
    return checks.reduce((chain: this, check) => {
      const step = core.stepOf(check);
      core.demand(step, 'Expected a check: call the function that defineCheck returns');
      return checked(chain, step);
    }, this);
  }

  // `Self` makes the overloads of all chains identical, without which a union of chains could not be called.
  /** Adds a test of your own. It fails by returning `false` or by calling `ctx.addIssue`. A type guard narrows the output. */
  refine<Test, Self extends AnySchema = Chain>(
    this: Self,
    test: Test &
      (
        | ((value: Infer<Self>, ctx: Context) => Eventually<boolean>)
        | ((value: Infer<Self>, ctx: Context) => Eventually<Objection>)
      ),
    options?: Message | RefineOptions<KeyOf<Infer<Self>>>,
  ): Refined<Self, Test>;
  /** @deprecated This test may return `undefined`, which passes. Return a boolean, as in `user?.admin === true`. */
  refine<Test, Self extends AnySchema = Chain>(
    this: Self,
    // eslint-disable-next-line @typescript-eslint/unified-signatures -- only this one is deprecated
    test: Test & ((value: Infer<Self>, ctx: Context) => Eventually<Verdict>),
    options?: Message | RefineOptions<KeyOf<Infer<Self>>>,
  ): Refined<Self, Test>;
  refine(test: core.Callback, options?: Message | RefineOptions<unknown>): unknown {
    return checked(this, new core.RefineNode(test, options));
  }

  /** `refine` for any function that returns a promise. It runs only if all before it passed. */
  refineAsync<Self extends AnySchema>(
    this: Self,
    test:
      | ((value: Infer<Self>, ctx: Context) => boolean | PromiseLike<boolean>)
      | ((value: Infer<Self>, ctx: Context) => Objection | PromiseLike<Objection>),
    options?: Message | RefineOptions<KeyOf<Infer<Self>>>,
  ): Self;
  /** @deprecated This test may give `undefined`, which passes. Give a boolean, as in `user?.admin === true`. */
  refineAsync<Self extends AnySchema>(
    this: Self,
    // eslint-disable-next-line @typescript-eslint/unified-signatures -- only this one is deprecated
    test: (value: Infer<Self>, ctx: Context) => Verdict | PromiseLike<Verdict>,
    options?: Message | RefineOptions<KeyOf<Infer<Self>>>,
  ): Self;
  refineAsync(test: core.Callback, options?: Message | RefineOptions<unknown>): this {
    return checked(this, new core.RefineNode(test, options, true));
  }

  /** Gives what the function makes of a valid value. An `async` function makes the schema async. */
  transform<T>(convert: (value: Infer<this>, ctx: Context) => Eventually<T>): TransformedChain<T, InferInput<this>> {
    return new Chain(piped(this, new core.TransformNode(convert)));
  }

  /** `transform` for any function that returns a promise. */
  transformAsync<T>(convert: (value: Infer<this>, ctx: Context) => T): TransformedChain<Awaited<T>, InferInput<this>> {
    return new Chain(piped(this, new core.TransformNode(convert, true)));
  }

  /** `transform` for a function that may throw: its exception becomes an issue. */
  attempt<T>(
    convert: (value: Infer<this>, ctx: Context) => Eventually<T>,
    message?: MessageOption,
  ): TransformedChain<T, InferInput<this>> {
    return new Chain(piped(this, new core.AttemptNode(convert, message)));
  }

  /**
   * Runs your function in place of this synchronous schema. `next(value)` validates, and returns the output or throws a
   * `ValidationError`. Unless you catch that, its issues are reported.
   */
  around<T>(
    wrap: (input: unknown, next: (input: unknown) => Infer<this>, ctx: Context) => Eventually<T>,
  ): Chain<T, unknown> {
    return new Chain(new core.AroundNode(core.toNode(this), wrap as core.AroundCallback));
  }
}

// `Chain` makes these two, and they extend it: in files of their own they would import each other.

/** A chain that `unwrap` undoes. Any chain of the same output and input may be assigned to it. */
export class WrappedChain<out Output, out Input, Inner> extends Chain<Output, Input> {
  /** Only for the type checker. */
  declare readonly '~wraps'?: Wraps<Inner>;

  constructor(node: core.Node, inner: Inner) {
    super(node);
    keepParts(this, inner);
  }
}

/** A chain whose key may be absent, though its value cannot be `undefined`. */
export interface ExactOptionalChain<out Output, out Input, Inner>
  extends WrappedChain<Output, Input, Inner>, MayBeAbsent {}

/** A chain that ends in a transform, after which `and` is a pipe. */
export interface TransformedChain<out Output, out Input> extends Chain<Output, Input>, Transforms {}

function wrapped(inner: AnySchema, node: core.Node): never {
  return new WrappedChain(node, inner) as never;
}

/** A chain whose output is an array. */
export class ListChain<Output extends readonly unknown[], Input> extends Chain<Output, Input> {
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

  /** No two items have the same content, or the same result of `by`. With `each`, every repeat gets an issue. */
  unique(options?: Message | UniqueOptions<Output[number]>, message?: MessageOption): this {
    return checked(this, core.unique(options, message));
  }

  /** Some item has the same content as this one. */
  contains(item: Output[number], message?: MessageOption): this {
    return checked(this, core.contains(item, message));
  }

  /** No item has the same content as this one. */
  excludes(item: Output[number], message?: MessageOption): this {
    return checked(this, core.excludes(item, message));
  }
}

/** A chain for arrays. */
export class ArrayChain<Element extends AnySchema> extends ListChain<Infer<Element>[], InferInput<Element>[]> {
  constructor(node: core.Node, element: Element) {
    super(node);
    keepParts(this, element);
  }

  /** The schema of the items. */
  get element(): Element {
    return partsOf(this) as Element;
  }
}

/** A list of values of one schema. */
export function array<Element extends AnySchema>(element: Element, message?: ContainerMessage): ArrayChain<Element> {
  return new ArrayChain(core.withTypeMessage(new core.ArrayNode(core.toNode(element)), core.ARRAY, message), element);
}
