import ts from 'typescript';
import type { Shape } from '../model/shape.js';
import type { Project } from '../project/project.js';
import { alternatives, bindingsIn, hintAt, partOf, type Hint } from './hint.js';
import { itemShape } from './items.js';
import { definedMembers, isOptional } from './properties.js';
import { unsupported } from './scalars.js';
import { membersOf, stepInto, type Reading, type Site } from './site.js';

/** The parts of a written intersection. */
function writtenParts(project: Project, whole: Hint | undefined): Hint[] {
  return alternatives(project, whole).flatMap(({ node, bindings }) =>
    ts.isIntersectionTypeNode(node)
      ? node.types.flatMap((part) => writtenParts(project, hintAt(part, bindings)))
      : { node, bindings },
  );
}

/** The part of an intersection that says all that the others do. A tuple says more than an array of the same items. */
function narrowestPart({ checker }: Project, { types }: ts.IntersectionType): ts.Type | undefined {
  // An array of `any` is assignable to every other, and says nothing.
  const telling = types.filter((part) => !((part.getNumberIndexType()?.flags ?? 0) & ts.TypeFlags.Any));
  return telling.find(
    (part) => checker.isArrayLikeType(part) && types.every((other) => checker.isTypeAssignableTo(part, other)),
  );
}

/** Where the items of `interface Tags extends Array<Tag>` are written. */
function itemHint(project: Project, type: ts.Type, site: Site): Hint | undefined {
  if (type.isIntersection())
    return writtenParts(project, site.hint)
      .map((part) => partOf(project, part, 0))
      .find(Boolean);
  const bindings = bindingsIn(project, site.hint, type.getSymbol());
  const signature = project.checker.getIndexInfoOfType(type, ts.IndexKind.Number)?.declaration;
  return hintAt(signature?.type, bindings);
}

/** The lengths that the type lets an array have. */
function lengthsOf({ checker }: Project, type: ts.Type): [least: number, most: number] {
  const lengths = membersOf(checker.getTypeOfSymbol(type.getProperty('length')!));
  if (!lengths.every((length) => length.isNumberLiteral())) return [0, Infinity];
  const values = lengths.map(({ value }) => value);
  return [Math.min(...values), Math.max(...values)];
}

/** The shape of an interface that extends an array, or of an intersection with one. */
export function arrayLikeShape(reading: Reading, type: ts.Type, site: Site): Shape {
  const { project } = reading;
  const { checker } = project;
  const narrowest = type.isIntersection() && narrowestPart(project, type);
  if (narrowest) {
    const hint = writtenParts(project, site.hint).find(({ node }) => checker.getTypeFromTypeNode(node) === narrowest);
    return reading.shapeOf(membersOf(narrowest), { ...site, hint });
  }

  const array = checker.resolveName('Array', undefined, ts.SymbolFlags.Type, false)!;
  const builtIn = new Set(
    checker
      .getDeclaredTypeOfSymbol(array)
      .getProperties()
      .map(({ escapedName }) => escapedName),
  );
  const added = type.getProperties().find(({ name, escapedName }) => !builtIn.has(escapedName) && !/^\d+$/.test(name));
  if (added) throw unsupported(project, type, `, which adds ${checker.symbolToString(added)} to an array`);

  const itemType = type.getNumberIndexType()!;
  const hint = itemHint(project, type, site);
  const item = (): Shape => itemShape(reading, membersOf(itemType), { hint, path: stepInto(site.path, 0) });
  const readonly = !type.getProperty('push');
  const [least, most] = lengthsOf(project, type);
  const slots = type.getProperties().filter(({ name }) => /^\d+$/.test(name));
  const after = (some: readonly ts.Symbol[]): number => Math.max(0, ...some.map(({ name }) => Number(name) + 1));
  if (!slots.length && most === Infinity) return { kind: 'array', item: item(), readonly };

  const items = Array.from({ length: most === Infinity ? after(slots) : most }, (_, index) => {
    const slot = type.getProperty(String(index));
    if (!slot) return item();
    const own = checker.getTypeOfSymbol(slot);
    const types = isOptional(slot) ? definedMembers(own) : membersOf(own);
    if (types.every((part) => checker.isTypeAssignableTo(part, itemType)))
      return reading.shapeOf(types, { hint, path: stepInto(site.path, String(index)) });
    if (checker.isTypeAssignableTo(itemType, own)) return item();
    throw unsupported(project, type, `, whose parts disagree on item ${index}`);
  });
  const required = Math.max(least, after(slots.filter((slot) => !isOptional(slot))));
  return { kind: 'tuple', items, required, rest: most === Infinity ? item() : undefined, readonly };
}
