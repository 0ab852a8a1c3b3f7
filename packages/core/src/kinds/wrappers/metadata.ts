import { asKind } from '../../engine/kind.js';
import type { Node } from '../../engine/node.js';
import { withRecipe } from '../../engine/recipe.js';
import type { Rewrite } from '../../engine/traverse.js';
import { addParams, type Draft } from '../../issues/problem.js';
import { CheckedNode, type Metadata } from './checked.js';
import { MessageNode } from './message.js';

/** Metadata with a label holds the function that applies it, so that a bundle without `meta` lacks that. */
const LABELLER = Symbol.for('kit.labeller');

type Labelling = Metadata & { readonly [LABELLER]?: Rewrite };

/** Gives a label to the issues of a value and of its items, but not to those of its fields. */
export function labelEdit(label: string): (draft: Draft) => void {
  const edit = (draft: Draft): void => {
    if (Array.isArray(draft.path) && draft.path.every((key) => typeof key === 'number'))
      addParams(draft, {}, { label });
  };
  return withRecipe(edit, { labelEdit }, label);
}

/** The node with more metadata. */
export function withMetadata(node: Node, added: Metadata): Node {
  const { inner, steps, metadata } = asKind<CheckedNode>(node, 'checked') ?? new CheckedNode(node, []);
  const { label } = { ...added };
  const labeller = typeof label === 'string' && {
    [LABELLER]: (field: Node): Node => new MessageNode(field, labelEdit(label)),
  };
  return new CheckedNode(inner, steps, { ...metadata, ...added, ...labeller });
}

/** The node of a field, whose issues have the label that any of its wrappers gives it. */
export function labelled(field: Node): Node {
  // A node that is built at first use cannot be looked into yet.
  for (let node: Node | undefined = field; node && node.building === undefined; node = node.inner) {
    const labeller = ((node as CheckedNode).metadata as Labelling | undefined)?.[LABELLER];
    if (labeller) return labeller(field);
  }
  return field;
}
