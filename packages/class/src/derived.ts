import type {
  AnySchema,
  ExtendEach,
  InputKeyOf,
  OmitEach,
  Renames,
  Result,
  Registered,
  StandardProps,
  Validating,
} from '@kit/core/internal';
import type { FieldNames, Fields, RenamedFields } from './inference.js';
import type { MapSchemaOptions } from './options.js';
import type { ClassStatics } from './statics.js';

/** The output of a schema, with the fields that the class `T` adds. */
export type ExtendedOutput<T, Output> = [FieldNames<T>] extends [never]
  ? Output
  : ExtendEach<Output, Fields<T, 'output'>>;

/** The same for the input, where a field that is overridden may have had another key. */
export type ExtendedInput<T, Input, Renamed> = [FieldNames<T>] extends [never]
  ? Input
  : ExtendEach<OmitEach<Input, InputKeyOf<Renames<Renamed>, FieldNames<T>>>, Fields<T, 'input'>>;

/** An instance of a class that `from` or an edit gave, or of a subclass. */
export interface DerivedSchema<Output, Input, Renamed> {
  /** Returns the output or the issues. Bad input never makes it throw. */
  readonly validate: Validating<Result<ExtendedOutput<this, Output>>>;
  /** Returns the output, or throws a `ValidationError`. */
  readonly parse: Validating<ExtendedOutput<this, Output>>;
  /** Whether the input is valid. It builds no output and stops at the first failure. */
  readonly is: (input: unknown) => input is ExtendedInput<this, Input, Renamed>;
  /** `validate` for schemas with async parts. */
  readonly validateAsync: Validating<Promise<Result<ExtendedOutput<this, Output>>>>;
  /** `parse` for schemas with async parts. */
  readonly parseAsync: Validating<Promise<ExtendedOutput<this, Output>>>;
  /** Describes what the schema takes, for people. */
  toString(): string;
  readonly '~standard': StandardProps<ExtendedInput<this, Input, Renamed>, ExtendedOutput<this, Output>> & Registered;
  /** Only for the type checker. */
  readonly '~derived'?: AnySchema<Output, Input>;
  /** Only for the type checker. */
  readonly '~renames'?: OmitEach<Renamed, FieldNames<this>> & RenamedFields<this>;
}

/** A class that `from` or an edit gave, to use or to extend. `Renamed` has the input's key for each name that differs. */
export interface DerivedClass<Output, Input = Output, Renamed = Record<never, never>> extends ClassStatics {
  new (options?: MapSchemaOptions): DerivedSchema<Output, Input, Renamed>;
}
