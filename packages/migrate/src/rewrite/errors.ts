import ts from 'typescript';
import { stays, type ZodExport } from '../read/values.js';
import { accessOn, bare, callOf, keyOf, outermost } from '../text/syntax.js';
import { issuesOf } from './results.js';
import type { Scope } from './scope.js';

const CODES = "Kit's issues have their own codes and params: see docs/issues.md";

/** The ways to show an error, as its methods and as zod's functions. */
export const SHOWS: Record<string, 'flattenIssues' | 'issueTree' | 'formatIssues'> = {
  flatten: 'flattenIssues',
  flattenError: 'flattenIssues',
  format: 'issueTree',
  formatError: 'issueTree',
  treeifyError: 'issueTree',
  prettifyError: 'formatIssues',
};

const FLAT = new Map([
  ['fieldErrors', 'fields'],
  ['formErrors', 'form'],
]);

/** Renames what is read of a flattened error, and gives Kit's names. It gives nothing if the whole is handed on. */
function rewriteFlatReads({ edits }: Scope, call: ts.CallExpression): string[] | undefined {
  const { parent } = outermost(call);
  const pattern = ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name) ? parent.name : undefined;
  const keys = pattern?.elements.map((each) => each.propertyName ?? each.name) ?? [accessOn(call)?.name];
  const parts = keys.flatMap((name) => FLAT.get(keyOf({ name }) ?? '') ?? []);
  if (parts.length < keys.length || pattern?.elements.some((each) => each.dotDotDotToken)) return undefined;
  parts.forEach((part, index) => {
    const key = keys[index]!;
    edits.replace(key, pattern && !pattern.elements[index]!.propertyName ? `${part}: ${key.getText()}` : part);
  });
  return parts;
}

/** Rewrites a call that shows an error. */
export function rewriteShow(
  scope: Scope,
  call: ts.CallExpression,
  name: string,
  error: ts.Expression,
  plain: ReadonlySet<ts.Node>,
): void {
  const { edits } = scope;
  const kit = SHOWS[name]!;
  const show = scope.imports.named(kit);
  if (ts.isOptionalChain(call)) scope.replaceIfPresent(call, error, (text) => `${show}(${text}.issues)`);
  else edits.replace(call, `${show}(${issuesOf(scope, error, plain)})`);
  const parts = kit === 'flattenIssues' ? rewriteFlatReads(scope, call) : undefined;
  if (call.arguments.some((argument) => argument !== error))
    scope.list(call, `${kit}() takes no function for its messages`);
  if (kit === 'issueTree')
    scope.list(call, "issueTree() gives { messages, children }, which is not the form of zod's tree");
  else if (parts?.includes('fields'))
    scope.list(
      call,
      "flattenIssues() names a nested field by its whole path, such as 'a.b'; zod by its first key",
      'rare',
    );
  else if (kit === 'flattenIssues' && !parts)
    scope.list(call, 'flattenIssues() gives { form, fields }, where zod gave { formErrors, fieldErrors }');
}

export function rewriteErrorMember(
  scope: Scope,
  access: ts.PropertyAccessExpression,
  plain: ReadonlySet<ts.Node>,
): void {
  const { edits } = scope;
  const name = access.name.text;
  const isPlain = plain.has(bare(access.expression));
  if (name === 'issues' || name === 'errors') {
    if (isPlain) edits.replace(access, issuesOf(scope, access.expression, plain));
    else if (name === 'errors') edits.replace(access.name, 'issues');
  } else if (name === 'message' && isPlain) {
    edits.replace(access, `${scope.imports.named('formatIssues')}(${issuesOf(scope, access.expression, plain)})`);
  } else if (!/^(?:message|stack|cause|toString)$/.test(name) && !(Object.hasOwn(SHOWS, name) && callOf(access))) {
    scope.list(
      access.name,
      name === 'name' ? "the name of Kit's error is ValidationError" : `Kit's ValidationError has no ${name}`,
    );
  }
}

/** An error that nothing marks as zod's, and that is read as if it were. */
export function reviewUnmarked(scope: Scope, access: ts.PropertyAccessExpression): void {
  const { expression, name } = access;
  if (!/^(?:errors|flatten|format|formErrors)$/.test(name.text)) return;
  const clause = scope.names.declarationOf(bare(expression))?.parent;
  const isCaught =
    clause && ts.isCatchClause(clause) && /(?<!JSON)\.parse(?:Async)?\(/.test(clause.parent.tryBlock.getText());
  // Many errors have `errors`, but few have these methods. With types, the read is a new type error.
  const isShown =
    callOf(access) &&
    /\berr(?:or)?$/.test(expression.getText()) &&
    (scope.isScript || scope.names.checker.getTypeAtLocation(expression).flags & ts.TypeFlags.Any);
  if (isCaught || isShown)
    scope.list(name, `if this was a ZodError: Kit's ValidationError has issues, and no ${name.text}`);
}

export function reviewIssueMember(scope: Scope, place: ts.Node, name: string): void {
  if (name !== 'path' && name !== 'message') scope.list(place, CODES);
}

/** Rewrites a use of one of zod's values, and tells whether Kit has it. */
export function rewriteConstant(scope: Scope, node: ts.Node, { path }: ZodExport): boolean {
  const { edits } = scope;
  const made = ts.findAncestor(
    node,
    (each) => ts.isCallExpression(each) && scope.reader.valueOf(each)?.is === 'schema',
  );
  const isZods = stays(made && scope.reader.valueOf(made));
  if (path === 'NEVER') {
    if (!isZods) edits.replace(node, scope.isScript ? 'undefined' : 'undefined as never');
  } else if (path.startsWith('ZodIssueCode.')) {
    if (isZods) return true;
    edits.replace(node, scope.quote(path.slice('ZodIssueCode.'.length)));
    if (!ts.isPropertyAssignment(node.parent)) scope.list(node, CODES);
  } else if (/^\$?Zod(?:Real)?Error$/.test(path)) {
    const name = scope.imports.named('ValidationError');
    edits.replace(node, ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ${name}` : name);
    if (!ts.isNewExpression(node.parent))
      scope.list(node, 'this now tests for ValidationError, but what is still zod throws a ZodError', 'mixed');
  } else {
    return false;
  }
  return true;
}
