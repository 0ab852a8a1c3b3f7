import type { Code } from '../../../engine/code.js';
import { Combinator } from '../../../engine/combinator.js';
import type { Emitter } from '../../../engine/emitter.js';
import { flagsOf, type Node, type Walk } from '../../../engine/node.js';
import { absorbNew } from '../../../engine/repeats.js';
import type { Run } from '../../../engine/run.js';
import { visit } from '../../../engine/walk.js';
import { isObject, isPlain, readProperty, writeProperty, type Bag } from '../../../values/properties.js';

/** Joins two outputs of one input. Where they differ, a side that changed the input wins, and the right one if both did. */
function mergeOutputs(left: unknown, right: unknown, input: unknown): unknown {
  if (left === right || right === input) return left;
  if (left === input) return right;
  if (Array.isArray(left) && Array.isArray(right) && left.length === right.length) {
    return left.map((item, index) => mergeOutputs(item, right[index], Array.isArray(input) ? input[index] : undefined));
  }
  if (!isPlain(left) || !isPlain(right)) return right;
  const merged: Bag = { ...left };
  for (const key of Object.keys(right)) {
    const given = isObject(input) ? readProperty(input, key) : undefined;
    writeProperty(merged, key, Object.hasOwn(left, key) ? mergeOutputs(left[key], right[key], given) : right[key]);
  }
  return merged;
}

/** Two nodes that both see the input. Their outputs merge, and an issue that both find is reported once. */
export class MergeNode extends Combinator {
  readonly kind = 'merge';
  readonly flags: number;

  constructor(override readonly sides: readonly [Node, Node]) {
    super();
    this.flags = flagsOf(sides);
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    const mark = run.count;
    const first = run.fork();
    const second = run.fork();
    const left = yield* visit(this.sides[0], input, first, parent);
    if (run.absorb(first)) return input;
    const right = yield* visit(this.sides[1], input, second, parent);
    return absorbNew(run, second, mark) ? input : mergeOutputs(left, right, input);
  }

  override emit(emitter: Emitter, input: Code): Code {
    if (emitter.build) return super.emit(emitter, input);
    for (const side of this.sides) emitter.node(side, input);
    return input;
  }

  override map(change: (child: Node) => Node): Node {
    return new MergeNode([change(this.sides[0]), change(this.sides[1])]);
  }

  print(depth: number): string {
    return this.sides.map((side) => side.print(depth)).join(' & ');
  }
}
