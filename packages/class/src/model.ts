import * as core from '@kit/core/internal';
import type { AnySchema, Context, Eventually, Infer, InferInput, Schema, Verdict } from '@kit/core/internal';
import type { InputOf, OutputOf } from './shorthand-options.js';
import type { AnyClass, AnyField } from './source.js';

/** Options of `model`. */
export interface ModelOptions<T> {
  /** Judges the instance: a schema such as `instance(User).field(...)`, or a test that fails by returning `false`. */
  readonly verify?: AnySchema | ((value: T, ctx: Context) => Eventually<Verdict>) | undefined;
}

/** Validates the input with a field or a class, builds a value from the output, and then verifies that value. */
export function model<S extends AnyField | AnyClass, T>(
  input: S,
  build: (data: OutputOf<S>, ctx: Context) => Eventually<T>,
  options?: ModelOptions<NoInfer<T>>,
): Schema<T, InputOf<S>>;
/** Validates the input, builds an instance from the output, and then verifies that instance. */
export function model<S extends AnySchema, T>(
  input: S,
  build: (data: Infer<S>, ctx: Context) => Eventually<T>,
  options?: ModelOptions<NoInfer<T>>,
): Schema<T, InferInput<S>>;
export function model(input: AnySchema | AnyField, build: core.Callback, { verify }: ModelOptions<never> = {}): Schema {
  const built = new core.PipeNode(core.toNode(input as AnySchema), new core.BuildNode(build));
  if (verify === undefined) return new core.Handle(built);
  const step =
    typeof verify === 'function' && !('~standard' in verify)
      ? new core.RefineNode(verify)
      : new core.DerivedNode((value) => value, core.toNode(verify as AnySchema));
  return new core.Handle(core.withStep(built, step));
}
