import { baseOf, type Entry, type Field, type Node } from '../../engine/node.js';
import { rewriter, type Rewrite } from '../../engine/traverse.js';
import { demand } from '../../issues/errors.js';
import { keeps, withBase, type KeyChanges } from '../../kinds/containers/object-edits.js';
import { ObjectNode } from '../../kinds/containers/object.js';
import { both } from '../../kinds/logic/and/and.js';
import { FittestNode, partialOptions } from '../../kinds/logic/union/fittest.js';
import { fitsForm, inputFormsOf, onlyFills } from '../../kinds/logic/union/input-forms.js';
import type { UnionOptions } from '../../kinds/logic/union/plan.js';
import { UnionNode } from '../../kinds/logic/union/union.js';
import { PipeNode } from '../../kinds/wrappers/pipe.js';
import { known, type KnownNode } from '../known.js';
import { refusalOf } from './objects.js';

/** A change to the fields of objects. */
export interface Edit extends KeyChanges {
  /** The new fields of one object. */
  readonly fields: (entries: readonly Entry[]) => readonly Entry[];
  /** The keys that get another schema. */
  readonly replaced?: readonly unknown[];
  /** The same edit for the other side of an `and`, if that differs. */
  readonly beside?: Edit;
}

/** Whether each object of a union needs a key that no other branch declares, apart from the keys that change. */
function staysApart({ branches }: UnionNode, changed: readonly unknown[]): boolean {
  const objects = branches.map((branch) => inputFormsOf(branch).flatMap(({ fields }) => (fields ? [fields] : [])));
  return objects.every((own) => {
    const others = objects.filter((other) => other !== own).flat(2);
    const taken = new Set([...changed, ...others.map(({ key }) => key)]);
    const tellsApart = ({ key, node }: Field): boolean =>
      !taken.has(key) && !inputFormsOf(node).some((form) => fitsForm(form, undefined));
    return own.every((fields) => fields.some(tellsApart));
  });
}

/** Once keys are gone, optional or replaced, an earlier branch could take a later one's input, and strip it. */
function unionOptions(union: UnionNode, { removed = [], weakened = [], replaced = [] }: Edit): UnionOptions {
  const { options } = union;
  const changed = [...removed, ...weakened, ...replaced];
  if (changed.length === 0) return options;
  const tag = changed.includes(options.tag) ? undefined : options.tag;
  if (options.exclusive && staysApart(union, changed)) return { ...options, tag };
  if (weakened.length) return partialOptions({ ...options, tag });
  return options.merging ? { ...options, tag } : { ...options, tag, exclusive: false, trials: FittestNode };
}

function editBase(node: KnownNode, edit: Edit, same: Rewrite): Node {
  const takesAway = Boolean(edit.removed?.length) || Boolean(edit.weakened?.length);
  switch (node.kind) {
    case 'object':
      return new ObjectNode(edit.fields(node.entries), node.unknownKeys, node.alsoKnown);
    case 'union':
      return node.passive ? node : new UnionNode(node.branches.map(same), unionOptions(node, edit));
    case 'guarded':
      demand(!takesAway, 'A guard may read a key that would be missing: edit the schema of each variant');
      return node.map((child) => (node.branches.includes(child) ? same(child) : child));
    case 'and':
      if (onlyFills(node.operands[0])) return both(node.operands[0], same(node.operands[1]));
      return both(same(node.operands[0]), applyEdit(node.operands[1], edit.beside ?? edit));
    case 'merge':
      return both(same(node.sides[0]), applyEdit(node.sides[1], edit.beside ?? edit));
    case 'tag': {
      const { key } = node.fields[0];
      demand(!edit.weakened?.includes(key), 'The tag of a branch that is not a plain object cannot be optional');
      return edit.removed?.includes(key) || edit.replaced?.includes(key) ? same(node.subject) : node.map(same);
    }
    case 'pipe':
    case 'prefault':
      if (node.next.passive)
        return keeps(edit, node.next) ? new PipeNode(same(node.inner), node.next) : same(node.inner);
      demand(node.inner.passive === true || onlyFills(node.inner), refusalOf(node));
      if (node.inner.kind !== 'type' && node.inner.passive && !keeps(edit, node.inner)) return same(node.next);
      return node.map((child) => (child === node.next ? same(child) : child));
    case 'coerce':
      return node.withOriginal(same(node.original));
    case 'lazy':
    case 'deferred':
    case 'cached':
      return same(node.inner);
    case 'optional':
    case 'exactOptional':
    case 'readonly':
      return node.map(same);
    default:
      // A branch such as `null` or a text has no keys, and stays.
      demand(
        inputFormsOf(node).every(({ type, values }) => values ?? (type && type !== 'object' && type !== 'array')),
        refusalOf(node),
      );
      return node;
  }
}

/** The node, with an edit made to each of its objects. */
export function applyEdit(root: Node, edit: Edit): Node {
  return rewriter((node, same) => {
    const base = baseOf(node);
    const edited = editBase(known(base), edit, same);
    return edited === base ? node : withBase(node, edited, (step) => keeps(edit, step));
  })(root);
}
