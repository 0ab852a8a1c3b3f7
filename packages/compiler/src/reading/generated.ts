import {
  isPlain,
  PRECOMPILED,
  type Constant,
  type Engine,
  type Finder,
  type MethodName,
  type Part,
} from '@kit/core/internal';

/** A function that the hot engine would generate. */
export class Generated {
  constructor(
    /** It calls the constants `c0`, `c1` and so on. */
    readonly source: string,
    readonly constants: readonly Constant[],
    readonly name: MethodName | 'check' = 'check',
  ) {}
}

/** Whether a value is a part, from any copy of core. */
export function isPart(value: unknown): value is Part {
  return (value as Partial<Part> | null | undefined)?.kind === 'part' && !isPlain(value);
}

/** Runs the emitter, which gets a description of each function in place of the function. Nothing is evaluated. */
function capture(generate: () => unknown): Generated {
  const host = globalThis as Record<symbol, Finder | undefined>;
  const outer = host[PRECOMPILED];
  host[PRECOMPILED] = (source) =>
    function describe(): Generated {
      return new Generated(source, this);
    };
  try {
    return generate() as Generated;
  } finally {
    host[PRECOMPILED] = outer;
  }
}

/** The code of one of a schema's methods. */
export function methodOf(engine: Engine, mode: MethodName): Generated {
  const { source, constants } = capture(() => engine.compile(mode));
  return new Generated(source, constants, mode);
}

/** The code of a part. With `asSibling`, it leaves out its tag where the hot engine would, to share its text. */
export function codeOf(part: Part, asSibling: boolean): Generated {
  return capture(() => part.compile(asSibling && part.tag?.[2] ? new Map() : undefined));
}
