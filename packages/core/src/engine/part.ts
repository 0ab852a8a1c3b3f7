import { code, variable } from './code.js';
import { Emitter, type Emittable, type Factories, type Runner, type Tag } from './emitter.js';
import { Heat, meter, observer } from './heat.js';
import type { Run } from './run.js';

/**
 * A node behind a call of its own. It is interpreted until it is hot, and then becomes one generated function.
 * The quiet form returns a verdict; the other is the node's `run`.
 */
export class Part extends Heat<Runner['run']> implements Runner {
  readonly kind = 'part';

  constructor(
    private readonly node: () => Emittable,
    private readonly quiet: boolean,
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
    const { quiet, tag } = this;
    const input = variable('input');
    const emitter = new Emitter(
      quiet ? { goal: 'verdict', exit: code`return false` } : { goal: 'issues', exit: code`return input` },
      { partOf, tagged: tag && [input, tag[0], tag[1], siblings] },
    );
    const output = emitter.inPlace(this.node(), input);
    emitter.line(code`return ${quiet || output};`);
    return emitter.link(code`input, run, parent`) as Runner['run'];
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    const generated = this.whenHot(run.root);
    if (generated) return generated(input, run, parent);
    const start = meter.work;
    const own = this.quiet ? run.probe() : run;
    const output = this.node().run(input, own, parent);
    this.spend(start);
    return this.quiet ? run.passed(own) : output;
  }
}

const parts = [new WeakMap<Emittable, Part>(), new WeakMap<Emittable, Part>()] as const;

/** The part of a node, which all its callers share. */
export function partOf(node: Emittable, quiet = false): Runner {
  const known = parts[quiet ? 1 : 0];
  let part = known.get(node);
  if (!part) known.set(node, (part = new Part(() => node, quiet)));
  return part;
}

/** A part of its own for a node that is asked for only when input arrives. With a tag, it is for objects that have it. */
export function compileOnDemand(node: () => Emittable, quiet: boolean, tag?: Tag): Runner {
  return new Part(node, quiet, tag);
}
