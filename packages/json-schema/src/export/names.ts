import { sameContent, type CheckedNode } from '@kit/core/internal';

/**
 * Which schema each `id` names. One that was derived by adding a check or a description carries the id too, so the id
 * goes to the plainest that the document holds, and the others refer to that.
 */
export class Names {
  private readonly owners = new Map<string, CheckedNode>();

  /** Notes a schema that has an id. */
  claim(id: string, node: CheckedNode): void {
    const size = ({ steps, metadata }: CheckedNode): number => steps.length + Object.keys(metadata!).length;
    const owner = this.owners.get(id);
    if (!owner || (owner.inner === node.inner && size(node) < size(owner))) this.owners.set(id, node);
  }

  /** A derived schema as the named one and what it adds, or nothing for any other. */
  derived(id: string, node: CheckedNode): Pick<CheckedNode, 'inner' | 'steps' | 'metadata'> | undefined {
    const owner = this.owners.get(id)!;
    if (owner === node || owner.inner !== node.inner || owner.steps.some((step, at) => step !== node.steps[at]))
      return undefined;
    const added = Object.entries(node.metadata!).filter(([name, value]) => !sameContent(value, owner.metadata![name]));
    return { inner: owner, steps: node.steps.slice(owner.steps.length), metadata: Object.fromEntries(added) };
  }
}
