import * as core from '@kit/core/internal';
import type {
  AnySchema,
  Context,
  Eventually,
  Message,
  MessageOption,
  Plain,
  RefineOptions,
  Verdict,
} from '@kit/core/internal';

type Getter = (value: never) => unknown;
/** The message or options of a refinement of an instance. */
export type InstanceRefineOptions = Message | Omit<RefineOptions, 'on'>;

/** Validates a live object through its getters, and returns that same object. Each method returns a new schema. */
export class InstanceSchema<T, Refs = Record<never, never>> extends core.Handle<T> {
  readonly #fields: core.Node;
  readonly #refs: readonly (readonly [string, Getter])[];
  readonly #refinements: readonly core.Step[];

  constructor(fields: core.Node, refs: readonly (readonly [string, Getter])[], refinements: readonly core.Step[]) {
    super(refinements.length ? new core.CheckedNode(fields, refinements) : fields);
    this.#fields = fields;
    this.#refs = refs;
    this.#refinements = refinements;
  }

  /** Validates what the getter reads, and reports under `name`. The schema's output is not used. */
  field(name: string, getter: (value: T) => unknown, schema: AnySchema): InstanceSchema<T, Refs> {
    const view = new core.DerivedNode(getter, core.toNode(schema, name), name);
    return new InstanceSchema(core.withStep(this.#fields, view), this.#refs, this.#refinements);
  }

  /** Names what the getter reads, for the refinements that follow. */
  ref<Name extends string, V>(name: Name, getter: (value: T) => V): InstanceSchema<T, Plain<Refs & Record<Name, V>>> {
    core.demand(typeof getter === 'function', 'Expected a function');
    return new InstanceSchema(this.#fields, [...this.#refs, [name, getter]], this.#refinements);
  }

  /** A test that runs once all fields are valid. It fails by returning `false` or by calling `ctx.addIssue`. */
  refine(
    test: (value: T, refs: Refs, ctx: Context) => Eventually<Verdict>,
    options?: InstanceRefineOptions,
  ): InstanceSchema<T, Refs> {
    return this.#refined(test, options, false);
  }

  /** `refine` with a promise. */
  refineAsync(
    test: (value: T, refs: Refs, ctx: Context) => Verdict | PromiseLike<Verdict>,
    options?: InstanceRefineOptions,
  ): InstanceSchema<T, Refs> {
    return this.#refined(test, options, true);
  }

  #refined(
    test: (value: T, refs: Refs, ctx: Context) => unknown,
    options: InstanceRefineOptions | undefined,
    async: boolean,
  ): InstanceSchema<T, Refs> {
    core.demand(typeof test === 'function', 'Expected a function');
    const callback: core.Callback = (value, context) =>
      test(value, Object.fromEntries(this.#refs.map(([name, getter]) => [name, getter(value)])) as Refs, context);
    const step = new core.RefineNode(callback, options, async || core.isAsync(test));
    return new InstanceSchema(this.#fields, this.#refs, [...this.#refinements, step]);
  }
}

/** An instance of the class, to which `field`, `ref` and `refine` add rules. */
export function instance<T>(
  constructor: abstract new (...args: never) => T,
  message?: MessageOption,
): InstanceSchema<T> {
  return new InstanceSchema(new core.TypeNode(core.instanceType(constructor), message), [], []);
}
