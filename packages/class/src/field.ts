import * as core from '@kit/core/internal';
import type {
  AnySchema,
  CodecFunctions,
  FileValue,
  JsonValue,
  Primitive,
  Schema,
  TemplateOf,
  TemplatePart,
} from '@kit/core/internal';
import type { CheckedDefault, ClassDefault, DefaultOf, ListDefault } from './defaults.js';
import { OPTIONS, withOptions, type ValueOptions, type KnownOptions, type OnlyKnown } from './field-options.js';
import type {
  CoercibleOptions,
  DateOptions,
  FileOptions,
  InputOf,
  ItemsOptions,
  NumberOptions,
  OutputOf,
  SizeOptions,
  SourceOptions,
  StringOptions,
  TupleOptions,
} from './shorthand-options.js';
import { BYTES, ENTRIES, expand, ITEMS, KEYS, MOMENTS, NUMBERS, NUMERIC, TEXT, type Vocabulary } from './shorthands.js';
import { sourceNode, sourceSchemas, type AnyField, type Composite, type FieldSource, type ListOf } from './source.js';

/** The options of a field that has none. */
export type NoOptions = Record<never, never>;

/** The schema of a `T`, which also takes an `Other` if the options say `coerce`. */
export type Coercible<T, O, Other = string> = O extends { readonly coerce: true } ? Schema<T, T | Other> : Schema<T>;

/** The source of the further items of a tuple. */
export type RestOf<O> = O extends { readonly rest: infer Rest extends object } ? Rest : never;

/** The type of a template literal, some of whose parts are fields. */
export type TextOf<Parts> = {
  [K in keyof Parts]: Parts[K] extends AnyField ? AnySchema<OutputOf<Parts[K]>, InputOf<Parts[K]>> : Parts[K];
} extends infer Known extends readonly TemplatePart[]
  ? TemplateOf<Known>
  : never;

function shorthand(kind: core.Node, vocabulary: Vocabulary, options: object | undefined): never {
  const [node, others] = expand(kind, vocabulary, options);
  return new Field(new core.Handle(node), others) as never;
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

/** A field is a handle, so that it can be another's item. Its type says nothing of that, nor of its value. */
const Base: new (node: core.Node) => object = core.Handle;

/** One key of a `MapSchema`. Any field is assignable to any other, so a subclass may override one freely. */
export class Field<
  const S extends FieldSource | ListOf<unknown> | Composite<unknown, unknown> = FieldSource,
  const O extends object = NoOptions,
> extends Base {
  /** Only for the type checker. */
  declare readonly '~field': true;

  /** Takes a schema, a list that is joined with `and`, or for recursion a function that returns one of those. */
  constructor(
    source: S,
    options?: O & NoInfer<SourceOptions<S, DefaultOf<S>>> & OnlyKnown<O, ValueOptions> & ClassDefault<S, O>,
  ) {
    const [node, others] = expand(sourceNode(source as FieldSource), {}, options ?? {});
    core.demand(typeof (options?.key ?? '') === 'string', 'A key must be a string');
    super(withOptions(node, others));
    // A class cannot stop a field from taking a method's place. This way, calling it there says what is wrong.
    const callable = (): never => {
      throw hidingError();
    };
    return Object.assign(Object.setPrototypeOf(callable, new.target.prototype) as object, this, {
      [OPTIONS]: { ...options },
      // Fastify takes a field named `content` for a table of content types, and would validate nothing by an empty one.
      '~field': true,
    });
  }

  /** A string. */
  static string<const O extends StringOptions = NoOptions>(
    options?: KnownOptions<O, StringOptions>,
  ): Field<Coercible<string, O, number | bigint | boolean>, O> {
    return shorthand(new core.TypeNode(core.STRING), TEXT, options);
  }

  /** A finite number. */
  static number<const O extends NumberOptions = NoOptions>(
    options?: KnownOptions<O, NumberOptions>,
  ): Field<Coercible<number, O>, O> {
    return shorthand(new core.TypeNode(core.NUMBER), { ...NUMBERS, coerce: core.coerceNumber }, options);
  }

  /** Any number, `NaN` and the infinities included. */
  static anyNumber<const O extends Omit<NumberOptions, 'coerce'> = NoOptions>(
    options?: KnownOptions<O, Omit<NumberOptions, 'coerce'>>,
  ): Field<Schema<number>, O> {
    return shorthand(new core.TypeNode(core.ANY_NUMBER), NUMBERS, options);
  }

  /** A whole number. */
  static integer<const O extends NumberOptions = NoOptions>(
    options?: KnownOptions<O, NumberOptions>,
  ): Field<Coercible<number, O>, O> {
    return shorthand(new core.TypeNode(core.INTEGER), { ...NUMBERS, coerce: core.coerceInteger }, options);
  }

  /** A bigint. */
  static bigint<const O extends NumberOptions<bigint> = NoOptions>(
    options?: KnownOptions<O, NumberOptions<bigint>>,
  ): Field<Coercible<bigint, O>, O> {
    return shorthand(new core.TypeNode(core.BIGINT), { ...NUMERIC, coerce: core.coerceBigInt }, options);
  }

  /** `true` or `false`. */
  static boolean<const O extends CoercibleOptions<boolean> = NoOptions>(
    options?: KnownOptions<O, CoercibleOptions<boolean>>,
  ): Field<Coercible<boolean, O>, O> {
    return shorthand(new core.TypeNode(core.BOOLEAN), { coerce: core.coerceBoolean }, options);
  }

  /** A valid `Date`. */
  static date<const O extends DateOptions = NoOptions>(
    options?: KnownOptions<O, DateOptions>,
  ): Field<Coercible<Date, O, string | number>, O> {
    return shorthand(new core.TypeNode(core.DATE), MOMENTS, options);
  }

  /** A `File` or a `Blob`, passed on as it is. */
  static file<const O extends FileOptions = NoOptions>(
    options?: KnownOptions<O, FileOptions>,
  ): Field<Schema<FileValue>, O> {
    return shorthand(new core.TypeNode(core.FILE), BYTES, options);
  }

  /** A copy of any JSON value, within the depth limit. */
  static json<const O extends ValueOptions = NoOptions>(
    options?: KnownOptions<O, ValueOptions>,
  ): Field<Schema<JsonValue>, O> {
    return shorthand(new core.JsonNode(), {}, options);
  }

  /** Anything, passed on as it is. */
  static unknown<const O extends ValueOptions = NoOptions>(options?: KnownOptions<O, ValueOptions>): Field<Schema, O> {
    return shorthand(new core.TypeNode(core.UNKNOWN), {}, options);
  }

  /** Nothing. With `optional`, it forbids a key. */
  static never<const O extends ValueOptions<never> = NoOptions>(
    options?: KnownOptions<O, ValueOptions<never>>,
  ): Field<Schema<never>, O> {
    return shorthand(new core.TypeNode(core.NEVER), {}, options);
  }

  /** Exactly this value. */
  static literal<const T extends Primitive, const O extends ValueOptions<T> = NoOptions>(
    value: T,
    options?: KnownOptions<O, ValueOptions<T>>,
  ): Field<Schema<T>, O> {
    return shorthand(new core.EnumNode([value]), {}, options);
  }

  /** One of the values of a TypeScript enum, or of an object like one. */
  static enum<
    const E extends Readonly<Record<string, Primitive>>,
    const O extends ValueOptions<E[keyof E]> = NoOptions,
  >(members: E, options?: KnownOptions<O, ValueOptions<E[keyof E]>>): Field<Schema<E[keyof E]>, O>;
  /** One of the listed values. */
  static enum<const T extends Primitive, const O extends ValueOptions<T> = NoOptions>(
    values: readonly T[] | Readonly<Record<string, T>>,
    options?: KnownOptions<O, ValueOptions<T>>,
  ): Field<Schema<T>, O>;
  static enum(values: readonly Primitive[] | Readonly<Record<string, Primitive>>, options?: object): unknown {
    return shorthand(new core.EnumNode(core.enumValues(values)), {}, options);
  }

  /** A string made of these parts, with their template literal type: `[Field.number(), 'px']` takes `'1.5px'`. */
  static templateLiteral<
    const Parts extends readonly (TemplatePart | AnyField)[],
    const O extends ValueOptions<TextOf<Parts>> = NoOptions,
  >(parts: Parts, options?: KnownOptions<O, ValueOptions<TextOf<Parts>>>): Field<Schema<TextOf<Parts>>, O> {
    return shorthand(core.templateLiteral(parts as readonly TemplatePart[]), {}, options);
  }

  /** An array. Its item is anything that a field takes, or another field. */
  static list<const Item extends FieldSource, const O extends ItemsOptions<Item> = NoOptions>(
    item: Item,
    options?: KnownOptions<O, ItemsOptions<Item>> & ListDefault<Item, O>,
  ): Field<ListOf<Item>, O> {
    return shorthand(new core.ArrayNode(sourceNode(item)), ITEMS, options);
  }

  /** Any iterable but a string, such as a `Set` or a generator, as an array. It is read to its end. */
  static iterable<const Item extends FieldSource, const O extends ItemsOptions<Item> = NoOptions>(
    item: Item,
    options?: KnownOptions<O, ItemsOptions<Item>> & ListDefault<Item, O>,
  ): Field<Composite<'iterable', [Item, never]>, O> {
    return shorthand(core.iterableOf(sourceNode(item)), ITEMS, options);
  }

  /** A list with a source for each position. Items at the end may be optional. */
  static tuple<
    const Items extends readonly FieldSource[],
    const O extends TupleOptions<Composite<'tuple', [Items, never]>> = NoOptions,
  >(
    items: Items,
    options?: KnownOptions<O, TupleOptions<Composite<'tuple', [Items, never]>>> &
      CheckedDefault<Composite<'tuple', [Items, RestOf<O>]>, O>,
  ): Field<Composite<'tuple', [Items, RestOf<O>]>, O> {
    const { rest, ...others }: { readonly rest?: FieldSource | undefined } = options ?? {};
    return shorthand(new core.TupleNode(core.itemNodes(sourceSchemas(items)), rest && sourceNode(rest)), {}, others);
  }

  /** An object with any keys of one source and values of another. No key is required. */
  static record<
    const K extends FieldSource,
    const V extends FieldSource,
    const O extends SizeOptions<Composite<'record', [K, V]>> = NoOptions,
  >(
    key: K,
    value: V,
    options?: KnownOptions<O, SizeOptions<Composite<'record', [K, V]>>> &
      CheckedDefault<Composite<'record', [K, V]>, O>,
  ): Field<Composite<'record', [K, V]>, O> {
    return shorthand(new core.RecordNode(core.recordKey(sourceNode(key)), sourceNode(value)), KEYS, options);
  }

  /** A `Set`. */
  static set<const Item extends FieldSource, const O extends SizeOptions<Composite<'set', [Item, never]>> = NoOptions>(
    item: Item,
    options?: KnownOptions<O, SizeOptions<Composite<'set', [Item, never]>>> &
      CheckedDefault<Composite<'set', [Item, never]>, O>,
  ): Field<Composite<'set', [Item, never]>, O> {
    return shorthand(new core.SetNode(sourceNode(item)), ENTRIES, options);
  }

  /** A `Map`. */
  static map<
    const K extends FieldSource,
    const V extends FieldSource,
    const O extends SizeOptions<Composite<'map', [K, V]>> = NoOptions,
  >(
    key: K,
    value: V,
    options?: KnownOptions<O, SizeOptions<Composite<'map', [K, V]>>> & CheckedDefault<Composite<'map', [K, V]>, O>,
  ): Field<Composite<'map', [K, V]>, O> {
    return shorthand(new core.MapNode(sourceNode(key), sourceNode(value)), ENTRIES, options);
  }

  /** Any of these: the first match wins. */
  static union<
    const Branches extends readonly FieldSource[],
    const O extends SourceOptions<Composite<'union', [Branches[number], never]>> = NoOptions,
  >(
    branches: Branches,
    options?: KnownOptions<O, SourceOptions<Composite<'union', [Branches[number], never]>>> &
      CheckedDefault<Composite<'union', [Branches[number], never]>, O>,
  ): Field<Composite<'union', [Branches[number], never]>, O> {
    return shorthand(new core.UnionNode(core.toNodes(sourceSchemas(branches)), {}), {}, options);
  }

  /** A union that drops no declared key: the output of the first match gets the keys that later matches keep. */
  static anyOf<
    const Branches extends readonly FieldSource[],
    const O extends SourceOptions<Composite<'union', [Branches[number], never]>> = NoOptions,
  >(
    branches: Branches,
    options?: KnownOptions<O, SourceOptions<Composite<'union', [Branches[number], never]>>> &
      CheckedDefault<Composite<'union', [Branches[number], never]>, O>,
  ): Field<Composite<'union', [Branches[number], never]>, O> {
    return shorthand(core.anyOf(core.toNodes(sourceSchemas(branches))), {}, options);
  }

  /** Exactly one of these. */
  static oneOf<
    const Branches extends readonly FieldSource[],
    const O extends SourceOptions<Composite<'union', [Branches[number], never]>> = NoOptions,
  >(
    branches: Branches,
    options?: KnownOptions<O, SourceOptions<Composite<'union', [Branches[number], never]>>> &
      CheckedDefault<Composite<'union', [Branches[number], never]>, O>,
  ): Field<Composite<'union', [Branches[number], never]>, O> {
    return shorthand(new core.UnionNode(core.toNodes(sourceSchemas(branches)), { exclusive: true }), {}, options);
  }

  /** Anything that the source refuses. */
  static not<const O extends ValueOptions = NoOptions>(
    source: FieldSource,
    options?: KnownOptions<O, ValueOptions>,
  ): Field<Schema, O> {
    return shorthand(new core.NotNode(sourceNode(source)), {}, options);
  }

  /** A conversion with a way back: validates with `from`, decodes, and validates with `to`. */
  static codec<
    const From extends FieldSource,
    const To extends FieldSource,
    const O extends ValueOptions<OutputOf<To>> = NoOptions,
  >(
    from: From,
    to: To,
    functions: NoInfer<CodecFunctions<OutputOf<From>, InputOf<To>>>,
    options?: KnownOptions<O, ValueOptions<OutputOf<To>>>,
  ): Field<Schema<OutputOf<To>, InputOf<From>>, O> {
    return shorthand(core.codec(sourceNode(from), sourceNode(to), functions), {}, options);
  }
}
