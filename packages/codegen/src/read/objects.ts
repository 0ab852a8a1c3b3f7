import ts from 'typescript';
import type { Shape } from '../model/shape.js';
import { placeOf, Refusal } from '../problem.js';
import { docOf } from './doc.js';
import { objectOf, optionsFor, readField } from './fields.js';
import { bindingsIn, hintAt, partOf } from './hint.js';
import { isHidden, isIgnored, isOptional, propertiesOf } from './properties.js';
import { NUMBER_TEXT, scalarShape, unsupported } from './scalars.js';
import { membersOf, type Reading, type Site } from './site.js';

function keyOf(reading: Reading, { keyType }: ts.IndexInfo, site: Site): { key: Shape; keyType: string } {
  const { project } = reading;
  if (keyType.flags & ts.TypeFlags.Number) {
    const argument = new RegExp(`^${NUMBER_TEXT}$`, 'u');
    return { key: { kind: 'string', checks: [{ method: 'regex', argument }] }, keyType: 'number' };
  }
  if (keyType.flags & ts.TypeFlags.TemplateLiteral) {
    const shape = scalarShape(project, keyType, {}) as Shape & { kind: 'narrowed'; type: string };
    return { key: shape.inner, keyType: shape.type };
  }
  const key = reading.shapeOf([keyType], { hint: partOf(project, site.hint, 0), options: [] });
  const text = key.kind === 'narrowed' ? key.inner : key;
  if (text.kind !== 'string') throw unsupported(project, keyType, ' as a key');
  return { key: text, keyType: 'string' };
}

/** The checker lists the properties of `Pick` and `Omit` by the alphabet. */
function inDeclaredOrder(properties: readonly ts.Symbol[]): readonly ts.Symbol[] {
  const nodes = properties.map((property) => property.declarations?.[0]);
  if (!nodes.every((node) => node && node.getSourceFile() === nodes[0]!.getSourceFile())) return properties;
  return properties.toSorted((a, b) => a.declarations![0]!.pos - b.declarations![0]!.pos);
}

/** The shape of an interface, an object type, a mapped type or an intersection of those. */
export function objectShape(reading: Reading, type: ts.Type, given: Site): Shape {
  const { project } = reading;
  const { checker } = project;
  if (type.getCallSignatures().length || type.getConstructSignatures().length) throw unsupported(project, type);
  const parts = type.isIntersection() ? type.types : [type];
  const mapped = parts.some(
    (part) => part.flags & ts.TypeFlags.Object && (part as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped,
  );
  const site = { ...given, mapped };
  const options = optionsFor(project, type, site);
  const bindings = bindingsIn(project, site.hint, type.getSymbol());
  const fallback = partOf(project, site.hint, 1);
  const properties = propertiesOf(project, type);
  const fields = (mapped ? inDeclaredOrder(properties) : properties).flatMap((property) => {
    const node = property.declarations?.[0];
    if (isHidden(property)) throw unsupported(project, type, ', which has private members');
    // `Partial<User>` lists the methods of a class, which no data has.
    if (node && ts.isMethodDeclaration(node) && isOptional(property)) return [];
    if (!isIgnored(property)) return readField(reading, { site, options, bindings, fallback }, property) ?? [];
    if (isOptional(property)) return [];
    throw new Refusal(`@ignore cannot leave out ${property.name}, which the type requires`, node && placeOf(node));
  });

  const indexes = checker.getIndexInfosOfType(type).filter(({ keyType }) => !(keyType.flags & ts.TypeFlags.ESSymbol));
  const index = indexes.find(({ keyType }) => keyType.flags & ts.TypeFlags.String) ?? indexes[0];
  if (!index) return objectOf(fields, options);
  if ((fields.length || indexes.length > 1) && !(index.keyType.flags & ts.TypeFlags.String))
    throw unsupported(project, type, ', which mixes kinds of keys');
  const { declaration } = index;
  const hint = hintAt(declaration?.type, bindings) ?? fallback;
  const item = reading.shapeOf(membersOf(index.type), { hint, mapped }, docOf(declaration && [declaration]));
  return fields.length ? objectOf(fields, options, item) : { kind: 'record', item, ...keyOf(reading, index, site) };
}
