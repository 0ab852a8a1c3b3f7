import ts from 'typescript';
import { isInZod } from '../read/names.js';
import { keysWhere, moves, type Value } from '../read/values.js';
import { bare, keyOf } from '../text/syntax.js';
import { wrapInToZod } from './keep.js';
import type { Scope } from './scope.js';

/** These decide where a library's types do not, or it is not installed. */
const NEEDS_ZOD =
  /zod|^(?:ai|@ai-sdk|@modelcontextprotocol|@langchain|langchain|@ts-rest|@mastra|@openai|genkit|astro:\w+)(?:\/|$)/;
const TAKES_ANY =
  /^(?:@kit|@trpc|@orpc|@t3-oss|@tanstack|@standard-schema|@hono\/standard-validator|@jest|vitest|chai|expect-type|react|next-safe-action|lodash|assert|util|(?:node|bun):\w+)(?:\/|$)/;

type Call = ts.CallExpression | ts.NewExpression;

/** Where a value is put: the keys by which it is inside an object or a list, and that whole. */
function placeOf(node: ts.Node, keys: (string | undefined)[] = []): { whole: ts.Node; keys: (string | undefined)[] } {
  const { parent } = node;
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
    return placeOf(parent.parent, [keyOf(parent) ?? '', ...keys]);
  if (ts.isArrayLiteralExpression(parent)) return placeOf(parent, [undefined, ...keys]);
  return ts.isParenthesizedExpression(parent) || (ts.isConditionalExpression(parent) && parent.condition !== node)
    ? placeOf(parent, keys)
    : { whole: node, keys };
}

/** What the declared type of a place asks for. A type parameter asks for its constraint, not for what it was given. */
function demandOf(
  checker: ts.TypeChecker,
  declared: ts.Type,
  keys: readonly (string | undefined)[],
): 'zod' | 'unknown' | 'other' {
  if (declared.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return 'unknown';
  const type = checker.getBaseConstraintOfType(declared) ?? declared;
  const demands = (type.isUnion() ? type.types : [type]).map((part) => {
    if (keys.length === 0)
      return ['safeParse', '_zod'].some((name) => part.getProperty(name)?.declarations?.some(isInZod))
        ? 'zod'
        : 'other';
    const [key, ...rest] = keys;
    const member = key === undefined ? undefined : part.getProperty(key);
    const inner = member
      ? checker.getTypeOfSymbol(member)
      : key === undefined
        ? part.getNumberIndexType()
        : part.getStringIndexType();
    return inner ? demandOf(checker, inner, rest) : 'other';
  });
  return demands.includes('zod') ? 'zod' : demands.includes('unknown') ? 'unknown' : 'other';
}

function parameterFor({ checker }: Scope['names'], call: Call, argument: ts.Node): ts.ParameterDeclaration | undefined {
  const parameters = checker
    .getResolvedSignature(call)
    ?.declaration?.parameters.filter((each) => ts.isParameter(each) && each.name.getText() !== 'this');
  return parameters?.[Math.min(call.arguments!.indexOf(argument as ts.Expression), parameters.length - 1)] as
    ts.ParameterDeclaration | undefined;
}

/** Whether the code that a value goes to needs zod's schemas. `inner` are further keys, for an object of them. */
function goesToZod(scope: Scope, node: ts.Expression, inner: string[]): boolean {
  const { names, reader } = scope;
  const { checker } = names;
  const { whole, keys } = placeOf(node, inner);
  const call = whole.parent;
  const isOwn = (declaration: ts.Node): boolean => reader.files.has(declaration.getSourceFile());
  if (!(ts.isCallExpression(call) || ts.isNewExpression(call)) || call.expression === whole) {
    // A property of an object whose type is a library's, or an attribute of a component.
    const holder = ts.isJsxExpression(node.parent) ? node.parent.parent : node.parent;
    if (!ts.isObjectLiteralElement(holder) || !holder.name) return false;
    const declaration = checker
      .getContextualType(holder.parent as ts.Expression)
      ?.getNonNullableType()
      .getProperty(holder.name.getText())?.declarations?.[0];
    return (
      !!declaration && !isOwn(declaration) && demandOf(checker, checker.getTypeAtLocation(declaration), inner) === 'zod'
    );
  }
  const callee = bare(call.expression);
  if (
    reader.valueOf(callee)?.is === 'zod' ||
    (reader.valueOf(call)?.is === 'schema' && ts.isPropertyAccessExpression(callee) && !names.functionOf(callee)) ||
    (ts.isPropertyAccessExpression(callee) && reader.receiverOf(callee.expression)?.is === 'schema')
  )
    return false;
  const parameter = parameterFor(names, call, whole);
  if (parameter && isOwn(parameter)) return false;
  const demand = parameter
    ? demandOf(checker, checker.getTypeAtLocation(parameter), parameter.dotDotDotToken ? [undefined, ...keys] : keys)
    : 'unknown';
  const library = names.packageOf(callee);
  if (demand === 'zod' || library === undefined || TAKES_ANY.test(library)) return demand === 'zod';
  if (NEEDS_ZOD.test(library) || /zod\w*$/i.test(callee.getText())) return true;
  if (demand === 'unknown') scope.list(node, `this schema goes to ${library}: if that needs zod, wrap it in toZod`);
  return false;
}

/** Wraps a schema that leaves the rewritten code for code that needs zod, and adopts one of zod's that enters it. */
export function rewritePassed(scope: Scope, node: ts.Expression, value: Value): void {
  const fields =
    value.is === 'shape' && !ts.isObjectLiteralExpression(bare(node)) ? keysWhere(value.fields(), moves) : [];
  if (moves(value) && goesToZod(scope, node, [])) {
    wrapInToZod(scope, node);
    if (value.release.major === 3)
      scope.list(node, 'toZod gives a zod 4 schema, so this library must be one that takes zod 4');
  } else if (value.is === 'shape' && fields.length && goesToZod(scope, node, fields.slice(0, 1))) {
    const toZod = scope.imports.named('toZod');
    scope.pass.seen.add('mixed');
    if (value.of && ts.isPropertyAccessExpression(node)) wrapInToZod(scope, node.expression);
    else
      scope.edits.wrap(
        node,
        `${ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ` : ''}${toZod}(${scope.k}.object(`,
        ')).shape',
      );
  } else if (value.is === 'schema' && value.stays && ts.isCallExpression(node.parent)) {
    const parameter = parameterFor(scope.names, node.parent, node);
    if (parameter?.type && !isInZod(parameter) && moves(scope.reader.valueOf(parameter.type)))
      scope.edits.wrap(node, `${scope.k}.from(`, ')');
  }
}
