import { code, type Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import { Node, type Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import { hasProperty, isObject } from '../../values/properties.js';
import { inlineHas, inlineIsObject } from '../containers/object.js';

/** The node without the mark that lies under its checks and messages. */
function unmarked(node: Node): Node {
  return node.decorator ? node.map(unmarked) : node.inner!;
}

/** Lets a key be absent, but not `undefined`. Until an object or a tuple gives it its key, it is only a mark on `inner`. */
export class ExactOptionalNode extends Node {
  readonly kind = 'exactOptional';
  readonly flags: number;
  override readonly passes: readonly undefined[];

  constructor(
    override readonly inner: Node,
    readonly field?: PropertyKey,
  ) {
    super();
    this.flags = inner.flags;
    this.passes = field === undefined ? [] : [undefined];
  }

  /** The node for a key whose schema is `whole`: this mark under any checks, which an absent key skips too. */
  atKey(key: PropertyKey, whole: Node): Node {
    return new ExactOptionalNode(unmarked(whole), key);
  }

  private skips(input: unknown, parent: unknown): boolean {
    const { field } = this;
    if (input !== undefined || field === undefined) return false;
    return typeof field === 'number'
      ? !(Array.isArray(parent) && field < parent.length)
      : !(isObject(parent) && hasProperty(parent, field));
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    return this.skips(input, parent) ? input : this.inner.run(input, run, parent);
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    return this.skips(input, parent) ? input : yield* visit(this.inner, input, run, parent);
  }

  override emit(emitter: Emitter, input: Code): Code {
    if (this.field === undefined) return emitter.node(this.inner, input);
    const output = emitter.local(input);
    const { parent } = emitter;
    const present =
      typeof this.field === 'number'
        ? code`Array.isArray(${parent}) && ${this.field} < ${parent}.length`
        : code`${inlineIsObject(parent)} && ${inlineHas(parent, this.field)}`;
    emitter.block(code`if (${input} !== undefined || (${present}))`, () => {
      emitter.line(code`${output} = ${emitter.node(this.inner, input)};`);
    });
    return output;
  }

  override map(change: (child: Node) => Node): Node {
    return new ExactOptionalNode(change(this.inner), this.field);
  }

  print(depth: number): string {
    return this.inner.print(depth);
  }
}
