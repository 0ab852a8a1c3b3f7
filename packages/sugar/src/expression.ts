import * as core from '@kit/core/internal';
import type {
  AnySchema,
  Brand,
  Check,
  Converts,
  FileValue,
  Frozen,
  Infer,
  InferInput,
  Join,
  MayBeAbsent,
  MessageOption,
  Metadata,
  NotARule,
  Renaming,
  ValueOrFactory,
} from '@kit/core/internal';

/** Only for the type checker: lets a callback on the right of `and` infer that it gets a `T`. */
export type AndHint<T> = Check<T> | Converts<T, unknown>;

/** Only for the type checker: `true` if some `T` may be a `Taken` too. A file or a date has no length. */
export type MayMeet<T, Taken> = T extends Date | FileValue
  ? [string | object, Taken] extends [Taken, string | object]
    ? never
    : Taken extends object
      ? true
      : never
  : Taken extends unknown
    ? T extends Taken
      ? true
      : Taken extends T
        ? true
        : [T, Taken] extends [object, object] | [string, string] | [number, number] | [boolean, boolean]
          ? true
          : never
    : never;

/** Only for the type checker: more arguments than a call has, unless no `T` can pass the test `S`. */
export type UnlessClash<T, S> =
  S extends Expression<unknown, infer Taken>
    ? unknown extends T | Taken
      ? [never]
      : [MayMeet<T, Taken>] extends [never]
        ? []
        : [never]
    : [never];

/** The expression that `and` gives. */
export type JoinedExpression<T extends [unknown, unknown, unknown]> = Expression<T[0], T[1], T[2]>;

/**
 * A schema whose methods are operators. They apply from left to right, and each returns a new schema.
 * Once it is `Converted`, a test of the output says nothing about the input's type.
 */
export class Expression<out Output = unknown, out Input = Output, out Converted = false> extends core.Handle<
  Output,
  Input
> {
  /** Only for the type checker. As the first member, it makes an error name the wrong field at once. */
  declare readonly '~output': Output;
  /** Only for the type checker. */
  declare readonly '~converted': Converted;
  /** Only for the type checker. */
  declare readonly '~flavour'?: ExpressionOf;

  /** @deprecated No value passes both sides, since they are for different types. To bound a text, write `hasLength`; to bound a file, `isFile({ min })`. */
  and<O, I, C, S extends AnySchema | Check<Output>>(
    this: Expression<O, I, C>,
    other: (S | AndHint<Output>) & NotARule,
    // eslint-disable-next-line @typescript-eslint/unified-signatures -- only this one is deprecated
    ...clash: UnlessClash<O, S>
  ): JoinedExpression<Join<[O, I, C], S>>;
  /**
   * This and then the other, as `&`: the other gets this one's output, and the first failure ends it.
   * If both describe objects, both see the input and their outputs merge.
   */
  and<O, I, C, S extends AnySchema | Check<Output>>(
    this: Expression<O, I, C>,
    other: (S | AndHint<Output>) & NotARule,
  ): JoinedExpression<Join<[O, I, C], S>>;
  and(other: AnySchema | Check<never>): unknown {
    return new Expression(core.both(core.toNode(this), core.toLink(other)));
  }

  /** This or the other, as `|`. The first match wins. */
  or<S extends AnySchema>(other: S): Expression<Output | Infer<S>, Input | InferInput<S>, Converted> {
    return new Expression(core.either(core.toNode(this), core.toNode(other)));
  }

  /** This or the other, but not both. */
  xor<S extends AnySchema>(other: S): Expression<Output | Infer<S>, Input | InferInput<S>, Converted> {
    return new Expression(new core.UnionNode([core.toNode(this), core.toNode(other)], { exclusive: true }));
  }

  /** Anything that this refuses. */
  not(message?: MessageOption): Expression {
    return new Expression(new core.NotNode(core.toNode(this), message));
  }

  /** Replaces the message or code of every issue from the expression so far. */
  message(message: MessageOption): Expression<Output, Input, Converted> {
    return new Expression(core.withMessage(core.toNode(this), message));
  }

  /** Also takes `null`. As a field, the key is still needed. */
  nullable(): Expression<Output | null, Input | null, Converted> {
    return new Expression(new core.OptionalNode(core.toNode(this), [null]));
  }

  /** Also takes `undefined`. As a field, the key may be absent. */
  optional(): Expression<Output | undefined, Input | undefined, Converted> {
    return new Expression(new core.OptionalNode(core.toNode(this), [undefined]));
  }

  /** As a field, the key may be absent, but not `undefined`. Put it after the other operators. */
  exactOptional(): ExactOptionalExpression<Output, Input> {
    return new Expression(new core.ExactOptionalNode(core.toNode(this))) as never;
  }

  /** Freezes the output, one level deep, and makes both types readonly. The input is never frozen. */
  readonly(): Expression<Frozen<Output>, Frozen<Input>, Converted> {
    return new Expression(new core.ReadonlyNode(core.toNode(this)));
  }

  /** Gives a fresh copy of the value, or the factory's result, for any input that the expression so far refuses. */
  fallback<O>(this: Expression<O, unknown, unknown>, value: NoInfer<ValueOrFactory<O>>): Expression<O, unknown, true> {
    return new Expression(new core.FallbackNode(core.toNode(this), value));
  }

  /** Marks the output type, so that only validated values have it. Nothing changes at run time. */
  brand<const Name extends string>(
    _name?: Name,
  ): Expression<(Output & Brand<Name>) | (Output & (null | undefined)), Input, Converted> {
    return new Expression(core.toNode(this));
  }

  /** Adds facts for documents and tools, such as a title or examples. */
  meta(metadata: Metadata): Expression<Output, Input, Converted> {
    return new Expression(core.withMetadata(core.toNode(this), metadata));
  }

  /** Short for `meta({ description })`. */
  describe(description: string): Expression<Output, Input, Converted> {
    return this.meta({ description });
  }
}

/** An expression whose key may be absent, though its value cannot be `undefined`. */
export interface ExactOptionalExpression<out Output, out Input> extends Expression<Output, Input>, MayBeAbsent {
  message(message: MessageOption): this;
  meta(metadata: Metadata): this;
  describe(description: string): this;
}

/** The expression that `from` gives. */
export type Adopted<S extends AnySchema> = (S extends MayBeAbsent
  ? ExactOptionalExpression<Infer<S>, InferInput<S>>
  : Expression<
      Infer<S>,
      InferInput<S>,
      S extends Expression<unknown, unknown, infer Converted> ? Converted : '~transforms' extends keyof S ? true : false
    >) &
  Renaming<S>;

/** A schema of any flavour or library as an expression, so that it has the operators. */
export function from<S extends AnySchema>(schema: S): Adopted<S> {
  return new Expression(core.toNode(schema)) as never;
}

/** Only for the type checker: a function of types, by which a tagged union finds the expression of a case. */
export interface ExpressionOf {
  readonly output: unknown;
  readonly input: unknown;
  readonly schema: Expression<this['output'], this['input']>;
}
