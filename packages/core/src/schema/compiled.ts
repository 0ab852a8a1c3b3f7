import { FOREIGN, LAZY, Node } from '../engine/node.js';
import type { Result } from '../engine/options.js';
import type { Run, RunOptions } from '../engine/run.js';
import type { Schema } from './schema.js';
import type { AnySchema } from './standard.js';

/**
 * A schema that `kit compile` wrote to stand alone. Tools cannot look into it, as into another library's, but its issues
 * keep their codes. Files of every release rely on this: with `nested`, a failure is `{ issues: Draft[], halted }`.
 */
export class CompiledNode extends Node {
  readonly kind = 'foreign';
  /** It may halt the run, as a recursive node does. */
  readonly flags = FOREIGN | LAZY;

  constructor(readonly schema: AnySchema) {
    super();
  }

  run(input: unknown, run: Run): unknown {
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
