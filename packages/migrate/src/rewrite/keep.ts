import ts from 'typescript';
import { moves, type Value } from '../read/values.js';
import { bare, initializerOf, isFunction, isMethodCall, resultsOf } from '../text/syntax.js';
import type { Scope } from './scope.js';

/** Hands a Kit schema to code that needs zod's. */
export function wrapInToZod(scope: Scope, node: ts.Expression): void {
  const name = scope.imports.named('toZod');
  scope.pass.seen.add('mixed');
  scope.edits.wrap(node, `${ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ` : ''}${name}(`, ')');
}

/** The call or the name that a chain starts with. */
function headOf(scope: Scope, given: ts.Expression): ts.Expression {
  const node = bare(given);
  if (ts.isCallExpression(node) && scope.reader.valueOf(node.expression)?.is === 'zod') return node;
  return isMethodCall(node) && scope.reader.valueOf(node.expression.expression)?.is === 'schema'
    ? headOf(scope, node.expression.expression)
    : node;
}

/** Leaves a schema that was made elsewhere as zod's, with all that is built from it. */
function pin(scope: Scope, place: ts.Node, value: Value | undefined, seen = new Set<Value>()): void {
  if (!value || seen.has(value)) return;
  seen.add(value);
  if (value.is === 'list') for (const item of value.items()) pin(scope, place, item, seen);
  if (value.is === 'shape')
    for (const part of [value.of, ...value.fields().known.values()]) pin(scope, place, part, seen);
  if (!moves(value)) return;
  const name = place.getText().length < 60 && !place.getText().includes('\n') ? place.getText() : 'it';
  const where = value.origin?.getSourceFile() === scope.file ? 'this file' : scope.file.fileName.split('/').at(-1)!;
  if (!value.origin) scope.list(place, "this is now Kit's schema, where zod's is needed");
  else if (!scope.pass.kept.has(value.origin)) scope.pass.kept.set(value.origin, `zod code in ${where} needs ${name}`);
}

/**
 * Sees to it that the schemas in an expression are zod's. One that is written in place stays as it is. One that is named is wrapped in
 * `toZod`, unless that will not do: for zod 3, or where its `structure` is taken apart.
 */
export function needZod(scope: Scope, given: ts.Expression, structure = false): void {
  const node = bare(given);
  const inside = (part: ts.Node): void => {
    const value =
      initializerOf(part) ?? (ts.isSpreadAssignment(part) || ts.isSpreadElement(part) ? part.expression : part);
    if (isFunction(value)) for (const result of resultsOf(value)) needZod(scope, result, structure);
    else if (ts.isExpression(value)) needZod(scope, value, structure);
  };
  if (ts.isObjectLiteralExpression(node)) node.properties.forEach(inside);
  else if (ts.isArrayLiteralExpression(node)) node.elements.forEach(inside);
  else if (isFunction(node)) inside(node);
  else if (ts.isConditionalExpression(node)) [node.whenTrue, node.whenFalse].forEach(inside);
  else {
    const value = scope.reader.receiverOf(node);
    const head = headOf(scope, node);
    if (!moves(value)) pin(scope, node, value);
    else if (head === value.origin) scope.pass.kept.set(head, scope.pass.kept.get(head));
    else if (value.release.major === 4 && !structure) wrapInToZod(scope, node);
    else pin(scope, node, value);
  }
}
