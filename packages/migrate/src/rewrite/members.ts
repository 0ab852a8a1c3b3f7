import ts from 'typescript';
import type { Schema } from '../read/values.js';
import { accessOn, isReference } from '../text/syntax.js';
import { isSpreadBranches } from './factories.js';
import { needZod } from './keep.js';
import { runnerFor } from './results.js';
import type { Scope } from './scope.js';

/** The text for an enum as an object, `{ a: 'a' }`, or for the one member of it that is read. */
function rewriteEnumObject(scope: Scope, access: ts.PropertyAccessExpression, { values, source }: Schema): boolean {
  const { edits, names } = scope;
  const definition = source && names.definitionOf(source);
  if (definition && (ts.isEnumDeclaration(definition) || ts.isObjectLiteralExpression(definition))) {
    if (source.getSourceFile() !== scope.file || !isReference(source)) return false;
    edits.replace(access, source.getText());
    return true;
  }
  const member = accessOn(access);
  const texts = values?.filter((value) => typeof value === 'string');
  if (member && (definition || texts))
    edits.replace(
      member,
      scope.quote(member.name.text) + (scope.isScript || !ts.isPropertyAssignment(member.parent) ? '' : ' as const'),
    );
  else if (texts)
    edits.replace(
      access,
      `({ ${texts.map((text) => `${/^[a-z]\w*$/i.test(text) ? text : `[${scope.quote(text)}]`}: ${scope.quote(text)}`).join(', ')} }${scope.isScript ? '' : ' as const'})`,
    );
  return Boolean(texts ?? (member && definition));
}

/** Rewrites `value instanceof z.ZodType`. Kit's schemas have no public class. */
export function rewriteSchemaTest(scope: Scope, test: ts.BinaryExpression): void {
  const { edits, imports, isScript } = scope;
  if (!scope.guard) {
    scope.guard = imports.fresh('isSchema');
    scope.declare([
      `function ${scope.guard}${isScript ? '(value)' : `(value: unknown): value is ${scope.kForType}.Chain<any>`} {`,
      `  return ${scope.quote('~standard')} in Object(value)${imports.semicolon}`,
      '}',
    ]);
  }
  edits.replace(test, `${scope.guard}(${edits.textOf(test.left)})`);
}

/** Rewrites the reading of a schema's property. */
export function rewriteMember(scope: Scope, access: ts.PropertyAccessExpression, schema: Schema): void {
  const { edits } = scope;
  const name = access.name.text;
  const isEnum = schema.kind === 'enum' || schema.kind === 'literal';
  if (/^(?:shape|element|parse|parseAsync)$/.test(name)) return;
  if (name === 'options' && schema.kind === 'union' && isSpreadBranches(scope, access)) {
    edits.replace(access.parent, edits.textOf(access.expression));
  } else if (name === 'options' && isEnum) {
    edits.replace(access.name, 'values');
  } else if (name === 'value' && isEnum) {
    edits.replace(access.name, scope.isScript ? 'values[0]' : 'values[0]!');
  } else if (!(/^(?:enum|Enum|Values)$/.test(name) && rewriteEnumObject(scope, access, schema))) {
    needZod(scope, access.expression, !runnerFor(name) && !/^(?:description|isOptional|isNullable)$/.test(name));
  }
}
