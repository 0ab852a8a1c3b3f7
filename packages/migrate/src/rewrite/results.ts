import ts from 'typescript';
import type { Schema } from '../read/values.js';
import { accessOn, bare, descendants, isCondition, isMethodCall, isName, keyOf, outermost } from '../text/syntax.js';
import type { Scope } from './scope.js';

const NAMES: Record<string, string> = { success: 'ok', data: 'value' };

/** Whether `success` has been tested, so that the other members of a result can be read. */
function isNarrowed(scope: Scope, use: ts.Identifier, all: readonly ts.Identifier[]): boolean {
  const type = scope.names.checker.getTypeAtLocation(use);
  if (!(type.flags & ts.TypeFlags.Any)) return !type.isUnion();
  // zod is not installed, so there are no types to ask.
  return all.some((other) => {
    const access = accessOn(other);
    return (
      other.pos < use.pos &&
      access &&
      access.name.text !== 'data' &&
      (isCondition(access) || ts.isBinaryExpression(access.parent))
    );
  });
}

/** The places that read a result, if Kit's own result will do at each. */
function plainUsesOf(
  scope: Scope,
  call: ts.CallExpression,
): (ts.PropertyAccessExpression | ts.BindingElement)[] | undefined {
  const { parent } = outermost(call);
  const isFree = (name: string | undefined): boolean => name === 'success' || (name === 'data' && scope.isScript);
  if (ts.isExpressionStatement(parent)) return [];
  if (ts.isPropertyAccessExpression(parent)) return isFree(parent.name.text) ? [parent] : undefined;
  if (!ts.isVariableDeclaration(parent) || parent.type || ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Export)
    return undefined;
  if (ts.isObjectBindingPattern(parent.name)) {
    const { elements } = parent.name;
    return elements.every((each) => !each.dotDotDotToken && isFree(keyOf(each))) ? [...elements] : undefined;
  }
  const name = parent.name.getText();
  const uses = descendants(ts.findAncestor(parent, ts.isFunctionLike) ?? scope.file, ts.isIdentifier).filter(
    (use) => use.text === name && !isName(use) && scope.names.declarationOf(use) === parent,
  );
  const reads = uses.map((use) => {
    const access = accessOn(use);
    const member = access?.name.text;
    // `!result?.ok` would take an absent result for a failure.
    if (member === 'error' && access?.questionDotToken && ts.isOptionalChain(call)) return undefined;
    if (!access || isFree(member) || (member === 'error' && isCondition(access))) return access;
    return (member === 'data' || member === 'error') && isNarrowed(scope, use, uses) ? access : undefined;
  });
  return reads.every((read) => read !== undefined) ? reads : undefined;
}

/** The reads of results that have Kit's form. The call may come later in the file than a read, so they are found first. */
export function findPlainReads(scope: Scope): Set<ts.Node> {
  const reads = new Set<ts.Node>();
  for (const call of descendants(scope.file, ts.isCallExpression)) {
    if (!/\b(?:safe[A-Z]\w+|spa)$/.test(call.expression.getText().slice(-20))) continue;
    const value = scope.reader.valueOf(call);
    const callee = scope.reader.valueOf(call.expression);
    const receiver = isMethodCall(call) ? scope.reader.receiverOf(call.expression.expression) : undefined;
    const isDirect = callee?.is === 'zod' || receiver?.is === 'schema' || scope.reader.isUntypedParse(call);
    const uses =
      value?.is === 'result' &&
      !value.stays &&
      isDirect &&
      (!isAsyncCall(call) || isAwaited(call)) &&
      plainUsesOf(scope, call);
    if (uses) for (const node of [call, ...uses]) reads.add(node);
  }
  return reads;
}

function isAsyncCall(call: ts.CallExpression): boolean {
  return /(?:Async|\bspa)$/.test(call.expression.getText());
}

function isAwaited(call: ts.CallExpression): boolean {
  return ts.isAwaitExpression(call.parent);
}

/** The name of Kit's method for one of zod's that runs a schema. */
export function runnerFor(name: string): string | undefined {
  const match = /^(safe)?(?:parse|decode|encode)(Async)?$/i.exec(name === 'spa' ? 'safeParseAsync' : name);
  if (!match) return name === 'validate' ? 'is' : undefined;
  return (match[1] ? 'validate' : 'parse') + (match[2] ?? '');
}

/** What follows the renaming of a call that runs a schema. */
export function rewriteRun(
  scope: Scope,
  call: ts.CallExpression,
  schema: Schema | undefined,
  name: string,
  isPlain: boolean,
): void {
  const { edits } = scope;
  const isSafe = name.startsWith('validate');
  if (name.endsWith('Async')) scope.pass.seen.add('async');
  const isGeneric =
    schema?.generic && scope.names.checker.resolveName(schema.generic, call, ts.SymbolFlags.TypeParameter, false);
  // zod 4 types the output by the schema's own type, even where that is a type parameter.
  if (
    isGeneric &&
    schema.release.major === 4 &&
    !scope.isScript &&
    name !== 'is' &&
    !ts.isAssertionExpression(call.parent)
  ) {
    const output = `${scope.kForType}.Infer<${schema.generic}>`;
    const type = isSafe ? `${scope.type('Result')}<${output}>` : output;
    const isLoose =
      ts.isVariableDeclaration(call.parent) || ts.isReturnStatement(call.parent) || ts.isArrowFunction(call.parent);
    edits.wrap(
      call,
      isLoose ? '' : '(',
      ` as ${name.endsWith('Async') ? `Promise<${type}>` : type}${isLoose ? '' : ')'}`,
    );
  }
  if (!isSafe || isPlain) return;
  if (name.endsWith('Async')) edits.wrap(call, '', `.then(${adapterOf(scope)})`);
  else if (ts.isOptionalChain(call)) scope.replaceIfPresent(call, call, (result) => `${adapterOf(scope)}(${result})`);
  else edits.wrap(call, `${adapterOf(scope)}(`, ')');
}

export function adapterOf(scope: Scope): string {
  return (scope.adapter ??= scope.imports.fresh('toSafeParse'));
}

/** A result that leaves its function, or is read before it is tested, keeps zod's form, so that no reader of it need change. */
export function writeAdapter(scope: Scope): void {
  const { adapter, imports, isScript } = scope;
  if (!adapter) return;
  const error = imports.named('ValidationError');
  const signature = isScript
    ? [`function ${adapter}(result) {`]
    : [
        `function ${adapter}<T>(`,
        `  result: ${scope.type('Result')}<T>,`,
        `): { success: true; data: T; error?: undefined } | { success: false; data?: undefined; error: ${error} } {`,
      ];
  scope.declare([
    '/** A result as `success`, `data` and `error`. */',
    ...signature,
    '  return result.ok',
    '    ? { success: true, data: result.value }',
    `    : { success: false, error: new ${error}(result.issues) }${imports.semicolon}`,
    '}',
  ]);
}

/** `success`, `data` or `error`, of a result that has Kit's form. */
export function rewriteRead(scope: Scope, read: ts.PropertyAccessExpression | ts.BindingElement): void {
  const { edits } = scope;
  if (ts.isBindingElement(read)) {
    const key = read.propertyName ?? read.name;
    edits.replace(key, NAMES[keyOf(read)!]! + (read.propertyName ? '' : `: ${key.getText()}`));
  } else if (read.name.text !== 'error') {
    edits.replace(read.name, NAMES[read.name.text]!);
  } else if (!isCondition(read)) {
    edits.replace(read, `new ${scope.imports.named('ValidationError')}(${edits.textOf(read.expression)}.issues)`);
  } else if (ts.isPrefixUnaryExpression(read.parent)) {
    edits.replace(read.parent, `${edits.textOf(read.expression)}.ok`);
  } else {
    edits.replace(read, `!${edits.textOf(read.expression)}.ok`);
  }
}

/** The text for an error's issues. */
export function issuesOf(scope: Scope, error: ts.Expression, plain: ReadonlySet<ts.Node>): string {
  const node = bare(error);
  const owner = plain.has(node) && ts.isPropertyAccessExpression(node) ? node.expression : error;
  return `${scope.edits.textOf(owner)}.issues`;
}
