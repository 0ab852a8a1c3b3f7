import ts from 'typescript';
import type { Literal, Shape } from '../model/shape.js';
import { Refusal } from '../problem.js';
import type { Project } from '../project/project.js';
import type { Site } from './site.js';

const { TypeFlags } = ts;

const PLAIN = [
  [TypeFlags.String, 'string'],
  [TypeFlags.Number, 'number'],
  [TypeFlags.BigInt, 'bigint'],
  [TypeFlags.Null, 'null'],
  [TypeFlags.Undefined | TypeFlags.Void, 'undefined'],
  [TypeFlags.Unknown | TypeFlags.Any, 'unknown'],
  [TypeFlags.Never, 'never'],
  [TypeFlags.NonPrimitive, 'anyObject'],
] as const;

export const NUMBER_TEXT = String.raw`-?\d+(?:\.\d+)?`;

export function unsupported(project: Project, type: ts.Type, why = ''): Refusal {
  const name = project.checker.typeToString(type);
  return new Refusal(`Cannot derive a schema for ${name}${why}. Name a hand-written one with @use`);
}

export function literalOf(project: Project, type: ts.Type): Literal | undefined {
  if (type.flags & TypeFlags.BooleanLiteral) return project.checker.typeToString(type) === 'true';
  if (!type.isLiteral()) return undefined;
  const { value } = type;
  return typeof value === 'object' ? BigInt(`${value.negative ? '-' : ''}${value.base10Value}`) : value;
}

export function enumOf(project: Project, type: ts.Type): ts.Symbol | undefined {
  if (!(type.flags & TypeFlags.EnumLike)) return undefined;
  const node = type.symbol.valueDeclaration!;
  return ts.isEnumMember(node) ? project.symbolAt(node.parent.name) : type.symbol;
}

/** Some members of one enum. */
export function enumShape(project: Project, symbol: ts.Symbol, types: readonly ts.Type[], site: Site): Shape {
  const { checker } = project;
  const values = types.map((type) => {
    const value = literalOf(project, type);
    if (value === undefined) throw unsupported(project, type, ', whose values are not constants');
    return value;
  });
  const members = (symbol.declarations ?? []).filter(ts.isEnumDeclaration).flatMap((node) => [...node.members]);
  const named = members.map((node) => [checker.getConstantValue(node), project.symbolAt(node.name)?.name] as const);
  const of = project.exportOf(symbol);
  const declaration = symbol.valueDeclaration!;
  const constant = (symbol.flags & ts.SymbolFlags.ConstEnum) !== 0;
  const ambient = declaration.getSourceFile().isDeclarationFile
    ? constant || of?.package === undefined
    : (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient) !== 0;
  if (!of || ambient) {
    const type = site.path ?? (of && { root: of, steps: [] });
    if (!type) throw new Refusal(`The generated file cannot name ${symbol.name}: export it`);
    return { kind: 'narrowed', inner: { kind: 'literal', values }, type };
  }
  const names = values.map((value) => named.find(([other]) => other === value)![1]!);
  const merged = (symbol.flags & ts.SymbolFlags.Module) !== 0;
  return { kind: 'enum', of, names, values, whole: names.length === members.length && !constant && !merged };
}

function templateShape(project: Project, type: ts.TemplateLiteralType): Shape {
  const texts = type.texts.map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  let groups = 0;
  const holes = type.types.map((hole, index) => {
    const after = texts[index + 1]!;
    if (hole.flags & TypeFlags.Number) return NUMBER_TEXT + after;
    if (hole.flags & TypeFlags.BigInt) return String.raw`-?\d+` + after;
    if (!(hole.flags & (TypeFlags.String | TypeFlags.Any))) throw unsupported(project, type);
    // Before more free text the first match is as good as any, and not going back keeps the time linear.
    const settles = (type.types[index + 1]?.flags ?? 0) & TypeFlags.String;
    return settles ? `(?=(.*?${after}))(?:\\${++groups})` : `.*${after}`;
  });
  const argument = new RegExp(`^${texts[0]!}${holes.join('')}$`, 'su');
  const text = project.checker.typeToString(
    type,
    undefined,
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias,
  );
  return { kind: 'narrowed', inner: { kind: 'string', checks: [{ method: 'regex', argument }] }, type: text };
}

/** The shape of a type that is not an object or an intersection. */
export function scalarShape(project: Project, type: ts.Type, site: Site): Shape | undefined {
  if (type.flags & TypeFlags.Any && type !== project.checker.getAnyType())
    throw new Refusal(
      `Cannot resolve the type ${site.hint?.node.getText() ?? 'here'}. Is an import missing or broken?`,
    );
  const plain = PLAIN.find(([flags]) => type.flags & flags);
  if (plain) return { kind: plain[1] };
  if (type.flags & TypeFlags.TemplateLiteral) return templateShape(project, type as ts.TemplateLiteralType);
  if (type.flags & (TypeFlags.Object | TypeFlags.Intersection)) return undefined;
  throw unsupported(project, type);
}
