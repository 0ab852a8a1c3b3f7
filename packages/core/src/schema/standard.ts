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

/** A schema of any flavour, or of any library that implements Standard Schema. */
export interface AnySchema<Output = unknown, Input = unknown> {
  readonly '~standard': StandardProps<Input, Output>;
}

/** The type that a schema gives. */
export type Infer<S extends AnySchema> = NonNullable<S['~standard']['types']>['output'];

/** The type that a schema takes. */
export type InferInput<S extends AnySchema> = NonNullable<S['~standard']['types']>['input'];
