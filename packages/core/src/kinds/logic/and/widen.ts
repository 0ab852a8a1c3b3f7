import { asKind, isKind } from '../../../engine/kind.js';
import { ASYNC, type Entry, type Node } from '../../../engine/node.js';
import { Run } from '../../../engine/run.js';
import { isField, ObjectNode } from '../../containers/object.js';
import type { RecordNode } from '../../containers/record.js';
import { compiledFields, demandKnownKeys, demandRoomFor } from './compiled-keys.js';
import { mapObjects, surveyOf } from './operand.js';

/** A search for a strict object gives up after this many, and takes it that there is one. */
const MOST_SEARCHED = 200;

/** Whether it matters to a node which keys the other side declares. */
export function hasKeyPolicy(node: Node): boolean {
  return asKind<ObjectNode>(node, 'object')?.unknownKeys !== undefined;
}

/** A record declares every key. The one inside `json` says only what values may be. */
function declaresAll(node: Node): boolean {
  const value = asKind<RecordNode>(node, 'record')?.value;
  return value !== undefined && !(value.kind === 'json' && surveyOf(value).objects.includes(node));
}

/** Whether the other side's keys matter to any of these objects, or to one within their fields. */
function holdsKeyPolicy(objects: readonly Node[]): boolean {
  const all = new Set(objects);
  for (const object of all) {
    if (
      all.size > MOST_SEARCHED ||
      object.fields?.some(({ node }) => node.endless) ||
      object.kind === 'record' ||
      asKind<ObjectNode>(object, 'object')?.unknownKeys?.policy === 'strict'
    )
      return true;
    for (const { node } of object.fields ?? []) for (const inner of surveyOf(node).objects) all.add(inner);
  }
  return false;
}

/** Whether a node refuses a value. One that has to wait, or whose callback throws, does not say so. */
export function refuses(node: Node, value: unknown): boolean {
  const run = new Run();
  try {
    if (!(node.flags & ASYNC)) node.run(value, run, undefined);
  } catch {
    return false;
  }
  return run.count > 0;
}

/** The copies of each node, by the objects that they were widened for. They keep two recursive schemas finite. */
const copies = /* @__PURE__ */ new WeakMap<Node, [theirs: ReadonlySet<Node>, copy: Node][]>();

function widenField(node: Node, twins: readonly Node[]): Node {
  const theirs = new Set(twins.flatMap((twin) => (twin === node ? [] : surveyOf(twin).objects)));
  if (theirs.size === 0) return node;
  const known = copies.get(node) ?? [];
  const [, found] = known.find(([set]) => set.size === theirs.size && [...set].every((each) => theirs.has(each))) ?? [];
  if (found) return found;
  const copy = widenFor(node, [...theirs], true);
  copies.set(node, [...known, [theirs, copy]]);
  return copy;
}

function widenFor(node: Node, theirs: readonly Node[], nested: boolean): Node {
  const declared = theirs.flatMap(
    (object) => asKind<ObjectNode>(object, 'object')?.entries ?? object.fields ?? compiledFields(object),
  );
  const widened = (field: Entry): Entry => {
    const twins = declared.filter(({ key }) => key === field.key).map((twin) => twin.node);
    return { ...field, node: widenField(field.node, twins) };
  };
  const change = (object: Node): Node => {
    demandRoomFor(object, declared);
    compiledFields(object).forEach(widened);
    if (isKind<RecordNode>(object, 'record')) {
      const refused = declared.filter(isField).filter(({ key }) => refuses(object.key, key));
      return refused.length ? object.leaving(refused.map(({ key }) => key)) : object;
    }
    if (!isKind<ObjectNode>(object, 'object')) return object;
    const { entries, unknownKeys, alsoKnown = [] } = object;
    const covered = unknownKeys?.policy === 'strict' && theirs.some(declaresAll);
    if (unknownKeys?.policy === 'strict') demandKnownKeys(theirs);
    // An object that keeps all keys unchecked goes on doing so, since its own checks may read them.
    const keepsAll = unknownKeys?.policy === 'loose' && !unknownKeys.rest;
    const known = declared
      .filter(isField)
      .filter(({ key, name }) => !keepsAll || key !== name)
      .map(({ key }) => key);
    return new ObjectNode(entries.map(widened), covered ? undefined : unknownKeys, [...alsoKnown, ...known]);
  };
  // The copy of a recursion has a memo of its own, so it is made only where it changes a verdict.
  const recursion = (lazy: Node): Node => {
    const ours = surveyOf(lazy).objects;
    const matters = theirs.some((object) => !ours.includes(object)) && holdsKeyPolicy(ours);
    return matters ? lazy.map((body) => widenField(body, theirs)) : lazy;
  };
  return mapObjects(node, change, nested, recursion);
}

/** The node, with the keys that `other` declares no longer unknown to it, also in the fields that both declare. */
export function widen(node: Node, other: Node, nested = false): Node {
  if (nested) return widenField(node, [other]);
  const theirs = surveyOf(other).objects;
  return theirs.length ? widenFor(node, theirs, false) : node;
}
