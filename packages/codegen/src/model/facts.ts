import type { Definition, Field, Literal, ObjectShape, Shape } from './shape.js';

export function childrenOf(shape: Shape): readonly Shape[] {
  switch (shape.kind) {
    case 'array':
    case 'set':
    case 'record':
      return [shape.item];
    case 'map':
      return [shape.key, shape.item];
    case 'tuple':
      return shape.rest ? [...shape.items, shape.rest] : shape.items;
    case 'object':
      return [...shape.fields.map((field) => field.shape), ...(shape.index ? [shape.index] : [])];
    case 'union':
      return shape.members;
    case 'reference':
      return [shape.to.shape];
    default:
      return [];
  }
}

/** Whether the shape, or any that it leads to, passes the test. */
function reaches(start: Shape, test: (shape: Shape) => boolean): boolean {
  const seen = new Set([start]);
  for (const shape of seen) {
    if (test(shape)) return true;
    for (const child of childrenOf(shape)) seen.add(child);
  }
  return false;
}

/** The definitions that a shape names directly. */
export function referencesIn(shape: Shape): Definition[] {
  return shape.kind === 'reference' ? [shape.to] : childrenOf(shape).flatMap(referencesIn);
}

export function isRecursive(definition: Definition): boolean {
  return reaches(definition.shape, (shape) => shape.kind === 'reference' && shape.to === definition);
}

export function resolved(shape: Shape): Shape {
  return shape.kind === 'reference' ? resolved(shape.to.shape) : shape;
}

/** A union's members, with the unions among them opened. */
export function branchesOf(shape: Shape): Shape[] {
  const target = resolved(shape);
  return target.kind === 'union' && !target.base ? target.members.flatMap(branchesOf) : [shape];
}

/** The forms that a value can have, with references and unions opened. */
export function formsOf(shape: Shape): Shape[] {
  return branchesOf(shape).map(resolved);
}

export function isSequence({ kind }: Shape): boolean {
  return kind === 'array' || kind === 'tuple';
}

/** How far down its hierarchy the class of a value is, or -1 if it is no instance. */
export function classDepth(member: Shape): number {
  const shape = resolved(member);
  return (shape.kind === 'object' ? shape.construction : shape.kind === 'union' ? shape.base : undefined)?.depth ?? -1;
}

export function givesUndefined(shape: Shape): boolean {
  return !shape.default && formsOf(shape).some(({ kind }) => kind === 'undefined' || kind === 'unknown');
}

export function hasDefault(shape: Shape): boolean {
  return shape.default !== undefined || (shape.kind === 'reference' && hasDefault(shape.to.shape));
}

/** Every value that a shape takes, if they can be listed. */
function literalsOf(shape: Shape): Literal[] | undefined {
  const lists = formsOf(shape).map((form) => {
    const inner = form.kind === 'narrowed' ? form.inner : form;
    return 'values' in inner ? inner.values : undefined;
  });
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

/** The values of a field that is always there, if they can be listed. */
export function tagsOf(object: ObjectShape, name: string): Literal[] | undefined {
  const field = object.fields.find((candidate) => candidate.name === name);
  return field && !field.unset ? literalsOf(field.shape) : undefined;
}

export function declaredFields(object: ObjectShape): Field[] {
  return object.fields.filter((field) => !field.collects);
}

/** The shape of the values under the keys that an object does not declare, if it validates them. */
export function restOf(object: ObjectShape): Shape | undefined {
  const collector = object.fields.find((field) => field.collects)?.shape;
  return collector?.kind === 'record' ? collector.item : object.index;
}

/** Whether the typed value has other keys than the data, or is an instance. */
export function isRearranged(object: ObjectShape): boolean {
  return object.construction !== undefined || object.fields.some(({ key, name, collects }) => collects || key !== name);
}

/** A key that is required but takes `undefined` passes when absent, and the type says that it is there. */
export function mustBePutIn(field: Field): boolean {
  return !field.optional && givesUndefined(field.shape);
}

/** Whether the validated object is not yet the typed value. */
export function isRebuilt(object: ObjectShape): boolean {
  return isRearranged(object) || object.fields.some(mustBePutIn);
}

/** Whether a typed value needs work to become data again. */
export function needsToData(start: Shape): boolean {
  return reaches(
    start,
    (shape) =>
      (shape.kind === 'object' && isRearranged(shape)) ||
      (shape.kind === 'date' && shape.text !== undefined) ||
      (shape.kind === 'handWritten' && shape.toData !== undefined),
  );
}

/** Whether the data has another type than the value. */
export function hasDataType(start: Shape): boolean {
  return (
    needsToData(start) ||
    reaches(
      start,
      (shape) =>
        shape.default !== undefined || shape.kind === 'handWritten' || (shape.kind === 'object' && isRebuilt(shape)),
    )
  );
}
