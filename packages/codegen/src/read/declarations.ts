import ts from 'typescript';

/** A file's statements, with those of its namespaces. */
export function statementsIn(node: ts.SourceFile | ts.ModuleBody | undefined): ts.Statement[] {
  if (!node || ts.isIdentifier(node)) return [];
  if (ts.isModuleDeclaration(node)) return statementsIn(node.body);
  return node.statements.flatMap((child) =>
    ts.isModuleDeclaration(child) ? [child, ...statementsIn(child.body)] : child,
  );
}

export type TypeDeclaration =
  ts.ClassDeclaration | ts.InterfaceDeclaration | ts.TypeAliasDeclaration | ts.EnumDeclaration;

export function isTypeDeclaration(node: ts.Node): node is TypeDeclaration {
  return (
    ts.isClassDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isEnumDeclaration(node)
  );
}

/** The declarations of a name as a type. A constant may share the name. */
export function typeDeclarations(symbol: ts.Symbol | undefined): TypeDeclaration[] {
  return (symbol?.declarations ?? []).filter(isTypeDeclaration);
}

export function isGeneric(node: TypeDeclaration): boolean {
  return !ts.isEnumDeclaration(node) && node.typeParameters !== undefined;
}
