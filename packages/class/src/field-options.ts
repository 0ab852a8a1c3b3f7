import * as core from '@kit/core/internal';
import type { MessageOption, ValueOrFactory } from '@kit/core/internal';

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
  readonly description?: string | undefined;
  /** Replaces the message or code of every issue of the field. */
  readonly message?: MessageOption | undefined;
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

const COMMON = ['key', 'optional', 'exactOptional', 'nullable', 'default', 'description', 'message'];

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

/** The node of a field, from that of its schema. */
export function withOptions(schema: core.Node, options: FieldOptions): core.Node {
  const { optional, nullable, description, message } = options;
  const passes = [...(nullable ? [null] : []), ...(optional ? [undefined] : [])];
  let node = message === undefined ? schema : core.withMessage(schema, message);
  if (passes.length) node = new core.OptionalNode(node, passes);
  if (options.default !== undefined) node = new core.DefaultNode(node, options.default);
  // The options above would hide the mark of a schema that has one already.
  else if (options.exactOptional ?? core.baseOf(schema).kind === 'exactOptional')
    node = new core.ExactOptionalNode(node);
  return description === undefined ? node : core.withMetadata(node, { description });
}
