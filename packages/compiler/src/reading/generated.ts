import { PRECOMPILED, type Engine, type Finder, type Mode, type Runner, type Tag } from '@kit/core/internal';

/** A function that the hot engine would generate. */
export class Generated {
  constructor(
    /** It calls the constants `c0`, `c1` and so on. */
    readonly source: string,
    readonly constants: readonly unknown[],
  ) {}
}

/** A node behind a function of its own, from any copy of core. */
export interface Part extends Runner {
  readonly node: unknown;
  readonly quiet: boolean;
  readonly tag: Tag | undefined;
  generate(): unknown;
}

export function isPart(value: unknown): value is Part {
  return typeof (value as Partial<Part> | null | undefined)?.generate === 'function' && 'quiet' in (value as object);
}

/** Runs the emitter, which gets a description of each function in place of the function. Nothing is evaluated. */
function capture(generate: () => unknown): Generated {
  const host = globalThis as Record<symbol, Finder | undefined>;
  const outer = host[PRECOMPILED];
  host[PRECOMPILED] =
    (source) =>
    (...constants): Generated =>
      new Generated(source, constants);
  try {
    return generate() as Generated;
  } finally {
    host[PRECOMPILED] = outer;
  }
}

/** The code of one of a schema's methods. */
export function methodOf(engine: Engine, mode: Mode): Generated {
  return capture(() => engine.compile(mode));
}

/** The code of a part. With `asSibling`, it leaves out its tag where the hot engine would, to share its text. */
export function codeOf(part: Part, asSibling: boolean): Generated {
  const { node, quiet, tag } = part;
  const own = tag && [tag[0], tag[1], asSibling ? tag[2] && new Map() : undefined];
  // A copy, since a part keeps what it generates.
  const copy = Object.assign(Object.create(Object.getPrototypeOf(part) as object) as Part, { node, quiet, tag: own });
  return capture(() => copy.generate());
}
