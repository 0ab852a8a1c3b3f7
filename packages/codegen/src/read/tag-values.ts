import ts from 'typescript';
import type { Export, Value } from '../model/shape.js';
import { Refusal } from '../problem.js';
import type { Project } from '../project/project.js';
import type { Tag } from './tags.js';

function inScope(project: Project, tag: Tag, name: string): ts.Symbol | undefined {
  const symbol = project.checker.resolveName(name, tag.node, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false);
  return symbol && project.original(symbol);
}

/** Reads a JavaScript literal or an enum member, without running anything. A lone word is text. */
export function valueOf(project: Project, tag: Tag): Value {
  const refuse = (): never => {
    throw new Refusal(`@${tag.name} takes a JSON value or an enum member`, tag.place);
  };
  const read = (node: ts.Expression): Value => {
    if (ts.isStringLiteralLike(node)) return node.text;
    if (ts.isNumericLiteral(node)) return Number(node.text);
    if (ts.isBigIntLiteral(node)) return BigInt(node.text.slice(0, -1));
    if (node.kind === ts.SyntaxKind.NullKeyword) return null;
    if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
    if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
    if (ts.isArrayLiteralExpression(node)) return node.elements.map(read);
    if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
      const operand = read(node.operand);
      return typeof operand === 'number' || typeof operand === 'bigint' ? -operand : refuse();
    }
    if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.expression)) {
      const member = inScope(project, tag, node.expression.text)?.exports?.get(node.name.escapedText)?.valueDeclaration;
      return (member && ts.isEnumMember(member) ? project.checker.getConstantValue(member) : undefined) ?? refuse();
    }
    if (!ts.isObjectLiteralExpression(node)) return refuse();
    return Object.fromEntries(
      node.properties.map((entry) =>
        ts.isPropertyAssignment(entry) && 'text' in entry.name ? [entry.name.text, read(entry.initializer)] : refuse(),
      ),
    );
  };
  if (
    /^(?!(?:true|false|null|undefined)$)[a-z][\w-]*$/i.test(tag.text) &&
    !inScope(project, tag, tag.text)?.declarations?.some(isOwnVariable(project))
  )
    return tag.text;
  const text = `(${tag.text}\n)`;
  const { statements } = ts.createSourceFile('value.ts', text, ts.ScriptTarget.Latest);
  const [statement] = statements;
  const broken = ts.transpileModule(text, { reportDiagnostics: true }).diagnostics?.length;
  if (broken || statements.length !== 1 || !statement || !ts.isExpressionStatement(statement)) return refuse();
  return ts.isParenthesizedExpression(statement.expression) ? read(statement.expression.expression) : refuse();
}

/** A word that names one of the user's constants was not meant as text. */
function isOwnVariable(project: Project): (node: ts.Declaration) => boolean {
  return (node) => ts.isVariableDeclaration(node) && !project.isLibrary(node.getSourceFile());
}

/** The tag's text, without its quotes if it has them. */
export function textOf(project: Project, tag: Tag): string {
  const value = /^["']/.test(tag.text) ? valueOf(project, tag) : tag.text;
  if (typeof value !== 'string' || tag.text === '') throw new Refusal(`@${tag.name} needs a value`, tag.place);
  return value;
}

/** Reads `name`, which the tag's file exports or imports, or `module#name`. */
export function exportNamedBy(project: Project, tag: Tag): Export {
  const { text, place } = tag;
  const hash = text.lastIndexOf('#');
  const name = text.slice(hash + 1);
  if (hash < 0) {
    const symbol = inScope(project, tag, name);
    const found = symbol && project.exportOf(symbol);
    if (found) return found;
    throw new Refusal(`@${tag.name} takes a name that this file exports or imports, or ./module.js#name`, place);
  }
  const specifier = text.slice(0, hash);
  const options = { ...project.config.options, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const module = ts.resolveModuleName(specifier, place.file, options, ts.sys).resolvedModule;
  if (!module) throw new Refusal(`Cannot find the module ${specifier}`, place);
  if (!project.exportNames(module.resolvedFileName).includes(name))
    throw new Refusal(`${specifier} does not export ${name}`, place);
  const origin = module.isExternalLibraryImport ? { package: specifier } : { file: module.resolvedFileName };
  return { ...origin, name, members: [] };
}
