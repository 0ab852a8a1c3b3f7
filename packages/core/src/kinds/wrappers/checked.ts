import { code, helper, supplied, type Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import { ASYNC, baseOf, flagsOf, Node, type Entry, type Field, type Walk } from '../../engine/node.js';
import { passesQuickly, quickTestOf } from '../../engine/quick-test.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import { keysOf } from '../../issues/draft-path.js';
import { demand } from '../../issues/errors.js';
import { isPredicate } from '../leaves/predicate.js';

/** Facts about a schema for documents and tools. They do not affect validation. */
export interface Metadata {
  /** The name under which an exported document defines the schema. */
  readonly id?: string;
  readonly title?: string;
  readonly description?: string;
  readonly examples?: readonly unknown[];
  readonly deprecated?: boolean;
  readonly [key: string]: unknown;
}

/** One end of a range, in a form that compares with others of the same `measure`. */
export interface Bound {
  readonly measure: string;
  readonly lower: boolean;
  readonly limit: number | bigint;
  readonly exclusive?: boolean;
}

/** A node that judges a value of the right type and leaves it as it is. Its failure does not stop the next one. */
export interface Step extends Node {
  /** It can judge a container some of whose children failed, if none of these keys did. */
  readonly on?: readonly unknown[] | undefined;
  readonly bound?: Bound | undefined;
  /** For a bound on size: the same check, worded for when it is the bound on the other side too. */
  exactly?(): Step;
  /** The same step, fitted to the object that it is put on. */
  forObject?(object: Node): Step;
  /** Unlike the others, its failure ends the value's checks. It puts its last issue in `abortingIssues`. */
  readonly aborts?: boolean | undefined;
}

/** The issues after which no further check of the same value runs. */
export const abortingIssues = /* @__PURE__ */ new WeakSet<object>();

/** What a step needs of a value that has issues. */
interface Needs {
  /** It runs only while there are none at all. */
  readonly perfect: boolean;
  /** It can run although some of the value's children failed. */
  readonly partial: boolean;
  /** The children that must have passed. A built-in check reads none. */
  readonly on: readonly unknown[] | undefined;
}

/** The input's keys for a step's `on`, which may name a renamed field as the output does. */
export function inputKeys(on: readonly unknown[], fields: readonly Entry[]): unknown[] {
  return on.map((given) =>
    fields.some(({ key }) => key === given) ? given : (fields.find(({ name }) => name === given)?.key ?? given),
  );
}

/** The fields of a node that keeps its outline. */
function fieldsOf(node: Node): readonly Field[] {
  return node.container ? (node.fields ?? []) : (node.sides ?? [node.inner!]).flatMap(fieldsOf);
}

function needsOf({ on, flags, kind }: Step, inner: Node): Needs {
  const partial = on !== undefined && keepsOutline(inner);
  return {
    perfect: Boolean(flags & ASYNC) && !on,
    partial,
    on: partial && kind !== 'check' ? inputKeys(on, fieldsOf(inner)) : undefined,
  };
}

/** Whether a step runs, given that the issues from `start` to `end` are those of a value that lies `depth` keys down. */
export function admits(needs: Needs, run: Run, start: number, end: number, depth: number, output: unknown): boolean {
  const { on } = needs;
  if (run.full || needs.perfect) return false;
  if (run.count > end && abortingIssues.has(run.issues![run.count - 1]!)) return false;
  if (start === end) return true;
  if (!needs.partial) return false;
  const failed = on && new Set<unknown>();
  for (let index = start; index < end; index++) {
    const { path } = run.issues![index]!;
    if (path.length <= depth) return false;
    failed?.add(keysOf(path, depth + 1)[depth]);
  }
  if (failed) run.failedItems = [output, failed];
  return !failed || !on.some((key) => failed.has(key));
}

/** Whether a node whose children failed still returns a container of the right outline. */
function keepsOutline(node: Node): boolean {
  const inner = node.inner;
  return node.container ?? node.sides?.every(keepsOutline) ?? (!!inner && !node.next && keepsOutline(inner));
}

/** A node, the checks on its output, and its metadata. */
export class CheckedNode extends Node {
  readonly kind = 'checked';
  readonly flags: number;
  override readonly decorator = true;
  override readonly passive: boolean;
  private readonly innerTest: number;

  constructor(
    override readonly inner: Node,
    override readonly steps: readonly Step[],
    readonly metadata?: Metadata,
  ) {
    super();
    this.flags = inner.flags | flagsOf(steps);
    this.passive = inner.passive === true;
    this.innerTest = quickTestOf(inner);
  }

  override test(input: unknown): boolean {
    const { steps } = this;
    let passed = passesQuickly(this.innerTest, this.inner, input);
    for (let index = 0; passed && index < steps.length; index++) passed = steps[index]!.test?.(input) === true;
    return passed;
  }

  /** Whether a step runs although there are issues since `start`. Those before `end` are the inner node's. */
  admits(step: Step, run: Run, start: number, end: number, output: unknown): boolean {
    return admits(needsOf(step, this.inner), run, start, end, 0, output);
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    const start = run.count;
    const output = this.inner.run(input, run, parent);
    const end = run.count;
    for (const step of this.steps) {
      if (run.count === start || this.admits(step, run, start, end, output)) step.run(output, run, parent);
    }
    return output;
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    const start = run.count;
    const output = passesQuickly(this.innerTest, this.inner, input)
      ? input
      : yield* visit(this.inner, input, run, parent);
    const end = run.count;
    for (const step of this.steps) {
      if (run.count === start || this.admits(step, run, start, end, output)) yield* visit(step, output, run, parent);
    }
    return output;
  }

  override emit(emitter: Emitter, input: Code): Code {
    const { inner, steps } = this;
    if (isPredicate(inner) && !steps.some((step) => (baseOf(step) as Step).aborts)) {
      return inner.emit(emitter, input, () => {
        for (const step of steps) emitter.inPlace(step, input);
      });
    }
    // The length of an array is known without its copy or a count of issues, so a method may do without a `Run`.
    // That of a tuple is not, since its defaults add items.
    if (inner.kind === 'array' && steps.every((step) => step.bound)) {
      const output = emitter.node(inner, input);
      for (const step of steps) emitter.block(code`if (Array.isArray(${input}))`, () => emitter.inPlace(step, output));
      return output;
    }
    const start = emitter.quiet || emitter.local(emitter.count);
    const output = emitter.node(inner, input, steps.length > 0);
    const end = emitter.quiet || emitter.local(emitter.count);
    for (const step of steps) {
      if (emitter.quiet) emitter.inPlace(step, output);
      else {
        const admitted = code`${helper({ admits })}(${supplied(needsOf(step, inner))}, ${emitter.logAsRun}, ${start}, ${end}, ${emitter.path.length}, ${output})`;
        emitter.block(code`if (${emitter.count} === ${start} || ${admitted})`, () => emitter.inPlace(step, output));
      }
    }
    return output;
  }

  override map(change: (child: Node) => Node): Node {
    return new CheckedNode(change(this.inner), this.steps, this.metadata);
  }

  print(depth: number): string {
    const inner = this.inner.print(depth);
    return this.steps.length ? `${inner} (${this.steps.map((step) => step.print(depth)).join(', ')})` : inner;
  }
}

function demandRoom(a: Bound | undefined, b: Bound): void {
  if (a?.measure !== b.measure || a.lower === b.lower) return;
  const [low, high] = a.lower ? [a.limit, b.limit] : [b.limit, a.limit];
  demand(
    a.exclusive || b.exclusive ? low < high : low <= high,
    `No value fits a minimum of ${low} and a maximum of ${high}`,
  );
}

/** The checks, in which two bounds that leave one size say so. */
export function withExactSize(steps: readonly Step[]): Step[] {
  const meets = (a: Bound | undefined, b: Bound | undefined): boolean =>
    a?.measure === b?.measure && a?.limit === b?.limit && a?.lower !== b?.lower;
  return steps.map((step) =>
    step.exactly && steps.some(({ bound }) => meets(bound, step.bound)) ? step.exactly() : step,
  );
}

/** Adds a check to a node. Bounds that leave no room are a `SchemaError`. */
export function withStep(node: Node, given: Step): Node {
  const step = given.forObject?.(node) ?? given;
  if (!node.steps) return new CheckedNode(node, [step]);
  const { inner, steps, metadata } = node as CheckedNode;
  const { bound } = step;
  if (bound) for (const other of steps) demandRoom(other.bound, bound);
  const exact = bound && steps.some((other) => other.bound?.limit === bound.limit);
  return new CheckedNode(inner, exact ? withExactSize([...steps, step]) : [...steps, step], metadata);
}
