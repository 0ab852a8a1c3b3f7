import { code, madeBy, type Code } from '../../engine/code.js';
import type { Emitter, Runner } from '../../engine/emitter.js';
import { Visits, type Visit } from '../../engine/memo.js';
import { DEFERRED, LAZY, type Node, type Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import { problem } from '../../issues/problem.js';
import { Deferred } from './deferred.js';
import { currentLineage, Lineage } from './lineage.js';
import { recursionIn, type Recursion } from './recursion.js';

/** Halts the run if going into this input would pass the limit on depth. */
export function haltIfTooDeep(input: unknown, run: Run): boolean {
  const max = run.maxDepth;
  if (run.depth < max || typeof input !== 'object' || input === null) return false;
  run.halt(problem('too_deep', `Nested more than ${max} levels deep`, { max }), input);
  return true;
}

/**
 * A node that may refer to itself. It counts depth, and where it may meet a value twice
 * it remembers its results, which keeps it linear.
 */
export class LazyNode extends Deferred {
  readonly kind = 'lazy';
  override readonly flags = DEFERRED | LAZY;
  override readonly endless: boolean;
  private printing = false;
  private studied: Recursion | undefined = undefined;

  constructor(
    private readonly getter: () => Node,
    /** What is known of it without a look at its body. */
    private readonly known?: Partial<Recursion>,
    private lineage = currentLineage(),
    endless = lineage?.join() ?? false,
  ) {
    super();
    this.endless = endless;
  }

  protected build(): Node {
    const lineage = (this.lineage ??= new Lineage());
    if (this.endless) lineage.keep(this);
    return lineage.build(this.getter);
  }

  get recursion(): Recursion {
    const { known } = this;
    return (this.studied ??= known?.revisits ? (known as Recursion) : { ...recursionIn(this.inner), ...known });
  }

  /** The memo that it works under, if it needs one. */
  private visits(input: unknown, run: Run): Visits | undefined {
    const { revisits, copies } = this.recursion;
    const visits = (run.memo as Visits | undefined) ?? (revisits ? new Visits(input) : undefined);
    if (visits && copies) visits.copies = true;
    return visits;
  }

  override run(input: unknown, run: Run, parent: unknown, target: Runner = this.inner): unknown {
    if (haltIfTooDeep(input, run)) return input;
    const { levels } = this.recursion;
    const visits = this.visits(input, run);
    if (!visits) {
      run.depth += levels;
      const output = target.run(input, run, parent);
      run.depth -= levels;
      return output;
    }
    let found = visits.recall(this.inner, input, run);
    if (!found) {
      const { trial } = (found = visits.begin(input, run));
      trial.depth += levels;
      if (!trial.halted) found.output = target.run(input, trial, parent);
      visits.end(this.inner, input, found);
    }
    run.absorb(found.trial);
    return found.output;
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    if (haltIfTooDeep(input, run)) return input;
    const visits = this.visits(input, run);
    let found: Visit | undefined = visits?.recall(this.inner, input, run);
    if (!found) {
      const { trial } = (found = visits?.begin(input, run) ?? { trial: run.fork(), output: input, start: 0 });
      trial.depth += this.recursion.levels;
      if (!trial.halted) found.output = yield* visit(this.inner, input, trial, parent);
      visits?.end(this.inner, input, found);
    }
    run.absorb(found.trial);
    return found.output;
  }

  override emit(emitter: Emitter, input: Code): Code {
    // Generated code would hold the body for good.
    if (this.endless) return emitter.invoke(code`${this}.run`, input);
    const { levels, revisits } = this.recursion;
    const careful = madeBy({ withBody }, this, emitter.partOf(this.inner));
    if (revisits) return emitter.invoke(careful, input);
    const output = emitter.local(input);
    const { run } = emitter;
    emitter.block(code`if (${run}.memo === undefined && ${run}.depth < ${run}.maxDepth)`, () => {
      emitter.line(code`${run}.depth += ${levels};`);
      const leave = code`${run}.depth -= ${levels};`;
      if (emitter.unrolled || emitter.target.node !== this.inner) {
        const target = emitter.partOf(this.inner, emitter.goal);
        emitter.line(code`${output} = ${emitter.enter(target, input, !emitter.build, leave)};`);
        return;
      }
      // V8 does not inline recursion, and two levels in one function take a quarter off the time for a tree. Only the
      // body's own function does this: a body may make new parts, which would each hold it again, without end.
      emitter.unrolled = true;
      emitter.block(code`try`, () => {
        emitter.line(code`${output} = ${emitter.node(this.inner, input)};`);
      });
      emitter.line(code`finally { ${leave} }`);
    });
    emitter.block(code`else`, () => {
      emitter.line(code`${output} = ${emitter.invoke(careful, input)};`);
    });
    return output;
  }

  override map(change: (child: Node) => Node): Node {
    return new LazyNode(() => change(this.inner), this.known, this.lineage, this.endless);
  }

  override print(depth: number): string {
    if (this.printing || depth < 0) return '...';
    this.printing = true;
    try {
      return this.inner.print(depth - 1);
    } finally {
      this.printing = false;
    }
  }
}

/** The `run` of a node, with a part in place of its body. */
export function withBody(lazy: LazyNode, body: Runner): Runner['run'] {
  return (input, run, parent) => lazy.run(input, run, parent, body);
}
