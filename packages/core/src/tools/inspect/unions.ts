import type { Node } from '../../engine/node.js';
import { plain, type Outline } from './outline.js';

/** A nested union with more branches stays nested. Shared ones would otherwise double at each level. */
const MOST_LIFTED = 500;
/** A wider union is not searched for a tag. */
const MOST_SEARCHED = 20_000;

/** A choice of values, with `null` and `undefined` taken out as flags. */
export function choiceOf(node: Node, listed: readonly unknown[]): Outline {
  const values = [...new Set(listed)].filter((value) => value != null);
  const flags = { optional: listed.includes(undefined), nullable: listed.includes(null) };
  if (values.length) return plain(node, 'enum', { ...flags, values });
  return plain(node, flags.nullable ? 'null' : flags.optional ? 'undefined' : 'never', flags);
}

/** Whether nothing would be lost if the outline were dissolved in a union. */
function isBare({ checks, meta, filling, fallback, readonly, coerced }: Outline): boolean {
  return checks.length + Object.keys(meta).length === 0 && !(filling ?? fallback ?? readonly ?? coerced);
}

function lifted(branch: Outline): readonly Outline[] {
  const { branches } = branch;
  return branches && branches.length <= MOST_LIFTED && !branch.exclusive && isBare(branch) ? branches : [branch];
}

/** A union in its simplest form, so that `a.or(null)` is `a.nullable()`, and a union of literals an enum. */
export function unionOf(node: Node, given: readonly Outline[], exclusive = false, tag?: string): Outline {
  const taken = (flag: 'optional' | 'nullable'): boolean => {
    const count = given.filter((branch) => branch[flag]).length;
    return exclusive ? count === 1 : count > 0;
  };
  const shared = {
    node,
    optional: taken('optional'),
    nullable: taken('nullable'),
    open: given.some(({ open }) => open),
  };
  const branches = (exclusive ? given : [...new Set(given.flatMap(lifted))]).filter(
    ({ kind }) => kind !== 'null' && kind !== 'undefined' && kind !== 'never',
  );
  if (branches.length === 1) return { ...branches[0]!, ...shared };
  const values = branches.flatMap((branch) => branch.values ?? []);
  if (
    branches.every((branch) => branch.values && isBare(branch)) &&
    !(exclusive && new Set(values).size < values.length)
  )
    return {
      ...choiceOf(node, [...values, ...(shared.nullable ? [null] : shared.optional ? [undefined] : [])]),
      ...shared,
    };
  const filling = given.find(({ optional }) => optional)?.filling;
  const changes = branches.some((branch) => branch.changes);
  const width = branches.reduce((sum, branch) => sum + (branch.width ?? 1), 0);
  return plain(node, 'union', { ...shared, branches, width, exclusive, tag, filling, changes });
}

/** The values that a key can have in a branch, if they are listed. `undefined` is one if the key may be absent. */
function tagValues(branch: Outline, key: string, outlineOf: (node: Node) => Outline): readonly unknown[] | undefined {
  const { fields, branches } = branch.from ?? branch;
  if (branches) {
    const lists = branches.map((nested) => tagValues(nested, key, outlineOf));
    return lists.includes(undefined) ? undefined : [...new Set(lists.flat())];
  }
  const field = fields?.find((each) => each.key === key);
  if (!field) return undefined;
  const tag = outlineOf(field.node);
  const values = tag.kind === 'null' || tag.kind === 'undefined' ? [] : (tag.from ?? tag).values;
  return values && [...values, ...(tag.optional ? [undefined] : []), ...(tag.nullable ? [null] : [])];
}

/** The first key whose value leaves at most one branch. */
export function tagOf(
  { branches = [], width = 0, tag }: Outline,
  outlineOf: (node: Node) => Outline,
): string | undefined {
  let first = width > MOST_SEARCHED ? undefined : branches[0];
  while (first && !first.fields) first = first.from ?? first.branches?.[0];
  return (
    tag ??
    first?.fields
      ?.map(({ key }) => key)
      .find((key) => {
        const lists = branches.map((branch) => tagValues(branch, key, outlineOf));
        const values = lists.flat();
        return !lists.includes(undefined) && new Set(values).size === values.length;
      })
  );
}
