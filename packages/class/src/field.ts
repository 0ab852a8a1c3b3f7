import * as core from '@kit/core/internal';
import type { AnySchema, FileValue, JsonValue, Primitive, Schema } from '@kit/core/internal';
import { demandKnown, withOptions, type FieldOptions, type OnlyKnown } from './field-options.js';
import type { FieldSource, ListOf } from './source.js';
import { thunkNode } from './recursion.js';
import {
  BYTES,
  expand,
  ITEMS,
  MOMENTS,
  NUMERIC,
  TEXT,
  type Checks,
  type DateOptions,
  type FileOptions,
  type ListOptions,
  type NumberOptions,
  type StringOptions,
} from './shorthands.js';

const KEY = Symbol.for('kit.field');

/** The options of a field that has none. */
export type NoOptions = Record<never, never>;

/** The type that a default must have. It is checked only for a single schema. */
export type DefaultOf<S> = S extends AnySchema<infer Output> ? Frozen<Output> : unknown;

/** The same for the items of a list. What a function gives is not asked for, since it may recur. */
type ItemDefault<Item> =
  Item extends Field<infer S, infer O>
    ? | (S extends ListOf<infer Inner> ? readonly ItemDefault<Inner>[] : DefaultOf<S>)
      | ('nullable' extends keyof O ? null : never)
      | ('optional' extends keyof O ? undefined : never)
    : DefaultOf<Item>;

/** Checks the default of a list against the type of its items. */
export type ListDefault<Item, O> = NoInfer<
  { none: unknown; given: Pick<FieldOptions<readonly ItemDefault<Item>[]>, 'default'> }[O extends unknown
    ? O extends { readonly default: unknown }
      ? 'given'
      : 'none'
    : never]
>;

type Frozen<T> = T extends Date ? T : T extends object ? { readonly [K in keyof T]: Frozen<T[K]> } : T;

function sourceNode(source: FieldSource): core.Node {
  for (const part of [source].flat())
    core.demand(optionsOfField(part)?.key === undefined, 'The key option belongs on the outermost field');
  if (Array.isArray(source)) return core.allOf((source as AnySchema[]).map(core.toLink));
  if (typeof source !== 'function' || '~standard' in source) return core.toNode(source as AnySchema);
  const isClass = '~standard' in Object(source.prototype);
  core.demand(!isClass, `Expected a schema, not a class: write new ${source.name}(), or () => new ${source.name}()`);
  return thunkNode(source, () => sourceNode((source as () => FieldSource)()));
}

function shorthand(kind: core.Node, checks: Checks, options: object | undefined): never {
  return new Field(...expand(kind, checks, options)) as never;
}

/** The error for a field that stands where a method was. */
export function hidingError(name = 'a schema method'): core.SchemaError {
  return new core.SchemaError(
    `A field would hide ${name}: give the property another name, and put the input's name in the key option`,
  );
}

/** Whether a value is one of the shorthands, such as `Field.string`, and not its result. */
export function isShorthand(value: unknown): boolean {
  return typeof value === 'function' && Object.getOwnPropertyDescriptor(Field, value.name)?.value === value;
}

/** The options of a field, or nothing for any other value. */
export function optionsOfField(value: unknown): FieldOptions | undefined {
  return (value as { [KEY]?: FieldOptions } | undefined)?.[KEY];
}

/** A field is a handle, so that it can be another's item. Its type says nothing of that, nor of its value. */
const Base: new (node: core.Node) => object = core.Handle;

/** One key of a `MapSchema`. Any field is assignable to any other, so a subclass may override one freely. */
export class Field<
  const S extends FieldSource | ListOf<unknown> = FieldSource,
  const O extends object = NoOptions,
> extends Base {
  /** Only for the type checker. */
  declare readonly '~field': true;

  /** Takes a schema, a list that is joined with `and`, or for recursion a function that returns one of those. */
  constructor(source: S, options?: O & NoInfer<FieldOptions<DefaultOf<S>>> & OnlyKnown<O, FieldOptions>) {
    demandKnown(options ?? {});
    core.demand(typeof (options?.key ?? '') === 'string', 'A key must be a string');
    super(withOptions(sourceNode(source as FieldSource), options ?? {}));
    // A class cannot stop a field from taking a method's place. This way, calling it there says what is wrong.
    const callable = (): never => {
      throw hidingError();
    };
    return Object.assign(Object.setPrototypeOf(callable, new.target.prototype) as object, this, {
      [KEY]: { ...options },
    });
  }

  /** A string. */
  static string<const O extends StringOptions = NoOptions>(
    options?: O & OnlyKnown<O, StringOptions>,
  ): Field<Schema<string>, O> {
    return shorthand(new core.TypeNode(core.STRING), TEXT, options);
  }

  /** A finite number. */
  static number<const O extends NumberOptions = NoOptions>(
    options?: O & OnlyKnown<O, NumberOptions>,
  ): Field<Schema<number>, O> {
    return shorthand(new core.TypeNode(core.NUMBER), NUMERIC, options);
  }

  /** A whole number. */
  static integer<const O extends NumberOptions = NoOptions>(
    options?: O & OnlyKnown<O, NumberOptions>,
  ): Field<Schema<number>, O> {
    return shorthand(new core.TypeNode(core.INTEGER), NUMERIC, options);
  }

  /** `true` or `false`. */
  static boolean<const O extends FieldOptions<boolean> = NoOptions>(
    options?: O & OnlyKnown<O, FieldOptions>,
  ): Field<Schema<boolean>, O> {
    return shorthand(new core.TypeNode(core.BOOLEAN), {}, options);
  }

  /** A valid `Date`. */
  static date<const O extends DateOptions = NoOptions>(
    options?: O & OnlyKnown<O, DateOptions>,
  ): Field<Schema<Date>, O> {
    return shorthand(new core.TypeNode(core.DATE), MOMENTS, options);
  }

  /** A `File` or a `Blob`, passed on as it is. */
  static file<const O extends FileOptions = NoOptions>(
    options?: O & OnlyKnown<O, FileOptions>,
  ): Field<Schema<FileValue>, O> {
    return shorthand(new core.TypeNode(core.FILE), BYTES, options);
  }

  /** A copy of any JSON value, within the depth limit. */
  static json<const O extends FieldOptions = NoOptions>(
    options?: O & OnlyKnown<O, FieldOptions>,
  ): Field<Schema<JsonValue>, O> {
    return shorthand(new core.JsonNode(), {}, options);
  }

  /** One of the listed values, or of the values of a TypeScript enum. */
  static enum<const T extends Primitive, const O extends FieldOptions<T> = NoOptions>(
    values: readonly T[] | Readonly<Record<string, T>>,
    options?: O & OnlyKnown<O, FieldOptions>,
  ): Field<Schema<T>, O> {
    return shorthand(new core.EnumNode(core.enumValues(values)), {}, options);
  }

  /** An array. Its item is anything that a field takes, or another field. */
  static list<const Item extends FieldSource, const O extends ListOptions = NoOptions>(
    item: Item,
    options?: O & OnlyKnown<O, ListOptions> & ListDefault<Item, O>,
  ): Field<ListOf<Item>, O> {
    return shorthand(new core.ArrayNode(sourceNode(item)), ITEMS, options);
  }
}
