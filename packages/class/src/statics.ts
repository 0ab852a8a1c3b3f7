import type {
  AnySchema,
  DeepPartialOf,
  InputKeyOf,
  KeyOf,
  OmitEach,
  Options,
  PartialEach,
  PickEach,
  RenamesOf,
  RequiredEach,
  Result,
} from '@kit/core/internal';
import type { DerivedClass } from './derived.js';
import type { Read, SchemaOf } from './inference.js';
import type { AnyClass, FieldSource } from './source.js';

// A subclass may have a static method of its own under any of these names, with any signature. To compare it with an
// overloaded one, TypeScript puts `any` for each type parameter. So each has a second overload, and its parameters and
// its result hang on type parameters. A type guard cannot be written that way, which is why `is` does not narrow.
// They are exported because the declaration of a class expression must name them.

/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- as said above */

/** The overload that nobody can call. */
interface Replaceable {
  <None extends never>(first: None, second: None, third: None, ...others: None[]): unknown;
}

/** `Type`, or `any` if `Self` is. */
type Open<Self, Type> = 0 extends 1 & Self ? Self & Type : Type;

type Output<C> = C extends AnyClass ? Read<C, 'output'> : unknown;
type Input<C> = Read<C, 'input'>;
type InputKey<C, K> = InputKeyOf<SchemaOf<C>, K>;
type Renamed<C> = RenamesOf<SchemaOf<C>>;

interface Results<C, K> {
  parse: Output<C>;
  validate: Result<Output<C>>;
  is: boolean;
  parseAsync: Promise<Output<C>>;
  validateAsync: Promise<Result<Output<C>>>;
  pick: DerivedClass<PickEach<Output<C>, K>, PickEach<Input<C>, InputKey<C, K>>, PickEach<Renamed<C>, K>>;
  omit: DerivedClass<OmitEach<Output<C>, K>, OmitEach<Input<C>, InputKey<C, K>>, OmitEach<Renamed<C>, K>>;
  partial: DerivedClass<PartialEach<Output<C>, K>, PartialEach<Input<C>, InputKey<C, K>>, Renamed<C>>;
  deepPartial: DerivedClass<DeepPartialOf<Output<C>>, DeepPartialOf<Input<C>>, Renamed<C>>;
  required: DerivedClass<RequiredEach<Output<C>, K>, RequiredEach<Input<C>, InputKey<C, K>>, Renamed<C>>;
  from: DerivedClass<Read<C, 'output'>, Input<C>, Renamed<C>>;
}

/** What the static method `Name` of the class `C` gives, for the fields `K`. */
export type StaticResult<C, Name extends keyof Results<C, K>, K = never> = Open<C, Results<C, K>[Name]>;

/** A list of the names of a class's fields. */
export type NamesOf<C> = readonly KeyOf<SchemaOf<C> extends infer S extends AnySchema ? S : never>[];

/** The methods of a schema that validate. */
export type MethodName = 'parse' | 'validate' | 'is' | 'parseAsync' | 'validateAsync';

/** The type of `User.parse` and the like. */
export interface StaticMethod<Name extends MethodName> extends Replaceable {
  /** The method of that name of the class's one shared instance. It works detached. */
  <C, Args extends [input: unknown, options?: Options | number | undefined]>(
    this: C,
    ...args: Args
  ): StaticResult<C, Name>;
}

/** The type of `User.pick`. */
export interface StaticPick extends Replaceable {
  /** A class with only these fields. */
  <C, const K extends NamesOf<C>, None extends []>(
    this: C,
    names: K,
    ...none: None
  ): StaticResult<C, 'pick', K[number]>;
}

/** The type of `User.omit`. */
export interface StaticOmit extends Replaceable {
  /** A class with all but these fields. */
  <C, const K extends NamesOf<C>, None extends []>(
    this: C,
    names: K,
    ...none: None
  ): StaticResult<C, 'omit', K[number]>;
}

/** The type of `User.partial`. */
export interface StaticPartial extends Replaceable {
  /** A class in which these fields, or all, are optional. Their defaults no longer apply. */
  <C, const K extends NamesOf<C>, None extends []>(
    this: C,
    names?: K,
    ...none: None
  ): StaticResult<C, 'partial', K[number]>;
}

/** The type of `User.deepPartial`. */
export interface StaticDeepPartial extends Replaceable {
  /** `partial`, also for the objects inside. */
  <C, None extends []>(this: C, ...none: None): StaticResult<C, 'deepPartial'>;
}

/** The type of `User.required`. */
export interface StaticRequired extends Replaceable {
  /** A class in which these fields, or all, are required. Their defaults no longer apply. */
  <C, const K extends NamesOf<C>, None extends []>(
    this: C,
    names?: K,
    ...none: None
  ): StaticResult<C, 'required', K[number]>;
}

/** The type of `MapSchema.from`. */
export interface StaticFrom extends Replaceable {
  /** A class for a schema of any flavour, or for a field. If it is of objects, a subclass may add fields. */
  <const S extends FieldSource, None extends []>(source: S, ...none: None): StaticResult<S, 'from'>;
}

type Members = { [Name in MethodName]: StaticMethod<Name> } & AnyClass & {
    pick: StaticPick;
    omit: StaticOmit;
    partial: StaticPartial;
    deepPartial: StaticDeepPartial;
    required: StaticRequired;
    from: StaticFrom;
  };

// Mapped in this way they have no declaration, so `noImplicitOverride` asks nothing of a subclass.
/** The static members of `MapSchema`. */
export type ClassStatics = { [Name in Extract<keyof Members, string>]: Members[Name] };
