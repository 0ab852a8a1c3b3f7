import { code, variable } from './code.js';
import { Emitter, type Emittable, type Factories, type Goal, type Runner, type Tag } from './emitter.js';
import { Heat, meter, observer } from './heat.js';
import type { Run } from './run.js';

/**
 * A node behind a call of its own. It is interpreted until it is hot, and then becomes one generated function.
 * With the goal `verdict` it returns that; with the others it is the node's `run`.
 */
export class Part extends Heat<Runner['run']> implements Runner {
  readonly kind = 'part';

  constructor(
    private readonly node: () => Emittable,
    private readonly goal: Goal,
    readonly tag?: Tag,
  ) {
    super();
    observer.onDemand?.(() => this.generate());
  }

  protected generate(): Runner['run'] {
    if (Object.hasOwn(this, 'run')) return this.run.bind(this);
    // An own property that is written once, so that V8 calls or inlines it directly.
    return (this.run = this.compile(this.tag?.[2]));
  }

  /** Generates its function. Siblings with the same text share their code. */
  compile(siblings?: Factories): Runner['run'] {
    const { goal, tag } = this;
    const quiet = goal === 'verdict';
    const node = this.node();
    const input = variable('input');
    const emitter = new Emitter(
      { goal, exit: quiet ? code`return false` : code`return input` },
      { partOf, node, tagged: tag && [input, tag[0], tag[1], siblings] },
    );
    const output = emitter.inPlace(node, input);
    emitter.line(code`return ${quiet || output};`);
    return emitter.link(code`input, run, parent`) as Runner['run'];
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    const generated = this.whenHot(run.root);
    if (generated) return generated(input, run, parent);
    const start = meter.work;
    const quiet = this.goal === 'verdict';
    const own = quiet ? run.probe() : run;
    const output = this.node().run(input, own, parent);
    this.spend(start);
    return quiet ? run.passed(own) : output;
  }
}

const parts = new WeakMap<Emittable, Partial<Record<Goal, Part>>>();

/** The part of a node, which all its callers share. */
export function partOf(node: Emittable, goal: Goal = 'issues'): Runner {
  let known = parts.get(node);
  if (!known) parts.set(node, (known = {}));
  return (known[goal] ??= new Part(() => node, goal));
}

/** A part of its own for a node that is asked for only when input arrives. With a tag, it is for objects that have it. */
export function compileOnDemand(node: () => Emittable, goal: Goal, tag?: Tag): Runner {
  return new Part(node, goal, tag);
}
