import { code, helper, type Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import { baseOf, Node, type Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import { isPlain } from '../../values/properties.js';

/** Freezes what a container made. On failure a container may return its input, which stays as it is. */
export function freezeFresh(output: unknown, input: unknown): unknown {
  return output === input ? output : Object.freeze(output);
}

/** Freezes a copy of a value that may be someone else's. An instance of a class cannot be copied, and so stays. */
export function freezeCopy(output: unknown): unknown {
  if (Array.isArray(output)) return Object.freeze(output.slice());
  return isPlain(output) ? Object.freeze({ ...output }) : output;
}

/** Freezes the output, one level deep. */
export class ReadonlyNode extends Node {
  readonly kind = 'readonly';
  readonly flags: number;
  private readonly freeze: typeof freezeFresh;

  constructor(override readonly inner: Node) {
    super();
    this.flags = inner.flags;
    this.freeze = baseOf(inner).container ? freezeFresh : freezeCopy;
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    return this.freeze(this.inner.run(input, run, parent), input);
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    return this.freeze(yield* visit(this.inner, input, run, parent), input);
  }

  override emit(emitter: Emitter, input: Code): Code {
    const output = emitter.node(this.inner, input);
    return emitter.build
      ? emitter.local(
          code`${helper(this.freeze === freezeFresh ? { freezeFresh } : { freezeCopy })}(${output}, ${input})`,
        )
      : output;
  }

  override map(change: (child: Node) => Node): Node {
    return new ReadonlyNode(change(this.inner));
  }

  print(depth: number): string {
    return `Readonly<${this.inner.print(depth)}>`;
  }
}
