import ts from 'typescript';
import type { Shape } from '../model/shape.js';
import { Refusal } from '../problem.js';
import { isOptional } from './properties.js';
import { literalOf, scalarShape } from './scalars.js';
import { membersOf, type Reading, type Site } from './site.js';

function partsOf(type: ts.Type): readonly ts.Type[] {
  return type.isIntersection() ? type.types : [type];
}

/** The primitive of an intersection such as `string & Brand`. */
function primitiveOf(type: ts.Type): ts.Type | undefined {
  if (!type.isIntersection()) return undefined;
  return type.types.find((part) => !(part.flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive)));
}

/** `(User | number) & User` has the member `number & User`. That is no brand: `User` is what the type asks for. */
export function withoutFalseBrands(types: readonly ts.Type[]): readonly ts.Type[] {
  return types.filter((type) => {
    const primitive = primitiveOf(type);
    const marks = primitive ? partsOf(type).filter((part) => part !== primitive) : [];
    if (marks.every((mark) => mark.getProperties().every(isOptional))) return true;
    return !types.some((other) => !primitiveOf(other) && marks.every((mark) => partsOf(other).includes(mark)));
  });
}

/** A type by its exported name, if it has one. */
function byName(reading: Reading, type: ts.Type, inner: Shape): Shape | undefined {
  const { project } = reading;
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const root = symbol && symbol.flags & (ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
  const name = root ? project.exportOf(symbol) : undefined;
  if (!name) return undefined;
  const given = type.aliasSymbol ? type.aliasTypeArguments : (type as ts.TypeReference).typeArguments;
  const declared = project.checker.getDeclaredTypeOfSymbol(symbol!);
  const count = (type.aliasSymbol ? given : (declared as ts.InterfaceType).localTypeParameters)?.length ?? 0;
  const typeArguments = (given ?? []).slice(0, count).map((argument) => typeOnly(reading, argument));
  if (!typeArguments.every((argument) => argument !== undefined)) return undefined;
  return { kind: 'narrowed', inner, type: { root: name, steps: [], typeArguments } };
}

/** A shape that is only ever written as a type: by name, or spelt out if it is as simple as `{ __brand: 'Id' }`. */
function typeOnly(reading: Reading, type: ts.Type, depth = 0): Shape | undefined {
  const { project } = reading;
  const unknown: Shape = { kind: 'unknown' };
  const text = (source: string): Shape => ({ kind: 'narrowed', inner: unknown, type: source });
  const value = type.flags & ts.TypeFlags.EnumLike ? undefined : literalOf(project, type);
  if (value !== undefined) return { kind: 'literal', values: [value] };
  if ('intrinsicName' in type || type.flags & ts.TypeFlags.Boolean) return text(project.checker.typeToString(type));
  const named = byName(reading, type, unknown);
  if (named || depth > 1 || !(type.flags & ts.TypeFlags.Object)) return named;
  const fields = type.getProperties().map((property) => {
    const { name } = property;
    const optional = isOptional(property);
    const [only, ...more] = membersOf(project.checker.getTypeOfSymbol(property)).filter(
      (member) => !optional || !(member.flags & ts.TypeFlags.Undefined),
    );
    const plain = !more.length && !String(property.escapedName).startsWith('__@');
    const shape = plain ? (only ? typeOnly(reading, only, depth + 1) : text('never')) : undefined;
    return shape && { name, key: name, shape, optional, unset: optional };
  });
  return fields.every((field) => field !== undefined) ? { kind: 'object', fields, unknownKeys: 'strip' } : undefined;
}

/** The shape of a primitive that is intersected with object types. It is validated as the primitive. */
export function brandShape(reading: Reading, type: ts.Type, site: Site): Shape | undefined {
  const { project } = reading;
  const primitive = primitiveOf(type);
  if (!primitive) return undefined;
  const value = literalOf(project, primitive);
  const inner: Shape =
    value === undefined ? scalarShape(project, primitive, site)! : { kind: 'literal', values: [value] };
  const marks = partsOf(type).filter((part) => part !== primitive && part.getProperties().length > 0);
  if (!marks.length) return inner;
  if (site.path) return { kind: 'narrowed', inner, type: site.path };
  const named = byName(reading, type, inner);
  if (named) return named;
  const parts = marks.map((mark) => typeOnly(reading, mark));
  if (parts.every((part) => part !== undefined)) return { kind: 'narrowed', inner, type: { parts: [inner, ...parts] } };
  throw new Refusal(
    `The generated file cannot write the brand of ${project.checker.typeToString(type)}. Use an exported alias for it`,
  );
}
