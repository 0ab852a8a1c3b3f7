import { dirname } from 'node:path';
import ts from 'typescript';
import { bare, isFunction, keyOf, loadedBy, type FunctionNode } from '../text/syntax.js';
import { releaseOf, type Release } from './release.js';
import type { Constant, ZodExport } from './values.js';

const ZOD = /^zod(?:\/v3|\/v4(?:\/core)?)?$/;

/** A member of zod's. Its namespaces `z`, `default` and `core` add nothing to a path. */
export function exportOf(parent: ZodExport, name: string): ZodExport {
  if (!parent.path && ['z', 'default', 'core'].includes(name)) return parent;
  return { ...parent, path: parent.path ? `${parent.path}.${name}` : name };
}

/** Follows names to their declarations. It needs neither zod nor any other package to be installed. */
export class Names {
  private readonly releases = new Map<string, Release>();

  constructor(readonly checker: ts.TypeChecker) {}

  symbolOf(node: ts.Node): ts.Symbol | undefined {
    const { parent } = node;
    if (ts.isShorthandPropertyAssignment(parent)) return this.checker.getShorthandAssignmentValueSymbol(parent);
    if (ts.isExportSpecifier(parent)) return this.checker.getExportSpecifierLocalTargetSymbol(parent);
    return this.checker.getSymbolAtLocation(node);
  }

  /** Where a name is declared, through any imports. A type and a value may share a name. */
  declarationOf(node: ts.Node, asType = false): ts.Declaration | undefined {
    const own = this.symbolOf(node);
    const target = own && own.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(own) : own;
    const symbol = target?.declarations?.length ? target : own;
    const type = asType ? symbol?.declarations?.find((each) => ts.isTypeAliasDeclaration(each)) : undefined;
    return type ?? symbol?.valueDeclaration ?? symbol?.declarations?.[0];
  }

  /** An expression, or what the constant that it names was set to. */
  definitionOf(given: ts.Expression, depth = 0): ts.Node {
    const node = bare(given);
    const declaration =
      depth < 20 && (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) && this.declarationOf(node);
    if (!declaration) return node;
    if (isFunction(declaration) || ts.isEnumDeclaration(declaration)) return declaration;
    const isFixed =
      ts.isPropertyAssignment(declaration) ||
      ts.isEnumMember(declaration) ||
      (ts.isVariableDeclaration(declaration) && ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const);
    const { initializer } = declaration as ts.VariableDeclaration;
    return isFixed && initializer ? this.definitionOf(initializer, depth + 1) : node;
  }

  functionOf(node: ts.Expression): FunctionNode | undefined {
    const definition = this.definitionOf(node);
    return isFunction(definition) ? definition : undefined;
  }

  constantOf(given: ts.Expression | undefined): Constant | undefined {
    const node = given && this.definitionOf(given);
    if (!node) return undefined;
    if (ts.isStringLiteralLike(node)) return node.text;
    if (ts.isNumericLiteral(node)) return Number(node.text);
    if (
      ts.isPrefixUnaryExpression(node) &&
      node.operator === ts.SyntaxKind.MinusToken &&
      ts.isNumericLiteral(node.operand)
    )
      return -Number(node.operand.text);
    if (ts.isArrayLiteralExpression(node)) return node.elements.length ? undefined : [];
    if (ts.isObjectLiteralExpression(node)) return node.properties.length ? undefined : {};
    if (node.kind === ts.SyntaxKind.NullKeyword) return null;
    if (ts.isIdentifier(node)) return node.text === 'Infinity' ? Infinity : undefined;
    return node.kind === ts.SyntaxKind.TrueKeyword || (node.kind === ts.SyntaxKind.FalseKeyword ? false : undefined);
  }

  /** The values of a list, an object or an enum, if all are written out. */
  constantsOf(given: ts.Expression): Constant[] | undefined {
    const node = this.definitionOf(given);
    const members = ts.isEnumDeclaration(node)
      ? node.members
      : ts.isObjectLiteralExpression(node)
        ? node.properties
        : undefined;
    const items = ts.isArrayLiteralExpression(node)
      ? node.elements
      : members?.map((member) => (member as ts.EnumMember).initializer);
    const values = (items ?? [given]).map((item) => this.constantOf(item));
    return values.every((value) => value !== undefined) ? values : undefined;
  }

  /** The keys that a mask such as `{ a: true }` turns on. */
  maskOf(given: ts.Expression): string[] | undefined {
    const node = this.definitionOf(given);
    if (!ts.isObjectLiteralExpression(node)) return undefined;
    const keys = node.properties.flatMap((property) => {
      if (ts.isSpreadAssignment(property)) return this.maskOf(property.expression);
      if (!ts.isPropertyAssignment(property)) return undefined;
      const key = ts.isComputedPropertyName(property.name)
        ? this.constantOf(property.name.expression)
        : keyOf(property);
      const on = this.constantOf(property.initializer);
      return on === false ? [] : on === true && typeof key === 'string' ? key : undefined;
    });
    return keys.every((key) => key !== undefined) ? keys : undefined;
  }

  release(specifier: string, at: ts.Node): Release {
    const { fileName } = at.getSourceFile();
    const key = `${dirname(fileName)}\0${specifier}`;
    if (!this.releases.has(key)) this.releases.set(key, releaseOf(specifier, fileName));
    return this.releases.get(key)!;
  }

  /** The part of zod that a name is bound to by an import, perhaps through modules that export it again. */
  zodOf(name: ts.Node, seen = new Set<ts.Node>()): ZodExport | undefined {
    return this.symbolOf(name)
      ?.declarations?.map((each) => this.declared(each, seen))
      .find(Boolean);
  }

  /** One export of a module, or with no name the whole of it, if that is zod's. */
  fromModule(specifier: ts.Node | undefined, name?: string, seen = new Set<ts.Node>()): ZodExport | undefined {
    if (!specifier || !ts.isStringLiteralLike(specifier)) return undefined;
    if (ZOD.test(specifier.text)) {
      const zod = { is: 'zod', path: '', release: this.release(specifier.text, specifier) } as const;
      return name === undefined ? zod : exportOf(zod, name);
    }
    const module = this.checker.getSymbolAtLocation(specifier);
    const own = name === undefined ? undefined : module?.exports?.get(ts.escapeLeadingUnderscores(name));
    if (own) return own.declarations?.map((each) => this.declared(each, seen)).find(Boolean);
    const stars = (module?.exports?.get(ts.InternalSymbolName.ExportStar)?.declarations ?? []).filter(
      (star) => !seen.has(star),
    );
    for (const star of stars) seen.add(star);
    const found = stars
      .map((star) => this.fromModule((star as ts.ExportDeclaration).moduleSpecifier, name, seen))
      .find(Boolean);
    // With `export * from 'zod'` beside another `export *`, the name may be the other's.
    const home =
      found && name !== undefined && this.checker.tryGetMemberInModuleExports(name, module!)?.declarations?.[0];
    return home && found.path && !isInZod(home) ? undefined : found;
  }

  private declared(node: ts.Node, seen: Set<ts.Node>): ZodExport | undefined {
    if (seen.has(node)) return undefined;
    seen.add(node);
    const from = (specifier: ts.Node | undefined, name?: string): ZodExport | undefined =>
      this.fromModule(specifier, name, seen);
    if (ts.isImportClause(node)) return from(node.parent.moduleSpecifier, 'default');
    if (ts.isNamespaceImport(node)) return from(node.parent.parent.moduleSpecifier);
    if (ts.isNamespaceExport(node)) return from(node.parent.moduleSpecifier);
    if (ts.isImportSpecifier(node))
      return from(node.parent.parent.parent.moduleSpecifier, (node.propertyName ?? node.name).text);
    if (ts.isExportSpecifier(node)) {
      const [{ moduleSpecifier }, name] = [node.parent.parent, node.propertyName ?? node.name];
      return moduleSpecifier ? from(moduleSpecifier, name.text) : this.zodOf(name, seen);
    }
    if (ts.isImportEqualsDeclaration(node))
      return ts.isExternalModuleReference(node.moduleReference) ? from(node.moduleReference.expression) : undefined;
    if (ts.isExportAssignment(node)) return this.written(node.expression, seen);
    if (ts.isShorthandPropertyAssignment(node)) return this.zodOf(node.name, seen);
    if (ts.isPropertyAccessExpression(node) && ts.isBinaryExpression(node.parent))
      return this.written(node.parent.right, seen);
    if (ts.isVariableDeclaration(node)) return node.initializer && this.written(node.initializer, seen);
    if (!ts.isBindingElement(node) || !ts.isVariableDeclaration(node.parent.parent)) return undefined;
    const [{ initializer }, key] = [node.parent.parent, keyOf(node)];
    return initializer && key !== undefined ? this.member(initializer, key, seen) : undefined;
  }

  private written(given: ts.Expression, seen: Set<ts.Node>): ZodExport | undefined {
    const node = bare(given);
    if (ts.isIdentifier(node)) return this.zodOf(node, seen);
    if (ts.isPropertyAccessExpression(node)) return this.member(node.expression, node.name.text, seen);
    return this.fromModule(loadedBy(node), undefined, seen);
  }

  private member(owner: ts.Expression, key: string, seen: Set<ts.Node>): ZodExport | undefined {
    if (loadedBy(bare(owner))) return this.fromModule(loadedBy(bare(owner)), key, seen);
    const parent = this.written(owner, seen);
    return parent && exportOf(parent, key);
  }

  /** The module outside the project from which an expression such as `server.tool(a).b` starts. */
  packageOf(given: ts.Expression, depth = 0): string | undefined {
    const node = bare(given);
    if (depth > 30) return undefined;
    if (loadedBy(node)) return this.outside(loadedBy(node));
    if (
      ts.isPropertyAccessExpression(node) ||
      ts.isCallExpression(node) ||
      ts.isNewExpression(node) ||
      ts.isAwaitExpression(node)
    )
      return this.packageOf(node.expression, depth + 1);
    if (!ts.isIdentifier(node)) return undefined;
    for (const declaration of [this.symbolOf(node)?.declarations?.[0], this.declarationOf(node)]) {
      const source = ts.findAncestor(
        declaration,
        (each) => ts.isImportDeclaration(each) || ts.isVariableDeclaration(each) || (ts.isFunctionLike(each) && 'quit'),
      );
      const { moduleSpecifier, initializer } = (source ?? {}) as {
        moduleSpecifier?: ts.Expression;
        initializer?: ts.Expression;
      };
      const found = initializer ? this.packageOf(initializer, depth + 1) : this.outside(moduleSpecifier);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  private outside(specifier: ts.Node | undefined): string | undefined {
    if (!specifier || !ts.isStringLiteralLike(specifier) || specifier.text.startsWith('.')) return undefined;
    const file = this.checker.getSymbolAtLocation(specifier)?.declarations?.[0]?.getSourceFile();
    return !file || file.isDeclarationFile || file.fileName.includes('/node_modules/') ? specifier.text : undefined;
  }
}

export function isInZod(node: ts.Node): boolean {
  return node.getSourceFile().fileName.includes('/node_modules/zod/');
}
