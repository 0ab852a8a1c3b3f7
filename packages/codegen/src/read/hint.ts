import ts from 'typescript';
import type { Project } from '../project/project.js';

/**
 * Where a type was written. The checker forgets that a `string` was spelt `Email`, and with that the alias's tags,
 * so the syntax is followed beside the types. A hint counts only where its type proves to be the one being read.
 */
export interface Hint {
  readonly node: ts.TypeNode;
  readonly bindings: Bindings;
}

/** What was written for each type parameter. */
export type Bindings = ReadonlyMap<ts.Symbol, Hint>;

export function hintAt(node: ts.TypeNode | undefined, bindings: Bindings): Hint | undefined {
  return node && { node, bindings };
}

export function symbolNamedBy(project: Project, node: ts.Node): ts.Symbol | undefined {
  if (ts.isTypeReferenceNode(node)) return project.symbolAt(node.typeName);
  if (ts.isImportTypeNode(node)) return node.qualifier && project.symbolAt(node.qualifier);
  return ts.isExpressionWithTypeArguments(node) ? project.symbolAt(node.expression) : undefined;
}

/** The property that `User['email']` picks. */
export function propertyPickedBy(project: Project, node: ts.TypeNode): ts.Symbol | undefined {
  if (!ts.isIndexedAccessTypeNode(node)) return undefined;
  const key = project.checker.getTypeFromTypeNode(node.indexType);
  return key.isStringLiteral()
    ? project.checker.getTypeFromTypeNode(node.objectType).getProperty(key.value)
    : undefined;
}

function argumentsOf(node: ts.Node): readonly ts.TypeNode[] {
  return (node as Partial<ts.NodeWithTypeArguments>).typeArguments ?? [];
}

/** The bindings inside the declaration that a hint names, its bases and the parts of an intersection included. */
export function bindingsIn(project: Project, start: Hint | undefined, owner?: ts.Symbol): Bindings {
  const bindings = new Map(start?.bindings);
  const seen = new Set<ts.Symbol>();
  const enter = (symbol: ts.Symbol | undefined, given: readonly ts.TypeNode[]): void => {
    if (!symbol || seen.has(symbol)) return;
    seen.add(symbol);
    const outer = new Map(bindings);
    for (const node of symbol.declarations ?? []) {
      const { typeParameters, heritageClauses } = node as Partial<ts.InterfaceDeclaration>;
      typeParameters?.forEach((parameter, index) => {
        const written = given[index] ?? parameter.default;
        if (written) bindings.set(project.symbolAt(parameter.name)!, { node: written, bindings: outer });
      });
      for (const clause of heritageClauses ?? []) clause.types.forEach(visit);
      if (ts.isTypeAliasDeclaration(node)) visit(node.type);
    }
  };
  const visit = (node: ts.TypeNode): void => {
    if (ts.isIntersectionTypeNode(node)) node.types.forEach(visit);
    const symbol = symbolNamedBy(project, node);
    enter(symbol, argumentsOf(node));
    // `Partial<Page<Email>>` has the properties of its argument.
    if (symbol && project.isBuiltIn(symbol)) argumentsOf(node).slice(0, 1).forEach(visit);
  };
  if (start) visit(start.node);
  enter(owner, []);
  return bindings;
}

/** The members of a written union, with parentheses, `readonly` and type parameters seen through. */
export function alternatives(project: Project, hint: Hint | undefined): Hint[] {
  if (!hint) return [];
  const { node, bindings } = hint;
  const within = (inner: ts.TypeNode): Hint[] => alternatives(project, { node: inner, bindings });
  if (ts.isUnionTypeNode(node)) return node.types.flatMap(within);
  if (ts.isTypeOperatorNode(node)) return node.operator === ts.SyntaxKind.ReadonlyKeyword ? within(node.type) : [hint];
  if (
    ts.isParenthesizedTypeNode(node) ||
    ts.isNamedTupleMember(node) ||
    ts.isOptionalTypeNode(node) ||
    ts.isRestTypeNode(node)
  )
    return within(node.type);
  const symbol = symbolNamedBy(project, node);
  if (!symbol) return [hint];
  if (bindings.has(symbol)) return alternatives(project, bindings.get(symbol));
  const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration);
  if (!alias?.typeParameters) return [hint];
  if (project.isBuiltIn(symbol))
    return /^(?:NonNullable|Exclude|Extract|Readonly)$/.test(symbol.name)
      ? argumentsOf(node).slice(0, 1).flatMap(within)
      : [hint];
  // An alias that only wraps its argument, such as `Maybe<T>`. One with tags is read as a whole.
  // One that is its own member is `any` to the checker, and following it would never end.
  const circular = project.checker.getDeclaredTypeOfSymbol(symbol).flags & ts.TypeFlags.Any;
  const wraps = !circular && !ts.isTypeLiteralNode(alias.type) && ts.getJSDocTags(alias).length === 0;
  return wraps ? alternatives(project, { node: alias.type, bindings: bindingsIn(project, hint) }) : [hint];
}

/** The hint for an array's item, a tuple's item, or an argument of `Set`, `Map` or `Record`. */
export function partOf(project: Project, whole: Hint | undefined, index: number): Hint | undefined {
  const [hint] = alternatives(project, whole);
  if (!hint) return undefined;
  const { node, bindings } = hint;
  if (ts.isArrayTypeNode(node)) return hintAt(node.elementType, bindings);
  if (ts.isTupleTypeNode(node)) return hintAt(node.elements[index], bindings);
  const symbol = symbolNamedBy(project, node);
  if (!symbol || !project.isBuiltIn(symbol)) return undefined;
  const first = hintAt(argumentsOf(node)[0], bindings);
  if (/^(?:Partial|Required)$/.test(symbol.name)) return partOf(project, first, index);
  return /(?:Array|Set|Map|Record)$/.test(symbol.name) ? hintAt(argumentsOf(node)[index], bindings) : undefined;
}
