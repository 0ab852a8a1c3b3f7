import * as core from '@kit/core/internal';
import { resolve, tagNameOf, type Case, type Cases } from './cases.js';

/** A change to the objects of a union, which leaves the field named `tag` as it is. */
export type Edit = (union: core.Node, tag: string) => core.Node;

type Keys = readonly string[];

function othersIn(union: core.Node, tag: string): core.Entry[] {
  return core.entriesIn(union).filter(({ name }) => name !== tag);
}

/** The edit of the listed keys, or of all but the tag. */
export function ofKeys(
  edit: (node: core.Node, names: readonly PropertyKey[]) => core.Node,
  keys: Keys | undefined,
): Edit {
  const listed = keys === undefined ? keys : copyOf(keys);
  return (union, tag) => {
    core.demand(!listed?.includes(tag), `The tag ${core.printValue(tag)} stays as it is: list only other keys`);
    return edit(union, listed ?? othersIn(union, tag).map(({ name }) => name));
  };
}

/** The keys as they are now, since an edit of branches that are not built yet reads them later. */
export function copyOf(keys: Keys): Keys {
  const listed: boolean = Array.isArray(keys);
  core.demand(listed, "Expected a list of keys, such as ['id']");
  return [...keys];
}

/** Makes all but the tag optional, at every depth. */
export const loosenDeeply: Edit = (union, tag) =>
  core.applyEdit(union, {
    fields: (entries) =>
      entries.map((entry) =>
        entry.name === tag
          ? entry
          : { ...entry, node: new core.OptionalNode(core.loosenInside(entry.node), [undefined]) },
      ),
    weakened: othersIn(union, tag).map(({ key }) => key),
  });

/** The cases after an edit. It is made to their union, so that a key need only be in one of them. */
export function editCases(key: string, source: Cases, edit: Edit): Cases {
  let found: readonly Case[] | undefined;
  const cases = (): readonly Case[] => (found ??= resolve(source));
  const unionOf = (): core.Node => new core.UnionNode([...new Set(cases().map(({ node }) => node))]);
  const make = (): core.Node => edit(unionOf(), tagNameOf(key, cases()));
  const edited = typeof source === 'function' ? new core.DeferredNode(make) : core.nowOrLater(unionOf(), make);
  const read = (): Case[] => {
    let union = edited;
    while (!union.branches) union = union.inner!;
    const [before, after] = [unionOf().branches!, union.branches];
    return cases().map((each) => ({ ...each, node: after[before.indexOf(each.node)]!, whole: false }));
  };
  return edited.kind === 'deferred' ? read : read();
}
