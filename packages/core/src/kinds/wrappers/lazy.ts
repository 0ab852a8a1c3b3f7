import { code, type Code } from '../../engine/code.js';
import { compileNode, observer, type Compiled, type Emitter, type Tag } from '../../engine/emitter.js';
import { DEFERRED, LAZY, type Node, type Walk } from '../../engine/node.js';
import type { Memo, Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import { problem } from '../../issues/problem.js';
import { Deferred } from './deferred.js';

/** Whether a node goes into its input before it meets another `lazy`. Only then is a crossing a level of the data. */
function descends(node: Node): boolean {
  if (node.kind === 'lazy') return false;
  const inner = node.inner;
  const forms = node.branches ?? node.sides ?? (inner && !node.next && [inner]);
  return forms ? forms.some(descends) : !node.passive;
}

/** Halts the run if going into this input would pass the limit on depth. */
export function haltIfTooDeep(input: unknown, run: Run): boolean {
  const max = run.maxDepth;
  if (run.depth < max || typeof input !== 'object' || input === null) return false;
  run.halt(problem('too_deep', `Nested more than ${max} levels deep`, { max }), input);
  return true;
}

/** Its `run` compiles the node when it is first called. */
export function compileOnDemand(node: () => Node, quiet: boolean, tag?: Tag): { run: Compiled } {
  const compile = (): Compiled => compileNode(node(), quiet, tag);
  observer.onDemand?.(compile);
  return new OnDemand(compile);
}

class OnDemand {
  constructor(private readonly compile: () => Compiled) {}

  run(input: unknown, run: Run, parent: unknown): unknown {
    // An own property that is written once, so that V8 calls or inlines it directly.
    return (this.run = this.compile())(input, run, parent);
  }
}

function resultsOf(memo: Memo, node: Node): Map<unknown, readonly [unknown, Run]> {
  let results = memo.get(node);
  if (!results) memo.set(node, (results = new Map<unknown, readonly [unknown, Run]>()));
  return results;
}

/**
 * A node that may refer to itself. It counts depth, and while several branches look at the same input
 * it remembers its results, which keeps recursive unions linear.
 */
export class LazyNode extends Deferred {
  readonly kind = 'lazy';
  override readonly flags = DEFERRED | LAZY;
  private printing = false;

  constructor(
    private readonly getter: () => Node,
    /** How many levels of the data a crossing counts for, if that is known. */
    private levels?: number,
  ) {
    super();
  }

  protected build(): Node {
    return this.getter();
  }

  private get step(): number {
    return (this.levels ??= descends(this.inner) ? 1 : 0);
  }

  override run(input: unknown, run: Run, parent: unknown, target: Pick<Node, 'run'> = this.inner): unknown {
    if (haltIfTooDeep(input, run)) return input;
    if (run.memo && typeof input === 'object') return this.remember(input, run, parent, target as Node).next().value;
    run.depth += this.step;
    const output = target.run(input, run, parent);
    run.depth -= this.step;
    return output;
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    return haltIfTooDeep(input, run) ? input : yield* this.remember(input, run, parent, this.inner);
  }

  private *remember(input: unknown, run: Run, parent: unknown, target: Node): Walk {
    const results =
      run.memo && typeof input === 'object' && input !== null ? resultsOf(run.memo, this.inner) : undefined;
    let result = results?.get(input);
    if (!result) {
      const trial = run.fork();
      trial.depth += this.step;
      result = [yield* visit(target, input, trial, parent), trial];
      results?.set(input, result);
    }
    run.absorb(result[1]);
    return result[0];
  }

  override emit(emitter: Emitter, input: Code): Code {
    const verdict = !emitter.build;
    const target = compileOnDemand(() => this.inner, verdict);
    const careful = compileOnDemand(() => this.inner, false);
    const output = emitter.local(input);
    emitter.block(code`if (run.memo === undefined && run.depth < run.maxDepth)`, () => {
      emitter.line(code`run.depth += ${this.step};`);
      emitter.line(
        code`${output} = ${emitter.invoke(code`${target}.run`, input, verdict, code`run.depth -= ${this.step};`)};`,
      );
    });
    emitter.block(code`else`, () => {
      const run: Compiled = (value, state, parent) => this.run(value, state, parent, careful);
      emitter.line(code`${output} = ${emitter.invoke(code`${run}`, input)};`);
    });
    return output;
  }

  override map(change: (child: Node) => Node): Node {
    return new LazyNode(() => change(this.inner), this.levels);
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
