import { asyncError, call, callAndWait, isAsync, type Callback } from '../../engine/callback.js';
import { Combinator } from '../../engine/combinator.js';
import { ASYNC, FOREIGN, type Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { demand } from '../../issues/errors.js';
import { verbatim } from '../../issues/problem.js';
import { visit } from '../../engine/walk.js';
import type { Step } from '../wrappers/checked.js';
import { toNode } from '../../schema/handle.js';
import type { AnySchema } from '../../schema/standard.js';
import { readProperty, type Bag } from '../../values/properties.js';

/** Judges one key of an object by what a function returns for that object: a schema, a message, or nothing. */
export class ConditionalFieldNode extends Combinator implements Step {
  readonly kind = 'conditionalField';
  /** The schema is not known beforehand, so like a foreign one it may or may not wait. */
  readonly flags: number;
  override readonly passive = true;
  readonly on: readonly unknown[] | undefined;

  constructor(
    readonly field: string,
    private readonly choose: Callback,
    on?: readonly string[],
  ) {
    super();
    demand(typeof field === 'string' && typeof choose === 'function', 'Expected a key and a function');
    this.flags = FOREIGN | (isAsync(choose) ? ASYNC : 0);
    this.on = on && [...on, field];
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    if (this.flags & ASYNC && !run.async) throw asyncError();
    const chosen =
      this.flags & ASYNC
        ? yield* callAndWait(this.choose, input, run, parent)
        : call(this.choose, input, run, parent, 'declare it async');
    if (chosen === undefined || run.full) return input;
    const mark = run.count;
    const value = readProperty(input as Bag, this.field);
    if (typeof chosen === 'string') run.add(verbatim('custom', chosen), value);
    else yield* visit(toNode(chosen as AnySchema, this.field), value, run, input);
    run.nest(mark, [this.field]);
    return input;
  }

  print(): string {
    return `conditional ${JSON.stringify(this.field)}`;
  }
}
