import type { Code } from '../../../engine/code.js';
import type { Emitter } from '../../../engine/emitter.js';
import { isKind } from '../../../engine/kind.js';
import { forkFlagsOf, Node, type Walk } from '../../../engine/node.js';
import type { Run } from '../../../engine/run.js';
import { demand } from '../../../issues/errors.js';
import { withMemos } from '../../wrappers/sharing.js';
import { planUnion, type Plan, type UnionOptions } from './plan.js';

/** Any one of several nodes. How to choose among them is worked out at first use. */
export class UnionNode extends Node {
  readonly kind = 'union';
  readonly flags: number;
  override readonly passive: boolean;
  private planned: Plan | undefined = undefined;

  constructor(
    override readonly branches: readonly Node[],
    readonly options: UnionOptions = {},
  ) {
    super();
    demand(branches.length > 0, 'A union needs at least one branch');
    this.flags = forkFlagsOf(branches);
    this.passive = branches.every((branch) => branch.passive);
  }

  override get withMemos(): typeof withMemos {
    return withMemos;
  }

  get plan(): Node {
    return (this.planned ??= planUnion(this.branches, this.options)).node;
  }

  override get revisits(): boolean {
    return (this.planned ??= planUnion(this.branches, this.options)).revisits;
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    return this.plan.run(input, run, parent);
  }

  override walk(input: unknown, run: Run, parent: unknown): Walk {
    return this.plan.walk(input, run, parent);
  }

  override emit(emitter: Emitter, input: Code): Code {
    return this.plan.emit(emitter, input);
  }

  override map(change: (child: Node) => Node): Node {
    return new UnionNode(
      this.branches.map((branch) => change(branch)),
      this.options,
    );
  }

  print(depth: number): string {
    return this.branches.map((branch) => branch.print(depth)).join(this.options.exclusive ? ' ^ ' : ' | ');
  }
}

/** `left.or(right)`. A chain of them is one union, so that it dispatches once. */
export function either(left: Node, right: Node): Node {
  const flat = (node: Node): readonly Node[] =>
    isKind<UnionNode>(node, 'union') && !Object.values(node.options).some(Boolean) ? node.branches : [node];
  return new UnionNode([...flat(left), ...flat(right)]);
}
