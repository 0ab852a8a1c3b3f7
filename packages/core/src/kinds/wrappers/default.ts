import { code, join, type Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import { CALLS, type Node, type Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import { deepCopy } from '../../values/deep-copy.js';
import { printValue } from '../../values/print-value.js';
import { OptionalNode } from './optional.js';
import { emitSupply, supply } from './supply.js';

/** Options of a default. */
export interface DefaultOptions {
  /** Also use the default in place of `null`. */
  readonly onNull?: boolean | undefined;
}

/** Fills an absent value. The default is an output, so it is not validated. */
export class DefaultNode extends OptionalNode {
  override readonly kind = 'default';
  override readonly passive = false;
  override readonly flags: number;
  /** The value, or a function that makes it. */
  readonly source: unknown;

  constructor(
    inner: Node,
    source: unknown,
    readonly options?: DefaultOptions,
  ) {
    super(inner, options?.onNull ? [null, undefined] : [undefined]);
    this.source = deepCopy(source);
    this.flags = inner.flags | (typeof source === 'function' ? CALLS : 0);
  }

  /** The default for an absent value, which a transform may also have made. */
  private filled(value: unknown, run: Run, parent: unknown): unknown {
    return this.skips(value) && !run.full ? supply(this.source, run, parent) : value;
  }

  override run(given: unknown, run: Run, parent: unknown): unknown {
    const input = this.read(given);
    return this.filled(this.skips(input) ? input : this.inner.run(input, run, parent), run, parent);
  }

  override *walk(given: unknown, run: Run, parent: unknown): Walk {
    const input = this.read(given);
    return this.filled(this.skips(input) ? input : yield* visit(this.inner, input, run, parent), run, parent);
  }

  override emit(emitter: Emitter, input: Code): Code {
    const { source } = this;
    const output = super.emit(emitter, input);
    const absent = join(
      this.passes.map((value) => code`${output} === ${value}`),
      code` || `,
    );
    if (emitter.build || typeof source === 'function')
      emitter.block(code`if (${absent})`, () => {
        emitSupply(emitter, source, output);
      });
    return output;
  }

  override map(change: (child: Node) => Node): Node {
    return new DefaultNode(change(this.inner), this.source, this.options);
  }

  override print(depth: number): string {
    return `${this.inner.print(depth)} = ${typeof this.source === 'function' ? '...' : printValue(this.source)}`;
  }
}
