import { Combinator } from '../../../engine/combinator.js';
import { forkFlagsOf, type Node, type Walk } from '../../../engine/node.js';
import type { Run } from '../../../engine/run.js';
import { visit } from '../../../engine/walk.js';
import { isDictionary, isPlain, openCopy, ownKeys, readProperty, writeProperty } from '../../../values/properties.js';
import { withMemos } from '../../wrappers/sharing.js';
import { itemsOf, listOf, mergeOutputs, type Joining } from './outputs.js';

/**
 * An output, with the keys that were stripped from its input put back. Where that is all that changed, it is the very
 * input, which a recursive schema remembers.
 */
function restored(output: unknown, input: unknown): unknown {
  if (output === input) return output;
  const [made, before] = [itemsOf(output, input), itemsOf(input, output)];
  if (made && made.length === before!.length) {
    const items = made.map((item, index) => restored(item, before![index]));
    return items.every((item, index) => item === before![index]) ? input : listOf(items, output);
  }
  if (!isPlain(output) || !isDictionary(input)) return output;
  let whole = input;
  for (const key of ownKeys(output)) {
    const given = readProperty(input, key);
    const value = restored(output[key], given);
    if (!Object.is(value, given)) writeProperty((whole = whole === input ? openCopy(input) : whole), key, value);
  }
  return whole;
}

/**
 * A merge whose left side may give more than a stripped copy of the input, as with a fallback or `coerce`.
 * The right side sees what it gave, laid over the input.
 */
export class OverlayNode extends Combinator {
  readonly kind = 'overlay';
  readonly flags: number;
  override readonly inner: Node;

  constructor(
    override readonly sides: readonly [Node, Node],
    readonly joining: Joining,
  ) {
    super();
    this.flags = forkFlagsOf(sides);
    this.inner = sides[0];
  }

  override get withMemos(): typeof withMemos {
    return withMemos;
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    const mark = run.count;
    const left = yield* visit(this.sides[0], input, run, parent);
    if (run.count !== mark) return input;
    const given = restored(left, input);
    const right = yield* visit(this.sides[1], given, run, parent);
    return run.full ? input : mergeOutputs(left, right, given, this.joining);
  }

  override map(change: (child: Node) => Node): Node {
    return new OverlayNode([change(this.sides[0]), change(this.sides[1])], this.joining);
  }

  print(depth: number): string {
    return this.sides.map((side) => side.print(depth)).join(' & ');
  }
}
