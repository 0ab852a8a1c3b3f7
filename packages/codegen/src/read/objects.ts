import ts from 'typescript';
import type { Shape } from '../model/shape.js';
import { Refusal } from '../problem.js';
import { objectOf, optionsFor, readField } from './fields.js';
import { bindingsIn, partOf } from './hint.js';
import { keyOf, readIndex } from './index-signatures.js';
import { ignoreTagOn, isHidden, isOptional, propertiesOf } from './properties.js';
import { unsupported } from './scalars.js';
import type { Reading, Site } from './site.js';

/** The checker lists the properties of `Pick` and `Omit` by the alphabet. */
function inDeclaredOrder(properties: readonly ts.Symbol[]): readonly ts.Symbol[] {
  const nodes = properties.map((property) => property.declarations?.[0]);
  if (!nodes.every((node) => node && node.getSourceFile() === nodes[0]!.getSourceFile())) return properties;
  return properties.toSorted((a, b) => a.declarations![0]!.pos - b.declarations![0]!.pos);
}

/** The shape of an interface, an object type, a mapped type or an intersection of those. */
export function objectShape(reading: Reading, type: ts.Type, given: Site): Shape {
  const { project } = reading;
  if (type.getCallSignatures().length || type.getConstructSignatures().length) throw unsupported(project, type);
  const parts = type.isIntersection() ? type.types : [type];
  const mapped = parts.some(
    (part) => part.flags & ts.TypeFlags.Object && (part as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped,
  );
  const site = { ...given, mapped };
  const options = optionsFor(project, type, site);
  const bindings = bindingsIn(project, site.hint, type.getSymbol());
  const owner = { site, options, bindings, fallback: partOf(project, site.hint, 1) };
  const properties = propertiesOf(project, type);
  const fields = (mapped ? inDeclaredOrder(properties) : properties).flatMap((property) => {
    const node = property.declarations?.[0];
    if (isHidden(property)) throw unsupported(project, type, ', which has private members');
    // `Partial<User>` lists the methods of a class, which no data has.
    if (node && ts.isMethodDeclaration(node) && isOptional(property)) return [];
    const ignore = ignoreTagOn(property);
    if (!ignore) return readField(reading, owner, property) ?? [];
    if (isOptional(property)) return [];
    throw new Refusal(`@ignore cannot leave out ${property.name}, which the type requires`, ignore.place);
  });

  const index = readIndex(reading, type, owner, false);
  if (!index || (fields.length && index.info.keyType.flags & ts.TypeFlags.String))
    return objectOf(fields, options, index?.item);
  const keys = keyOf(reading, index.info, site);
  return fields.length
    ? { ...objectOf(fields, options, index.item), indexKey: keys }
    : { kind: 'record', item: index.item, ...keys };
}
