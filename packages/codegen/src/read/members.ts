import ts from 'typescript';
import type { Project } from '../project/project.js';
import { hasModifier, isHidden, isOptional, propertiesOf } from './properties.js';

const { SymbolFlags } = ts;

/** Whether a member's key is a symbol or a `#private` name. */
export function isUnnamed(name: ts.__String): boolean {
  return /^__[#@]/.test(String(name));
}

/** The members of an instance that hold data and can be read from outside. */
export function dataMembers(project: Project, type: ts.Type): ts.Symbol[] {
  const { checker } = project;
  return propertiesOf(project, type).filter((member) => {
    const callable = checker.getNonNullableType(checker.getTypeOfSymbol(member)).getCallSignatures().length > 0;
    const readable = member.flags & (SymbolFlags.Property | SymbolFlags.GetAccessor);
    return readable && !callable && !isUnnamed(member.escapedName);
  });
}

/** The member that a parameter fills: `name` and `_name` are one, and the public one is preferred. */
export function memberFor(members: readonly ts.Symbol[], name: string): ts.Symbol | undefined {
  const bare = name.replace(/^_/, '');
  const found = [name, bare, `_${bare}`].flatMap((spelling) => members.filter((member) => member.name === spelling));
  return found.find((member) => !isHidden(member)) ?? found[0];
}

export function declarationOf(symbol: ts.Symbol): Partial<ts.PropertyDeclaration> {
  return (symbol.declarations?.[0] ?? {}) as Partial<ts.PropertyDeclaration>;
}

export function hasInitializer(member: ts.Symbol): boolean {
  return declarationOf(member).initializer !== undefined;
}

/** A getter with no setter, or a read-only member with no initializer, `?` or `!`, gets its value from the class alone. */
export function isComputed(member: ts.Symbol): boolean {
  if (member.flags & SymbolFlags.Accessor) return !(member.flags & SymbolFlags.SetAccessor);
  const open = hasInitializer(member) || isOptional(member) || declarationOf(member).exclamationToken;
  return hasModifier(member, ts.ModifierFlags.Readonly) && !hasModifier(member, ts.ModifierFlags.Ambient) && !open;
}

/** The properties of a parameter that takes the members in one object, if it is such a parameter. */
export function bagOf(
  { checker }: Project,
  parameter: ts.Symbol,
  members: readonly ts.Symbol[],
): ts.Symbol[] | undefined {
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(parameter));
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) || checker.isArrayLikeType(type))
    return undefined;
  const slots = type.getProperties();
  const filled = slots.filter((slot) => memberFor(members, slot.name));
  const own = memberFor(members, parameter.name);
  if (!filled.length || (own && (!isHidden(own) || filled.length < slots.length))) return undefined;
  // `Partial<User>` also lists what `User` only computes.
  return slots.filter((slot) => !isOptional(slot) || !slot.declarations?.every(ts.isGetAccessor));
}
