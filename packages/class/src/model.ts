import * as core from '@kit/core/internal';
import type { AnySchema, Context, Eventually, Infer, InferInput, Schema, Verdict } from '@kit/core/internal';

/** Options of `model`. */
export interface ModelOptions<T> {
  /** Judges the instance: a schema such as `instance(User).field(...)`, or a test that fails by returning `false`. */
  readonly verify?: AnySchema | ((value: T, ctx: Context) => Eventually<Verdict>) | undefined;
}

/** Validates the input, builds an instance from the output, and then verifies that instance. */
export function model<S extends AnySchema, T>(
  input: S,
  build: (data: Infer<S>, ctx: Context) => Eventually<T>,
  { verify }: ModelOptions<NoInfer<T>> = {},
): Schema<T, InferInput<S>> {
  const built = new core.PipeNode(core.toNode(input), new core.BuildNode(build));
  if (verify === undefined) return new core.Handle(built);
  const step =
    typeof verify === 'function' && !('~standard' in verify)
      ? new core.RefineNode(verify)
      : new core.DerivedNode((value) => value, core.toNode(verify as AnySchema));
  return new core.Handle(core.withStep(built, step));
}
