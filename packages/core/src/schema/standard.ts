/** An issue in the form that Standard Schema prescribes. */
export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** A result in the form that Standard Schema prescribes. */
export type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** The `~standard` property of Standard Schema 1.1. */
export interface StandardProps<Input = unknown, Output = Input> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    value: unknown,
    options?: { readonly libraryOptions?: Record<string, unknown> | undefined },
  ) => StandardResult<Output> | Promise<StandardResult<Output>>;
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

declare global {
  /** What imports such as `@kit/json-schema/register` add to `~standard`. It is global so as to reach ESM and CJS alike. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- others fill it
  interface KitStandardExtensions {}
}

/** The additions to the `~standard` of Kit's own schemas. While there are none, it costs the type checker nothing. */
export type Registered = keyof KitStandardExtensions extends never ? unknown : KitStandardExtensions;

/** A schema of any flavour, or of any library that implements Standard Schema. */
export interface AnySchema<Output = unknown, Input = unknown> {
  readonly '~standard': StandardProps<Input, Output>;
}

/** The instance of a class that is a schema, whose types a static member cannot have, or any other schema as it is. */
export type SchemaOf<S> = S extends { readonly '~class': true } & (abstract new (...args: never) => infer Instance)
  ? Instance
  : S;

// Written as a look-up, it is the first for an `S` that is a type parameter, which TypeScript judges by its bound.
/** The output or the input of a schema. */
export type TypeOf<S extends AnySchema, Name extends 'output' | 'input'> = {
  schema: NonNullable<S['~standard']['types']>[Name];
  class: SchemaOf<S> extends infer Each extends AnySchema ? NonNullable<Each['~standard']['types']>[Name] : never;
}[S extends { readonly '~class': true } ? 'class' : 'schema'];

/** The type that a schema gives. */
export type Infer<S extends AnySchema> = TypeOf<S, 'output'>;

/** The type that a schema takes. */
export type InferInput<S extends AnySchema> = TypeOf<S, 'input'>;
