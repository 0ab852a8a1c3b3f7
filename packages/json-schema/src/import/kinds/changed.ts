import { LAZY, Node, type Run } from '@kit/core/internal';
import { runOnce } from '../inquiry.js';
import type { Keyword } from './keyword.js';

// What `map` makes of a document, as for `coerce`. Such nodes may be of any kind, since they are only ever `run`.

type Change = (child: Node) => Node;

/** A child that gets the same input, as `map` changes it. */
export function changed(child: Keyword, change: Change): Keyword {
  return change(child) as Keyword;
}

/** A checkpoint whose schema is changed. That is done at first use, since it may recur. */
export class ChangedCheckpointNode extends Node {
  readonly kind = 'keyword';
  readonly flags = LAZY;
  private built: Node | undefined = undefined;

  constructor(
    private readonly original: Node,
    private readonly loop: number | undefined,
    private readonly build: () => Node,
  ) {
    super();
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    return runOnce((this.built ??= this.build()), this.loop, input, run, parent);
  }

  override map(change: Change): Node {
    return new ChangedCheckpointNode(this.original, this.loop, () => change((this.built ??= this.build())));
  }

  print(depth: number): string {
    return this.original.print(depth);
  }
}

/** A changed schema may copy an object before any checkpoint sees it, so each copy is made once and then shared. */
class ChangedPartNode extends Node {
  readonly kind = 'keyword';
  readonly flags = LAZY;

  constructor(override readonly inner: Node) {
    super();
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    if (typeof input !== 'object' || input === null) return this.inner.run(input, run, parent);
    return runOnce(this.inner, undefined, input, run, parent);
  }

  override map(change: Change): Node {
    return new ChangedPartNode(change(this.inner));
  }

  print(depth: number): string {
    return this.inner.print(depth);
  }
}

/** A child that gets a part of the input, as `map` changes it. */
export function changedPart(child: Keyword, change: Change): Keyword {
  return changed(child, () => {
    const node = change(child);
    return node === child ? child : new ChangedPartNode(node);
  });
}
