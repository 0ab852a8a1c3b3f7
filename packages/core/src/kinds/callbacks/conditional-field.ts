import { asyncError, call, callAndWait, isAsync, type Callback } from '../../engine/callback.js';
import { code, helper, supplied, type Code } from '../../engine/code.js';
import { emitCall, emitReports } from '../../engine/emit-call.js';
import type { Emitter } from '../../engine/emitter.js';
import { ASYNC, DEFERRED, FOREIGN, isInert, LAZY, Node, type Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { settings } from '../../engine/settings.js';
import { visit } from '../../engine/walk.js';
import { demand } from '../../issues/errors.js';
import { verbatim } from '../../issues/problem.js';
import type { Engine } from '../../schema/engine.js';
import { engineOf, toNode } from '../../schema/handle.js';
import type { Schema } from '../../schema/schema.js';
import type { AnySchema } from '../../schema/standard.js';
import { readProperty, type Bag } from '../../values/properties.js';
import { inlineRead } from '../containers/object.js';
import type { Step } from '../wrappers/checked.js';
import { LazyNode } from '../wrappers/lazy.js';

const CURE = 'declare it async';

/** The chosen node, under a memo if it may recur on the value. It may be the schema that chose it, with no `lazy` between. */
function remembering(node: Node, value: unknown): Node {
  if (isInert(node) || typeof value !== 'object' || value === null) return node;
  // A function may write `Self.optional()` anew each time, and the memo knows only `Self`.
  if (node.kind === 'optional') return remembering(node.inner!, value);
  return new LazyNode(() => node, { levels: 0, revisits: true, copies: true });
}

/** Whether a Kit schema without callbacks takes the value. Its own `is` gets hot, which a call of its node cannot. */
export function plainlyTakes(chosen: unknown, value: unknown): boolean {
  const engine = typeof chosen === 'object' && (engineOf(chosen!) as Engine | undefined);
  if (!engine || !isInert(engine.node)) return false;
  // The function may build a new schema each time, which must not be compiled at once.
  return engine.node.test?.(value) === true || (settings.compile !== 'always' && (chosen as Schema).is(value));
}

/** Judges one key of an object by what a function returns for that object: a schema, a message, or nothing. */
export class ConditionalFieldNode extends Node implements Step {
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

  /** Judges the key by what the function chose. */
  apply(chosen: unknown, input: unknown, run: Run): unknown {
    if (chosen == null || run.full) return input;
    const mark = run.count;
    const value = readProperty(input as Bag, this.field);
    if (typeof chosen === 'string') run.add(verbatim('custom', chosen), value);
    else {
      const node = remembering(toNode(chosen as AnySchema, this.field), value);
      if (!node.test?.(value)) node.run(value, run, input);
    }
    if (run.count !== mark) run.nest(mark, [this.field]);
    return input;
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    if (this.flags & ASYNC) throw asyncError();
    return this.apply(call(this.choose, input, run, parent, CURE), input, run);
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    if (!run.async) return this.run(input, run, parent);
    const chosen =
      this.flags & ASYNC
        ? yield* callAndWait(this.choose, input, run, parent)
        : call(this.choose, input, run, parent, CURE);
    if (chosen == null || typeof chosen === 'string' || run.full) return this.apply(chosen, input, run);
    const mark = run.count;
    const value = readProperty(input as Bag, this.field);
    yield* visit(remembering(toNode(chosen as AnySchema, this.field), value), value, run, input);
    run.nest(mark, [this.field]);
    return input;
  }

  override emit(emitter: Emitter, input: Code): Code {
    if (this.flags & ASYNC) return super.emit(emitter, input);
    const [chosen, reports] = emitCall(emitter, supplied(this.choose), input, CURE);
    emitReports(emitter, reports, input);
    const taken = code`${helper({ plainlyTakes })}(${chosen}, ${inlineRead(input, this.field)})`;
    emitter.block(code`if (${chosen} != null && !${taken})`, () =>
      emitter.invoke(code`${this}.apply.bind(${this}, ${chosen})`, input),
    );
    return input;
  }

  print(): string {
    return `conditional ${JSON.stringify(this.field)}`;
  }
}
