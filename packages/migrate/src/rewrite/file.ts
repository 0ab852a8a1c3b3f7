import ts from 'typescript';
import { AS_METHODS, schemaOf } from '../read/facts.js';
import { exportOf } from '../read/names.js';
import { moves, stays, type ZodExport } from '../read/values.js';
import { accessOn, bare, callOf, isMethodCall, isName, keyOf, type MethodCall } from '../text/syntax.js';
import { rewriteAddIssue } from './callbacks.js';
import {
  reviewUnmarked,
  reviewIssueMember,
  rewriteConstant,
  rewriteErrorMember,
  rewriteShow,
  SHOWS,
} from './errors.js';
import { rewriteFactory } from './factories.js';
import { needZod } from './keep.js';
import { rewritePassed } from './libraries.js';
import { rewriteMember, rewriteSchemaTest } from './members.js';
import { rewriteAsMethod, rewriteMethod } from './methods.js';
import { findPlainReads, rewriteRead, rewriteRun, runnerFor, writeAdapter } from './results.js';
import { Unmovable, type Scope } from './scope.js';
import { rewriteType, rewriteTypeMember } from './types.js';

/** What takes a schema apart, and so cannot work on one from `toZod`. */
const STRUCTURAL =
  /^(?:merge|discriminatedUnion|keyof|templateLiteral|record|pick|omit|partial|required|setKey|deepPartial)$/;

/** Visits each node of a file after its parts, and hands it to the rule for what it is. */
class Visitor {
  private readonly plain: Set<ts.Node>;

  constructor(private readonly scope: Scope) {
    this.plain = findPlainReads(scope);
  }

  visit(node: ts.Node): void {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
      if (/^zod\/(?:v4[/-])?mini$/.test(node.moduleSpecifier?.getText().slice(1, -1) ?? ''))
        this.scope.list(node, 'zod/mini is not rewritten');
      return;
    }
    if (this.scope.isScript) for (const comment of (node as { jsDoc?: ts.Node[] }).jsDoc ?? []) this.visit(comment);
    ts.forEachChild(node, (child) => {
      this.visit(child);
    });
    if (ts.isCallExpression(node)) this.call(node);
    else if (ts.isPropertyAccessExpression(node)) this.access(node);
    else if (ts.isBindingElement(node)) this.binding(node);
    else if (ts.isTypeNode(node)) this.type(node);
    else if (ts.isStringLiteralLike(node) && node.text === 'ZodError')
      this.scope.list(node, "the name of Kit's error is ValidationError");
    else if (ts.isStringLiteralLike(node) && /^safeParse(?:Async)?$/.test(node.text))
      this.scope.list(node, `Kit's schemas have no ${node.text}`);
    if (ts.isPropertyAccessExpression(node) || (ts.isIdentifier(node) && !isName(node))) this.reference(node);
    if (
      ts.isCallExpression(node) ||
      ts.isPropertyAccessExpression(node) ||
      ts.isElementAccessExpression(node) ||
      ts.isAssertionExpression(node) ||
      (ts.isIdentifier(node) && !isName(node))
    )
      this.passed(node);
  }

  private call(call: ts.CallExpression): void {
    const { scope } = this;
    const callee = scope.reader.valueOf(bare(call.expression));
    try {
      if (callee?.is === 'zod') this.zodCall(call, callee);
      else if (isMethodCall(call)) this.methodCall(call);
    } catch (error) {
      if (!(error instanceof Unmovable)) throw error;
      scope.pass.kept.set(call, error.message);
    }
  }

  private stay(call: ts.CallExpression, name: string): void {
    const { scope } = this;
    const reason = scope.pass.kept.get(call);
    if (reason !== undefined) scope.list(call, `stays zod: ${reason}`);
    scope.pass.seen.add('mixed');
    if (runnerFor(name) && !AS_METHODS.has(name)) return;
    for (const argument of call.arguments) needZod(scope, argument, STRUCTURAL.test(name));
  }

  private zodCall(call: ts.CallExpression, zod: ZodExport): void {
    const { scope } = this;
    const { path } = zod;
    const [first] = call.arguments;
    const [value, subject] = [scope.reader.valueOf(call), first && scope.reader.receiverOf(first)];
    const isZods = stays(subject);
    if (Object.hasOwn(SHOWS, path) && first) {
      if (!isZods) rewriteShow(scope, call, path, first, this.plain);
    } else if (scope.pass.kept.has(call) || (isZods && (AS_METHODS.has(path) || value?.is !== 'schema'))) {
      this.stay(call, path);
    } else if (path === 'toJSONSchema' && first && call.arguments.length === 1) {
      scope.edits.replace(call.expression, scope.imports.named('toJsonSchema'));
      scope.edits.wrap(first, '', `, { io: ${scope.quote('output')} }`);
      scope.list(call, "toJsonSchema() may word a document otherwise than zod's toJSONSchema()");
    } else if (AS_METHODS.has(path)) {
      const runner = runnerFor(path);
      if (first && path.startsWith('encode')) scope.edits.wrap(first, `${scope.imports.named('encoder')}(`, ')');
      rewriteAsMethod(scope, call, runner ?? path);
      if (runner) rewriteRun(scope, call, schemaOf(subject), runner, this.plain.has(call));
    } else if (value?.is === 'schema') {
      rewriteFactory(scope, call, zod);
    } else {
      throw new Unmovable(
        /^(?:config|setErrorMap)$/.test(path)
          ? "it sets zod's messages, not Kit's: use configure({ messages })"
          : `Kit has no ${path}()`,
      );
    }
  }

  private methodCall(call: MethodCall): void {
    const { scope } = this;
    const {
      expression: receiver,
      name: { text: name },
    } = call.expression;
    const value = scope.reader.receiverOf(receiver);
    const runner = runnerFor(name);
    if (value?.is === 'schema' && (value.stays === true || scope.pass.kept.has(call))) {
      if (!value.stays)
        needZod(
          scope,
          receiver,
          STRUCTURAL.test(name) || /^(?:extend|unwrap|innerType|sourceType|removeCatch)$/.test(name),
        );
      this.stay(call, name);
    } else if (runner && (value?.is === 'schema' || scope.reader.isUntypedParse(call))) {
      if (call.arguments.length > 1)
        scope.list(call.arguments[1]!, "these options are zod's: see Kit's in docs/reference/core.md");
      if (call.arguments.length === 0) scope.setArguments(call, 'undefined');
      if (/encode/i.test(name)) scope.edits.wrap(receiver, `${scope.imports.named('encoder')}(`, ')');
      scope.rename(call, runner);
      rewriteRun(scope, call, schemaOf(value), runner, this.plain.has(call));
    } else if (value?.is === 'schema') {
      rewriteMethod(scope, call, value);
    } else if (value?.is === 'error' && !value.stays && Object.hasOwn(SHOWS, name)) {
      rewriteShow(scope, call, name, receiver, this.plain);
    } else if (name === 'addIssue' && value?.is === 'context' && !value.stays) {
      rewriteAddIssue(scope, call);
    } else if (name === 'push' && ts.isPropertyAccessExpression(receiver) && receiver.name.text === 'issues') {
      const context = scope.reader.valueOf(receiver.expression);
      if (context?.is !== 'context' || context.stays) return;
      scope.edits.splice(receiver.name.getStart(), call.expression.end, 'addIssue');
      rewriteAddIssue(scope, call);
    }
  }

  private access(access: ts.PropertyAccessExpression): void {
    const { scope } = this;
    if (this.plain.has(access)) {
      rewriteRead(scope, access);
      return;
    }
    const owner = scope.reader.receiverOf(access.expression);
    const name = access.name.text;
    if (!owner) reviewUnmarked(scope, access);
    if (!owner || stays(owner)) return;
    if (owner.is === 'error') rewriteErrorMember(scope, access, this.plain);
    else if (owner.is === 'issue') reviewIssueMember(scope, access.name, name);
    else if (owner.is === 'schema' && !callOf(access)) rewriteMember(scope, access, owner);
    else if (owner.is === 'context' && name !== 'addIssue' && accessOn(access)?.name.text !== 'push')
      scope.list(access.name, `Kit's context has no ${name}`);
  }

  private binding(element: ts.BindingElement): void {
    const { scope } = this;
    const name = ts.isObjectBindingPattern(element.parent) ? keyOf(element) : undefined;
    if (name === undefined) return;
    const owner = scope.reader.declared(element.parent.parent);
    if (this.plain.has(element)) rewriteRead(scope, element);
    else if (!owner || stays(owner)) return;
    else if (owner.is === 'issue') reviewIssueMember(scope, element, name);
    else if (owner.is === 'error' && name === 'errors')
      scope.edits.replace(element.propertyName ?? element.name, element.propertyName ? 'issues' : 'issues: errors');
    else if (owner.is === 'schema' && !/^(?:shape|element|parse|parseAsync)$/.test(name))
      scope.list(element, `Kit's schemas have no ${name}`);
  }

  private type(node: ts.TypeNode): void {
    const { scope } = this;
    const { reader, edits } = scope;
    if (ts.isTypeReferenceNode(node)) {
      const zod = reader.valueOf(node.typeName);
      if (zod?.is === 'zod') rewriteType(scope, node, node.typeName.end, zod);
    } else if (ts.isImportTypeNode(node) && node.qualifier && ts.isLiteralTypeNode(node.argument)) {
      const zod = scope.names.fromModule(node.argument.literal);
      if (zod) rewriteType(scope, node, node.qualifier.end, node.qualifier.getText().split('.').reduce(exportOf, zod));
    } else if (ts.isTypeQueryNode(node) && ts.isQualifiedName(node.exprName)) {
      const { left, right } = node.exprName;
      const owner = reader.valueOf(left);
      if (!moves(owner) || rewriteTypeMember(scope, node, `typeof ${left.getText()}`, right.text)) return;
      if (right.text === 'options' && owner.kind === 'enum') edits.replace(right, 'values');
    } else if (ts.isIndexedAccessTypeNode(node) && moves(reader.valueOf(node.objectType))) {
      rewriteTypeMember(scope, node, edits.textOf(node.objectType), node.indexType.getText().slice(1, -1));
    }
  }

  /** A use of zod that is neither a call nor a type. */
  private reference(node: ts.Expression): void {
    const { parent } = node;
    if (
      accessOn(node) ||
      callOf(node) ||
      ts.isQualifiedName(parent) ||
      ts.isTypeReferenceNode(parent) ||
      ts.isExportAssignment(parent)
    )
      return;
    const zod = this.scope.reader.valueOf(node);
    // Another name for a part of zod is followed to where it is used.
    if (zod?.is !== 'zod' || ts.isVariableDeclaration(parent) || rewriteConstant(this.scope, node, zod)) return;
    if (zod.path.startsWith('regexes.')) return;
    if (
      /^(?:\$?ZodType|(?:Zod)?Schema)$/.test(zod.path) &&
      ts.isBinaryExpression(parent) &&
      parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword
    ) {
      rewriteSchemaTest(this.scope, parent);
      return;
    }
    this.scope.pass.seen.add('mixed');
    this.scope.list(
      node,
      zod.path
        ? `${zod.path} is zod's own, and does not know Kit's schemas`
        : 'zod itself is handed on here: what is made with it stays zod',
    );
  }

  private passed(node: ts.Expression): void {
    const { parent } = node;
    const isArgument = (ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression !== node;
    if (
      !isArgument &&
      !ts.isObjectLiteralElement(parent) &&
      !ts.isArrayLiteralExpression(parent) &&
      !ts.isJsxExpression(parent) &&
      !ts.isConditionalExpression(parent)
    )
      return;
    const value = this.scope.reader.valueOf(node);
    if (
      value?.is === 'error' &&
      !value.stays &&
      isArgument &&
      /zod./.test(this.scope.names.packageOf(parent.expression)?.replace(/^zod(?:\/.*)?$/, '') ?? '')
    )
      this.scope.list(node, "this is now Kit's ValidationError, where a ZodError is needed: use formatIssues");
    else if (value && !ts.isSpreadAssignment(parent)) rewritePassed(this.scope, node, value);
  }
}

/** Makes the edits for one file, but for its imports. */
export function rewriteFile(scope: Scope): void {
  new Visitor(scope).visit(scope.file);
  writeAdapter(scope);
}
