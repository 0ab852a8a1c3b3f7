import ts from 'typescript';
import { placeOf, Refusal } from '../problem.js';
import type { Project } from '../project/project.js';
import { docOf } from './doc.js';
import { membersOf } from './site.js';
import { findTag, type Tag } from './tags.js';

export function isOptional(symbol: ts.Symbol): boolean {
  return (symbol.flags & ts.SymbolFlags.Optional) !== 0;
}

export function definedMembers(type: ts.Type): ts.Type[] {
  return membersOf(type).filter((member) => !(member.flags & ts.TypeFlags.Undefined));
}

/** The types that a class or an interface extends, nearest first. */
export function ancestorsOf(project: Project, symbol: ts.Symbol | undefined): ts.Symbol[] {
  const bases = (symbol?.declarations ?? [])
    .flatMap((node) => [...((node as Partial<ts.InterfaceDeclaration>).heritageClauses ?? [])])
    .filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    .flatMap(({ types }) => [...types])
    .map((node) => {
      const base = project.checker.getTypeAtLocation(node);
      if (base.flags & ts.TypeFlags.Any)
        throw new Refusal(`Cannot resolve the base type ${node.getText()}`, placeOf(node));
      return base.getSymbol();
    })
    .filter((base) => base !== undefined);
  // The checker gives no base types to a type that extends itself.
  const declared = symbol && project.checker.getDeclaredTypeOfSymbol(symbol);
  if (bases.length && !declared?.getBaseTypes()?.length)
    throw new Refusal(`Cannot resolve what ${symbol!.name} extends`);
  return bases.flatMap((base) => [base, ...ancestorsOf(project, base)]);
}

export function hasModifier(symbol: ts.Symbol, flags: ts.ModifierFlags): boolean {
  const node = symbol.declarations?.[0];
  return node !== undefined && (ts.getCombinedModifierFlags(node) & flags) !== 0;
}

export function isHidden(symbol: ts.Symbol): boolean {
  return hasModifier(symbol, ts.ModifierFlags.NonPublicAccessibilityModifier);
}

export function ignoreTagOn(property: ts.Symbol): Tag | undefined {
  return findTag(docOf(property.declarations).tags, 'ignore');
}

/** A type's properties, those of its bases first. */
export function propertiesOf(project: Project, type: ts.Type): ts.Symbol[] {
  const owners = [type.getSymbol(), ...ancestorsOf(project, type.getSymbol())];
  const distance = (property: ts.Symbol): number => {
    const holder = ts.findAncestor(
      property.declarations?.[0],
      (node) => ts.isClassLike(node) || ts.isInterfaceDeclaration(node),
    );
    return Math.max(
      0,
      owners.findIndex((owner) => owner?.declarations?.some((node) => node === holder)),
    );
  };
  return project.checker.getPropertiesOfType(type).toSorted((a, b) => distance(b) - distance(a));
}
