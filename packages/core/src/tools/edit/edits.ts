import { unreadFieldsOf } from '../../authoring/getters.js';
import { baseOf, type Entry, type Node } from '../../engine/node.js';
import type { Rewrite } from '../../engine/traverse.js';
import { demand } from '../../issues/errors.js';
import { required, stepsOf } from '../../kinds/containers/object-edits.js';
import { ObjectNode } from '../../kinds/containers/object.js';
import { MergeNode } from '../../kinds/logic/and/merge.js';
import { withStep } from '../../kinds/wrappers/checked.js';
import { OptionalNode } from '../../kinds/wrappers/optional.js';
import { toNode } from '../../schema/handle.js';
import type { Shape } from '../../schema/shape-inference.js';
import type { AnySchema } from '../../schema/standard.js';
import { applyEdit, type Edit } from './apply-edit.js';
import { loosenInside } from './loosen-inside.js';
import { entriesIn, entriesNamed, nowOrLater, soleObjectOf } from './objects.js';

// The edits that each flavour spells. They name a field as the output does.

type Names = readonly PropertyKey[];

function keysOf(entries: readonly Entry[]): Entry['key'][] {
  return entries.map(({ key }) => key);
}

/** An edit of the fields with these names, or of all. */
function edited(node: Node, names: Names | undefined, editOf: (chosen: Entry[], all: Entry[]) => Edit): Node {
  const given = Array.isArray(names) ? [...(names as Names)] : names;
  return nowOrLater(node, () => {
    const all = entriesIn(node);
    return applyEdit(node, { ...editOf(given === undefined ? all : entriesNamed(all, given), all), before: all });
  });
}

function without(dropped: readonly Entry[]): Edit {
  const names = new Set(dropped.map(({ name }) => name));
  return { fields: (entries) => entries.filter(({ name }) => !names.has(name)), removed: keysOf(dropped) };
}

function changing(chosen: readonly Entry[], change: Rewrite): Edit['fields'] {
  const names = new Set(chosen.map(({ name }) => name));
  return (entries) => entries.map((entry) => (names.has(entry.name) ? { ...entry, node: change(entry.node) } : entry));
}

/** The fields that an edit made optional. A union looks one `optional` down to see what a branch used to require. */
const loosened = /* @__PURE__ */ new WeakSet<Node>();

function loosening(change: Rewrite): (chosen: Entry[]) => Edit {
  const optional: Rewrite = (field) => {
    const node = new OptionalNode(change(loosened.has(field) ? field.inner! : field), [undefined]);
    loosened.add(node);
    return node;
  };
  return (chosen) => ({ fields: changing(chosen, optional), weakened: keysOf(chosen) });
}

/** Only these keys. */
export function pickKeys(node: Node, names: Names): Node {
  demand(Array.isArray(names), "Expected a list of keys, such as ['id']");
  return edited(node, names, (chosen, all) => without(all.filter((entry) => !chosen.includes(entry))));
}

/** All but these keys. */
export function omitKeys(node: Node, names: Names): Node {
  demand(Array.isArray(names), "Expected a list of keys, such as ['id']");
  return edited(node, names, without);
}

/** Makes these keys, or all, optional. Their defaults no longer apply. */
export function partialKeys(node: Node, names?: Names): Node {
  return edited(
    node,
    names,
    loosening((field) => field),
  );
}

/** `partialKeys`, also for the objects inside. */
export function deepPartialKeys(node: Node): Node {
  return edited(node, undefined, loosening(loosenInside));
}

/** Makes these keys, or all, required. Their defaults no longer apply. */
export function requiredKeys(node: Node, names?: Names): Node {
  return edited(node, names, (chosen) => ({ fields: changing(chosen, required) }));
}

/** Adds the fields and the checks of an object. A field takes the place of one with its name or its key. */
export function extendKeys(node: Node, added: Node): Node {
  return nowOrLater(new MergeNode([node, added]), () => {
    const all = entriesIn(node);
    entriesIn(added);
    const object = soleObjectOf(added);
    demand(object, 'Only the fields of one object can be added: join any other schema with and');
    const { entries: more } = baseOf(object) as ObjectNode;
    const twinOf = (entry: Entry): Entry | undefined =>
      more.find(({ key, name }) => key === entry.key || name === entry.name);
    const replaced = all.filter(twinOf);
    const renamed = replaced.filter(({ key, name }) => !more.some((entry) => entry.key === key && entry.name === name));
    const keys = { before: all, replaced: keysOf(replaced), renamed: keysOf(renamed) };
    const extended = applyEdit(node, {
      ...keys,
      fields: (entries) => [...new Set([...entries.map((entry) => twinOf(entry) ?? entry), ...more])],
      beside: { ...keys, fields: (entries) => entries.filter((entry) => !twinOf(entry)) },
    });
    return stepsOf(object).reduce(withStep, extended);
  });
}

/** The node of what `extend` adds: a schema, or an object of schemas. */
export function addedNode(more: AnySchema | Shape): Node {
  return '~standard' in Object(more) ? toNode(more as AnySchema) : new ObjectNode(unreadFieldsOf(more as Shape));
}
