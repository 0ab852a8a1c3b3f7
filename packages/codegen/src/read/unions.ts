import ts from 'typescript';
import type { Literal, Shape } from '../model/shape.js';
import { withoutFalseBrands } from './brands.js';
import { typeDeclarations } from './declarations.js';
import { docOf } from './doc.js';
import { alternatives, hintAt, propertyPickedBy, symbolNamedBy, type Hint } from './hint.js';
import { enumOf, enumShape, literalOf } from './scalars.js';
import { membersOf, type Reading, type Site } from './site.js';

const NULLISH = ts.TypeFlags.Null | ts.TypeFlags.Undefined;

/** The two ways to read one member of a union. */
export interface MemberReader extends Reading {
  /** Reads the types that a declaration's name stands for, which may be only some of its members. */
  named(symbol: ts.Symbol, types: readonly ts.Type[], site: Site): Shape;
  single(type: ts.Type, site: Site): Shape;
}

function literalShapes(values: readonly Literal[]): Shape[] {
  const both = values.includes(true) && values.includes(false);
  const listed = both ? values.filter((value) => typeof value !== 'boolean') : values;
  return [
    ...(listed.length ? [{ kind: 'literal', values: listed } as const] : []),
    ...(both ? [{ kind: 'boolean' } as const] : []),
  ];
}

/** The shape of a value that is one of the types. What was written as an alias keeps the alias's tags. */
export function unionShape(reader: MemberReader, all: readonly ts.Type[], given: Site): Shape {
  const types = withoutFalseBrands(all);
  const { project } = reader;
  const { checker } = project;
  const present = types.filter(({ flags }) => !(flags & NULLISH));
  // No path leads into one object among several.
  const site =
    present.length > 1 && present.some((type) => type.flags & ts.TypeFlags.Object)
      ? { ...given, path: undefined }
      : given;
  const members: Shape[] = [];
  const hints = new Map<ts.Type, Hint | undefined>();
  const covered = new Set<ts.Type>();
  const generic: Hint[] = [];

  for (const hint of alternatives(project, site.hint)) {
    const written = membersOf(checker.getTypeFromTypeNode(hint.node));
    const found = written.filter((type) => types.includes(type));
    const symbol = symbolNamedBy(project, hint.node);
    const [declaration] = typeDeclarations(symbol);
    const picked = propertyPickedBy(project, hint.node)?.declarations?.find(
      (node) => ts.isPropertySignature(node) || ts.isPropertyDeclaration(node),
    );
    const mapped = site.mapped === true || found.length < written.length;
    if (!found.length) generic.push(hint);
    else if (picked) {
      const tags = docOf([picked]).tags.filter(({ name }) => name !== 'default');
      members.push(
        reader.shapeOf(found, { ...site, mapped, hint: hintAt(picked.type, hint.bindings) }, { description: '', tags }),
      );
    } else if (
      declaration &&
      (ts.isTypeAliasDeclaration(declaration) || ts.isEnumDeclaration(declaration)) &&
      !project.isBuiltIn(symbol!) &&
      !site.opened?.includes(symbol!)
    )
      members.push(reader.named(symbol!, found, { ...site, hint, mapped }));
    else {
      for (const type of found) hints.set(type, hint);
      continue;
    }
    for (const type of found) covered.add(type);
  }

  for (const type of types) {
    if (covered.has(type) || hints.has(type)) continue;
    const alike = generic.find(({ node }) => checker.getTypeFromTypeNode(node).getSymbol() === type.getSymbol());
    hints.set(type, alike ?? (generic.length === 1 ? generic[0] : undefined));
  }

  const literals: Literal[] = [];
  const enums = new Map<ts.Symbol, ts.Type[]>();
  for (const [type, hint] of hints) {
    const [enumeration, value] = [enumOf(project, type), literalOf(project, type)];
    if (enumeration) enums.set(enumeration, [...(enums.get(enumeration) ?? []), type]);
    else if (value === undefined) members.push(reader.single(type, { ...site, hint }));
    else literals.push(value);
  }
  for (const [symbol, found] of enums) members.push(enumShape(project, symbol, found, site));
  members.push(...literalShapes(literals));
  return members.length > 1 ? { kind: 'union', members } : (members[0] ?? { kind: 'never' });
}
