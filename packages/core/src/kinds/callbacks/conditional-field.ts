import { asyncError, call, callAndWait, isAsync, type Callback } from '../../engine/callback.js';
import { Combinator } from '../../engine/combinator.js';
import { ASYNC, DEFERRED, FOREIGN, LAZY, type Node, type Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { demand } from '../../issues/errors.js';
import { verbatim } from '../../issues/problem.js';
import { visit } from '../../engine/walk.js';
import type { Step } from '../wrappers/checked.js';
import { LazyNode } from '../wrappers/lazy.js';
import { toNode } from '../../schema/handle.js';
import type { AnySchema } from '../../schema/standard.js';
import { readProperty, type Bag } from '../../values/properties.js';

/** The chosen node, under a memo if it goes into the value. It may be the schema that chose it, with no `lazy` between. */
function remembering(node: Node, value: unknown): Node {
  if (typeof value !== 'object' || value === null) return node;
  // A function may write `Self.optional()` anew each time, and the memo knows only `Self`.
  if (node.kind === 'optional') return remembering(node.inner!, value);
  return new LazyNode(() => node, { levels: 0, revisits: true, copies: true });
}

/** Judges one key of an object by what a function returns for that object: a schema, a message, or nothing. */
export class ConditionalFieldNode extends Combinator implements Step {
  readonly kind = 'conditionalField';
  /** The schema is not known beforehand, so it may or may not wait, and it may recur. */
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
    this.flags = FOREIGN | DEFERRED | LAZY | (isAsync(choose) ? ASYNC : 0);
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
    else yield* visit(remembering(toNode(chosen as AnySchema, this.field), value), value, run, input);
    run.nest(mark, [this.field]);
    return input;
  }

  print(): string {
    return `conditional ${JSON.stringify(this.field)}`;
  }
}
