import * as core from '@kit/core/internal';
import type {
  Check,
  NotARule,
  Context,
  Eventually,
  MessageOption,
  Metadata,
  Objection,
  ValueOrFactory,
} from '@kit/core/internal';

/** Where a field keeps its options. */
export const OPTIONS = Symbol.for('kit.field');

// It is a method's type, whose parameter may be declared narrower.
/** The `refine` option of a field whose value is a `T`. */
export type FieldTest<T> =
  | { test(value: T, ctx: Context): Eventually<boolean> }['test']
  | { test(value: T, ctx: Context): Eventually<Objection> }['test'];

/** The message or code for each check of a field, by the name of its option. */
export type FieldMessages<Name extends string = never> = {
  readonly [Key in Name | 'refine']?: MessageOption | undefined;
};

/** Options of a field whose value is a `T`. */
export interface FieldOptions<T = unknown> {
  /** The name in the input, which issue paths use. The output has the property's name. */
  readonly key?: string | undefined;
  /** The key may be absent or `undefined`. */
  readonly optional?: boolean | undefined;
  /** The key may be absent, but not `undefined`. */
  readonly exactOptional?: boolean | undefined;
  /** The value may be `null`. */
  readonly nullable?: boolean | undefined;
  /** A fresh copy of this, or the factory's result, stands in for `undefined`. It is not validated. */
  readonly default?: ValueOrFactory<T | null> | undefined;
  /** The default stands in for `null` too. */
  readonly onNull?: boolean | undefined;
  /** A default that is an input, and so is validated: for a class, `{}` gives the defaults of its fields. */
  readonly prefault?: unknown;
  /** Freezes the output, one level deep, and makes its type readonly. */
  readonly readonly?: boolean | undefined;
  /** Marks the output type, so that only validated values have it. */
  readonly brand?: string | undefined;
  readonly description?: string | undefined;
  /** Facts for documents and tools, such as a title or examples. */
  readonly meta?: Metadata | undefined;
  /** Replaces the message or code of every issue of the field. */
  readonly message?: MessageOption | undefined;
  /** Replaces the message or code of one check, as in `{ min: 'Too short' }`. It goes before `message`. */
  readonly messages?: FieldMessages | undefined;
}

// They stand apart so that `Omit<FieldOptions, 'default'>` fits a field of any type.
/** All options of a field whose value is a `T`. */
export interface ValueOptions<T = unknown> extends FieldOptions<T> {
  /** A fresh copy of this, or the factory's result, stands in for any invalid input. */
  readonly fallback?: ValueOrFactory<T | null> | undefined;
  /** A test of your own. It fails by returning `false` or by calling `ctx.addIssue`, and may be `async`. */
  readonly refine?: FieldTest<T> | undefined;
  /** Checks from `@kit/checks` or `defineCheck`. Each one that fails is reported. */
  readonly checks?: readonly (Check<T> & NotARule)[] | undefined;
}

// Written as a look-up, it still takes an `O` that is itself a type parameter, which TypeScript judges by its bound.
/** Makes an option that `Known` lacks a type error. */
export type OnlyKnown<O, Known> = NoInfer<
  { known: unknown; misspelt: Record<Exclude<keyof O, keyof Known>, never> }[O extends unknown
    ? [keyof O] extends [keyof Known]
      ? 'known'
      : 'misspelt'
    : never]
>;

/** The options `O` as they were written. `Known` types their callbacks, which the bound of `O` does not. */
export type KnownOptions<O, Known> = O & NoInfer<Known> & OnlyKnown<O, Known>;

const COMMON = [
  'key',
  'optional',
  'exactOptional',
  'nullable',
  'default',
  'onNull',
  'prefault',
  'fallback',
  'readonly',
  'brand',
  'refine',
  'checks',
  'description',
  'meta',
  'message',
  'messages',
];

/** The options of a field, or nothing for any other value. */
export function optionsOfField(value: unknown): FieldOptions | undefined {
  return (value as { [OPTIONS]?: FieldOptions } | undefined)?.[OPTIONS];
}

/** Refuses an option that would be ignored, such as `minLength` for `min`: it would leave a field unchecked. */
export function demandKnown(options: object, own: readonly string[] = []): void {
  core.demand(core.isObject(options), 'Expected an object of options');
  for (const name of Object.keys(options)) {
    const known = [...own, ...COMMON];
    core.demand(
      known.includes(name),
      `This field has no option ${core.printValue(name)}: it takes ${known.join(', ')}`,
    );
  }
}

/** The node of a field, from that of its schema with its checks. */
export function withOptions(schema: core.Node, options: ValueOptions): core.Node {
  const { optional, nullable, onNull, prefault, fallback, description, meta } = options;
  core.demand(!onNull || options.default !== undefined, 'onNull goes with a default');
  core.demand(options.default === undefined || prefault === undefined, 'A field has a default or a prefault, not both');
  const passes = [...(nullable ? [null] : []), ...(optional ? [undefined] : [])];
  let node = options.readonly ? new core.ReadonlyNode(schema) : schema;
  if (passes.length) node = new core.OptionalNode(node, passes);
  if (fallback !== undefined) node = new core.FallbackNode(node, fallback);
  if (prefault !== undefined) node = core.withPrefault(node, prefault);
  else if (options.default !== undefined)
    node = new core.DefaultNode(node, options.default, onNull ? { onNull } : undefined);
  // The options above would hide the mark of a schema that has one already.
  else if (options.exactOptional ?? core.baseOf(schema).kind === 'exactOptional')
    node = new core.ExactOptionalNode(node);
  if (meta !== undefined) node = core.withMetadata(node, meta);
  return description === undefined ? node : core.withMetadata(node, { description });
}
