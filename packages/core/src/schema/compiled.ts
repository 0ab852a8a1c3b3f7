import { FOREIGN, LAZY, Node } from '../engine/node.js';
import type { Result } from '../engine/options.js';
import type { Run, RunOptions } from '../engine/run.js';
import { hasProperty, type Bag } from '../values/properties.js';
import type { Schema } from './schema.js';
import type { AnySchema } from './standard.js';

/** The object refuses keys that it does not declare. */
export const STRICT = 2;
/** Its keys depend on the input, as those of a union or a record do. */
export const VARIES = 3;
/** As a field, it may be absent. */
export const EXACT_OPTIONAL = 4;

/**
 * What a compiled schema says of itself, in `~standard.compiled`: those marks, and its keys, each with its own outline if
 * it has one. Where there is nothing to say, and in the first files, that property is the number 1.
 */
export type Outline = readonly (number | string | readonly [key: string, inner: Outline])[];

/**
 * A schema that `kit compile` wrote to stand alone. Tools cannot look into it, as into another library's, but its issues
 * keep their codes. Files of every release rely on this: with `nested`, a failure is `{ issues: Draft[], halted }`.
 */
export class CompiledNode extends Node {
  readonly kind = 'foreign';
  /** It may halt the run, as a recursive node does. */
  readonly flags = FOREIGN | LAZY;

  override readonly passes: readonly undefined[] | undefined;

  constructor(
    readonly schema: AnySchema,
    /** The key at which it may be absent. */
    private readonly field?: PropertyKey,
    readonly outline = [(schema['~standard'] as { compiled?: unknown }).compiled].flat() as Outline,
  ) {
    super();
    this.passes = field === undefined ? field : [undefined];
  }

  /** As for `exactOptional`. */
  atKey(key: PropertyKey, whole: Node): Node {
    return whole === this && this.outline.includes(EXACT_OPTIONAL) ? new CompiledNode(this.schema, key) : whole;
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    if (this.passes && input === undefined && !hasProperty(Object(parent) as Bag, this.field as string)) return input;
    const options: RunOptions = { ...run.options, abortEarly: false, maxIssues: run.room, nested: true };
    const result = (this.schema as Schema).validate(input, options) as Extract<Result<unknown>, { ok: true }> | Run;
    if ('ok' in result) return result.value;
    run.absorb(result);
    return input;
  }

  print(): string {
    return (this.schema as Schema).toString();
  }
}
