import ts from 'typescript';

export type FunctionNode =
  ts.ArrowFunction | ts.FunctionExpression | ts.FunctionDeclaration | ts.MethodDeclaration | ts.GetAccessorDeclaration;

/** A call of a method: `receiver.name(...)`. */
export type MethodCall = ts.CallExpression & { readonly expression: ts.PropertyAccessExpression };

/** Whether a file is JavaScript, and so takes no types. */
export function isScript({ fileName }: ts.SourceFile): boolean {
  return /\.[cm]?jsx?$/.test(fileName);
}

export function syntaxErrorIn(file: ts.SourceFile): ts.Diagnostic | undefined {
  return (file as { parseDiagnostics?: ts.Diagnostic[] }).parseDiagnostics?.[0];
}

export function isMethodCall(node: ts.Node): node is MethodCall {
  return ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression);
}

export function isFunction(node: ts.Node): node is FunctionNode {
  return (
    isInlineFunction(node) || ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || ts.isGetAccessor(node)
  );
}

export function isInlineFunction(node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

export function isAsync(node: FunctionNode): boolean {
  return Boolean(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async);
}

function isTransparent(
  node: ts.Node,
): node is ts.ParenthesizedExpression | ts.AssertionExpression | ts.SatisfiesExpression | ts.NonNullExpression {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

/** An expression without the parentheses and type assertions around it. */
export function bare(node: ts.Expression): ts.Expression {
  return isTransparent(node) ? bare(node.expression) : node;
}

/** An expression with the parentheses, type assertions and `await` around it. */
export function outermost(node: ts.Node): ts.Node {
  return isTransparent(node.parent) || ts.isAwaitExpression(node.parent) ? outermost(node.parent) : node;
}

/** The `node.name` that a node is the start of. */
export function accessOn(node: ts.Node): ts.PropertyAccessExpression | undefined {
  const { parent } = outermost(node);
  return ts.isPropertyAccessExpression(parent) && parent.name !== node ? parent : undefined;
}

/** The call of which a node is the function. */
export function callOf(node: ts.Node): ts.CallExpression | undefined {
  return ts.isCallExpression(node.parent) && node.parent.expression === node ? node.parent : undefined;
}

export function descendants<T extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is T,
  skip?: (node: ts.Node) => boolean,
): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    if (!skip?.(node)) ts.forEachChild(node, visit);
  };
  ts.forEachChild(root, visit);
  return found;
}

export function returnsOf({ body }: FunctionNode): ts.ReturnStatement[] {
  return body && ts.isBlock(body) ? descendants(body, ts.isReturnStatement, ts.isFunctionLike) : [];
}

/** The expressions that a function returns. */
export function resultsOf(node: FunctionNode): ts.Expression[] {
  if (node.body && !ts.isBlock(node.body)) return [node.body];
  return returnsOf(node).flatMap(({ expression }) => expression ?? []);
}

/** Whether the statement after this one may run. */
export function fallsThrough(node: ts.Statement | undefined): boolean {
  if (!node) return true;
  if (ts.isBlock(node)) return node.statements.every(fallsThrough);
  if (ts.isIfStatement(node)) return fallsThrough(node.thenStatement) || fallsThrough(node.elseStatement);
  if (ts.isTryStatement(node))
    return fallsThrough(node.tryBlock) || (!!node.catchClause && fallsThrough(node.catchClause.block));
  if (ts.isSwitchStatement(node)) {
    const { clauses } = node.caseBlock;
    const breaks = descendants(node, ts.isBreakStatement).length > 0;
    return breaks || !clauses.some(ts.isDefaultClause) || clauses.at(-1)!.statements.every(fallsThrough);
  }
  return !ts.isReturnStatement(node) && !ts.isThrowStatement(node);
}

/** The name of a property, or the key that a binding reads, if it is written out. */
export function keyOf(node: {
  readonly name?: ts.Node | undefined;
  readonly propertyName?: ts.Node;
}): string | undefined {
  const name = node.propertyName ?? node.name;
  const key =
    name && ts.isComputedPropertyName(name) && ts.isStringLiteralLike(name.expression) ? name.expression : name;
  return key && (ts.isIdentifier(key) || ts.isStringLiteralLike(key) || ts.isNumericLiteral(key))
    ? key.text
    : undefined;
}

/** The value of `a: value`, or of `a` alone. */
export function initializerOf(property: ts.Node): ts.Expression | undefined {
  if (ts.isShorthandPropertyAssignment(property)) return property.name;
  return ts.isPropertyAssignment(property) ? property.initializer : undefined;
}

/** Whether reading it twice is as good as once: `a` or `a.b`. */
export function isReference(node: ts.Node): boolean {
  return (
    ts.isIdentifier(node) ||
    node.kind === ts.SyntaxKind.ThisKeyword ||
    (ts.isPropertyAccessExpression(node) && isReference(node.expression))
  );
}

/** Whether `.name` can follow it without parentheses. */
export function isTight(node: ts.Node): boolean {
  return (
    isReference(node) ||
    ts.isCallExpression(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isParenthesizedExpression(node)
  );
}

/** Whether an identifier names a member or a declaration, and so refers to nothing. */
export function isName(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return false;
  if (ts.isExportSpecifier(parent))
    return !!parent.parent.parent.moduleSpecifier || (parent.propertyName ?? parent.name) !== node;
  const { name, propertyName } = parent as { name?: ts.Node; propertyName?: ts.Node };
  return name === node || propertyName === node || (ts.isQualifiedName(parent) && parent.right === node);
}

/** Whether only the truth of an expression matters. */
export function isCondition(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  const joins = ts.isBinaryExpression(parent) && ['&&', '||'].includes(parent.operatorToken.getText());
  return ts.isIfStatement(parent) || ((joins || ts.isParenthesizedExpression(parent)) && isCondition(parent));
}

/** The module of `require('name')` or `await import('name')`. */
export function loadedBy(node: ts.Node | undefined): ts.StringLiteralLike | undefined {
  if (node && ts.isAwaitExpression(node)) return loadedBy(node.expression);
  if (!node || !ts.isCallExpression(node)) return undefined;
  const [{ expression }, [specifier]] = [node, node.arguments];
  const loads =
    expression.kind === ts.SyntaxKind.ImportKeyword || (ts.isIdentifier(expression) && expression.text === 'require');
  return loads && specifier && ts.isStringLiteralLike(specifier) ? specifier : undefined;
}

/** The line break and the indentation before a position, if it starts its line. */
export function breakBefore(file: ts.SourceFile, position: number): string {
  const start = file.text.lastIndexOf('\n', position - 1);
  const lead = file.text.slice(file.text[start - 1] === '\r' ? start - 1 : start, position);
  return start >= 0 && lead.trim() === '' ? lead : '';
}
