import { sameContent, type CheckedNode, type Node } from '@kit/core/internal';
import type { Side } from './json.js';

/** A schema as another one and what it adds. */
type Derived = Pick<CheckedNode, 'inner' | 'steps' | 'metadata'>;

function sizeOf({ steps, metadata = {} }: CheckedNode): number {
  return steps.length + Object.keys(metadata).length;
}

function derivedFrom(owner: CheckedNode, node: CheckedNode): Derived | undefined {
  if (owner === node || owner.inner !== node.inner || owner.steps.some((step, at) => step !== node.steps[at]))
    return undefined;
  const added = Object.entries(node.metadata ?? {}).filter(
    ([name, value]) => !sameContent(value, owner.metadata?.[name]),
  );
  return { inner: owner, steps: node.steps.slice(owner.steps.length), metadata: Object.fromEntries(added) };
}

/**
 * Which schema each name stands for. One that was derived by adding a check or a description carries the `id` too, so
 * the id goes to the plainest that the document holds, and the others refer to that.
 */
export class Names {
  /** The schemas that the caller of `toJsonSchemas` named. */
  readonly given = new Map<unknown, { readonly name: string; readonly io: Side }>();
  /** Their names, which no other definition may take. */
  readonly reserved = new Set<string>();
  private readonly owners = new Map<string, CheckedNode>();
  private readonly givenByInner = new Map<Node, CheckedNode>();

  /** Names a schema, unless it has been named before. */
  give(name: string, node: Node, io: Side): void {
    this.reserved.add(name);
    // All uses of a bare type may be one node, and they do not all mean this name.
    if (this.given.has(node) || node.kind === 'type') return;
    this.given.set(node, { name, io });
    if (node.kind !== 'checked' || (node.inner!.kind === 'type' && !node.steps!.length)) return;
    const namesake = this.givenByInner.get(node.inner!);
    if (!namesake || sizeOf(node as CheckedNode) < sizeOf(namesake))
      this.givenByInner.set(node.inner!, node as CheckedNode);
  }

  /** A schema as a named one and what it adds, or nothing if it is derived from none. */
  derived(node: CheckedNode): Derived | undefined {
    const id = node.metadata?.id;
    if (id === undefined) {
      const owner = this.given.has(node.inner) ? undefined : this.givenByInner.get(node.inner);
      const keepsAll = Object.keys(owner?.metadata ?? {}).every((name) => name in (node.metadata ?? {}));
      return owner && keepsAll ? derivedFrom(owner, node) : undefined;
    }
    const owner = this.owners.get(id);
    if (owner && (owner.inner !== node.inner || sizeOf(node) >= sizeOf(owner))) return derivedFrom(owner, node);
    this.owners.set(id, node);
    return undefined;
  }
}
