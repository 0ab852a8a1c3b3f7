import ts from 'typescript';
import {
  bare,
  breakBefore,
  descendants,
  fallsThrough,
  initializerOf,
  isAsync,
  isInlineFunction,
  isMethodCall,
  isTight,
  keyOf,
  resultsOf,
  returnsOf,
  type MethodCall,
} from '../text/syntax.js';
import { optionsOf, rewriteMessage } from './messages.js';
import { Unmovable, type Scope } from './scope.js';

type Returned = 'boolean' | 'nothing' | 'promise' | 'other' | 'unknown';

const COMPARISON = /^(?:[!=]==?|[<>]=?|in|instanceof)$/;
const PREDICATE =
  /^(?:test|includes|startsWith|endsWith|every|some|has|hasOwn|isArray|isInteger|isSafeInteger|isFinite|isNaN|canParse|Boolean)$/;

function classify(type: ts.Type): Returned {
  const parts = type.isUnion() ? type.types : [type];
  if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return 'unknown';
  if (parts.some((part) => part.getProperty('then'))) return 'promise';
  if (parts.every(({ flags }) => flags & ts.TypeFlags.BooleanLike)) return 'boolean';
  return parts.every(({ flags }) => flags & (ts.TypeFlags.VoidLike | ts.TypeFlags.Never)) ? 'nothing' : 'other';
}

/** What an expression gives. Its form is asked first, since types may be missing. */
function returned(scope: Scope, given: ts.Expression): Returned {
  const node = bare(given);
  const both = (a: ts.Expression, b: ts.Expression): boolean =>
    returned(scope, a) === 'boolean' && returned(scope, b) === 'boolean';
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) return 'boolean';
  if (ts.isConditionalExpression(node) && both(node.whenTrue, node.whenFalse)) return 'boolean';
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken.getText();
    if (COMPARISON.test(operator) || (['&&', '||'].includes(operator) && both(node.left, node.right))) return 'boolean';
  }
  const byType = classify(scope.names.checker.getTypeAtLocation(node));
  // A look-up may find nothing, whatever its type says.
  if (byType === 'boolean') return ts.isElementAccessExpression(node) ? 'other' : byType;
  if (byType !== 'unknown' || !ts.isCallExpression(node) || node.questionDotToken) return byType;
  const name = isMethodCall(node) ? node.expression.name.text : node.expression.getText();
  if (PREDICATE.test(name) && !ts.isOptionalChain(node)) return 'boolean';
  return name === 'addIssue' ? 'nothing' : /^(?:then|catch|finally)$/.test(name) ? 'promise' : byType;
}

/** What a function that is passed by name returns, and whether it reads a second argument. */
function signatureOf(
  scope: Scope,
  callback: ts.Expression,
): { gives: Returned; awaited: Returned; takesMore: boolean } {
  const { checker } = scope.names;
  const signature = checker.getTypeAtLocation(callback).getCallSignatures().at(-1);
  if (!signature) return { gives: 'unknown', awaited: 'unknown', takesMore: true };
  const type = signature.getReturnType();
  const { parameters } = (signature.getDeclaration() as Partial<ts.SignatureDeclaration> | undefined) ?? {};
  const takesMore = signature.parameters.length > 1 || Boolean(parameters?.[0]?.dotDotDotToken);
  return { gives: classify(type), awaited: classify(checker.getAwaitedType(type) ?? type), takesMore };
}

/** Whether a callback returns a promise without being `async`, so that Kit must be told. */
export function promises(scope: Scope, callback: ts.Expression): boolean {
  const definition = scope.names.functionOf(callback);
  if (definition && isAsync(definition)) return false;
  const node = bare(callback);
  const results = isInlineFunction(node) ? resultsOf(node) : [];
  const kinds = isInlineFunction(node)
    ? results.map((result) => returned(scope, result))
    : [signatureOf(scope, callback).gives];
  const isUnsure =
    kinds.includes('unknown') && (results.length === 0 || results.some((result) => ts.isCallExpression(bare(result))));
  if (isUnsure)
    scope.list(callback, 'if this returns a promise, declare it async: Kit awaits no other function', 'async');
  return kinds.includes('promise');
}

/** Makes a test return `false` wherever zod would take its result for false. Kit passes `undefined`. */
export function rewriteTest(scope: Scope, callback: ts.Expression): void {
  const { edits, imports } = scope;
  const node = bare(callback);
  if (!isInlineFunction(node)) {
    const { gives, awaited, takesMore } = signatureOf(scope, callback);
    const isPromised = gives === 'promise';
    if (awaited === 'boolean' && !takesMore) return;
    const value = /\bvalue\b/.test(callback.getText()) ? imports.fresh('value') : 'value';
    const [open, close] =
      awaited === 'boolean' ? ['', ''] : gives === 'unknown' ? ['', ' ?? false'] : ['Boolean(', ')'];
    const call = isTight(callback) ? ['', ''] : ['(', ')'];
    edits.wrap(
      callback,
      `${isPromised ? 'async ' : ''}(${value}) => ${open}${isPromised ? 'await ' : ''}${call[0]!}`,
      `${call[1]!}(${value})${close}`,
    );
    return;
  }
  const awaits = isAsync(node);
  for (const result of resultsOf(node)) {
    const kind = returned(scope, result);
    const { checker } = scope.names;
    const type = checker.getTypeAtLocation(result);
    if (kind === 'boolean' || (kind === 'promise' && classify(checker.getAwaitedType(type) ?? type) === 'boolean'))
      continue;
    const [open, close] = isTight(result) ? ['', ''] : ['(', ')'];
    const mayPromise = kind === 'promise' || (kind === 'unknown' && ts.isCallExpression(bare(result)));
    if (!mayPromise)
      edits.wrap(
        result,
        ts.isParenthesizedExpression(result) ? 'Boolean' : 'Boolean(',
        ts.isParenthesizedExpression(result) ? '' : ')',
      );
    else if (awaits) edits.wrap(result, `Boolean(await ${open}`, `${close})`);
    else if (kind === 'promise') edits.wrap(result, 'Promise.resolve(', ').then(Boolean)');
    // A promise must not turn into `true`.
    else edits.wrap(result, open, `${close} ?? false`);
  }
  for (const statement of returnsOf(node))
    if (!statement.expression) edits.insert(statement.getStart() + 'return'.length, ' false');
  if (!ts.isBlock(node.body) || !fallsThrough(node.body)) return;
  const last = node.body.statements.at(-1);
  const lead = last && breakBefore(scope.file, last.getStart());
  const end = lead ? node.body.end - 1 - breakBefore(scope.file, node.body.end - 1).length : node.body.end - 1;
  edits.insert(
    end,
    lead
      ? `${lead}return false${imports.semicolon}`
      : `${!last || /[;}]$/.test(last.getText()) ? '' : '; '}return false; `,
  );
}

export function rewriteRefine(scope: Scope, call: MethodCall): void {
  const [test, params] = call.arguments;
  if (!test) return;
  if (params && scope.names.functionOf(params)) {
    reportInside(scope, call, test, params);
    return;
  }
  const options = optionsOf(scope, params, ['path', 'abort', 'fatal', 'params']);
  const isInline = params && ts.isObjectLiteralExpression(bare(params));
  const valueOf = (key: string): string =>
    isInline ? scope.edits.textOf(options.get(key)!) : `${params!.getText()}.${key}`;
  if (options.has('params'))
    scope.list(options.get('params')!, "Kit's refine takes no params: give it a code, or use ctx.addIssue");
  const more = ['path', 'abort', 'fatal']
    .filter((key) => options.has(key))
    .map((key) => `${key === 'path' ? key : 'abort'}: ${valueOf(key)}`);
  const isByName = !isInlineFunction(bare(test));
  if (promises(scope, test) && !(isByName && signatureOf(scope, test).awaited !== 'boolean'))
    scope.rename(call, 'refineAsync');
  rewriteTest(scope, test);
  const isKits =
    !isInline && options.size > 0 && [...options.keys()].every((key) => ['message', 'path', 'abort'].includes(key));
  if (!isKits) rewriteMessage(scope, call, 1, ['path', 'abort', 'fatal', 'params'], more);
}

/** zod 3 makes an issue from the value with a second function. Kit's message functions do not get the value. */
function reportInside(scope: Scope, call: MethodCall, test: ts.Expression, params: ts.Expression): void {
  const { edits, imports } = scope;
  const isSimple = (node: ts.Node): node is ts.ArrowFunction =>
    ts.isArrowFunction(node) && !ts.isBlock(node.body) && !isAsync(node) && !node.type;
  const nameOf = (node: ts.ArrowFunction): string | undefined => node.parameters[0]?.name.getText();
  if (
    !isSimple(test) ||
    !isSimple(params) ||
    promises(scope, test) ||
    (nameOf(params) ?? nameOf(test)) !== nameOf(test) ||
    !nameOf(test)
  )
    throw new Unmovable('its message is made from the value: use ctx.addIssue');
  const ctx = /\bctx\b/.test(call.getText().slice(call.arguments.pos - call.getStart())) ? imports.fresh('ctx') : 'ctx';
  const [condition, issue] = [edits.textOf(test.body), edits.textOf(bare(params.body as ts.Expression))];
  scope.setArguments(
    call,
    `(${test.parameters[0]!.getText()}, ${ctx}) => { if (!${isTight(test.body) ? condition : `(${condition})`}) ${ctx}.addIssue(${issue}); }`,
  );
}

/** zod ignores what a `superRefine` returns, where Kit would take it for the verdict. */
export function rewriteSuperRefine(scope: Scope, call: MethodCall): void {
  const { edits } = scope;
  const [callback, params] = call.arguments;
  if (!callback || params) throw new Unmovable("Kit's refine has no such options");
  const node = bare(callback);
  scope.rename(call, promises(scope, callback) ? 'refineAsync' : 'refine');
  if (isInlineFunction(node)) {
    if (node.type && ts.isTypePredicateNode(node.type))
      throw new Unmovable('it narrows its type: return the verdict from a refine');
    for (const result of resultsOf(node)) {
      const isIdle = scope.reader.valueOf(result)?.is === 'zod' || scope.names.constantOf(result) !== undefined;
      const kind = returned(scope, result);
      if (isIdle && ts.isReturnStatement(result.parent))
        edits.splice(result.parent.getStart() + 'return'.length, result.end, '');
      else if (kind === 'promise' || kind === 'nothing') continue;
      else
        edits.wrap(
          result,
          `void ${isAsync(node) ? '(await ' : ''}${isTight(result) ? '' : '('}`,
          (isTight(result) ? '' : ')') + (isAsync(node) ? ')' : ''),
        );
    }
  } else {
    const { gives, awaited } = signatureOf(scope, callback);
    const [open, close] = gives === 'promise' ? ['async (...given) => void (await ', ')'] : ['(...given) => void ', ''];
    if (awaited !== 'nothing' && !isTight(callback)) edits.wrap(callback, '(', ')');
    if (awaited !== 'nothing') edits.wrap(callback, open, `(...given)${close}`);
  }
  const definition = scope.names.functionOf(callback);
  const options = definition
    ? descendants(definition, ts.isPropertyAssignment).map((each) => each.getText().replace(/\s/g, ''))
    : [];
  if (options.includes('fatal:true') || options.includes('continue:false'))
    edits.wrap(callback, '', ', { abort: true }');
}

/** Kit's issue has a message, a code, a path and params. What else zod's has goes into the params. */
export function rewriteAddIssue(scope: Scope, call: ts.CallExpression): void {
  const { edits } = scope;
  const issue = call.arguments[0] && bare(call.arguments[0]);
  if (!issue || !ts.isObjectLiteralExpression(issue)) return;
  const named = (key: string): ts.ObjectLiteralElementLike | undefined =>
    issue.properties.find((each) => keyOf(each) === key);
  const others = issue.properties.filter(
    (each) => !ts.isSpreadAssignment(each) && !['message', 'code', 'path', 'params'].includes(keyOf(each) ?? ''),
  );
  const lacksMessage = !named('message') && !issue.properties.some(ts.isSpreadAssignment);
  if (others.length === 0 && !lacksMessage) return;
  const details = others
    .filter((each) => !['fatal', 'continue', 'input'].includes(keyOf(each) ?? ''))
    .map((each) => edits.textOf(each));
  const params = named('params');
  if (params && details.length) details.unshift(`...${edits.textOf(initializerOf(params) ?? params)}`);
  const parts = issue.properties
    .filter((each) => !others.includes(each) && !(each === params && details.length))
    .map((each) => edits.textOf(each));
  if (lacksMessage) parts.push(`message: ${scope.quote('Invalid input')}`);
  if (details.length) parts.push(`params: { ${details.join(', ')} }`);
  const lead = issue.properties[0] ? breakBefore(scope.file, issue.properties[0].getStart()) : '';
  edits.replace(
    issue,
    lead ? `{${lead}${parts.join(`,${lead}`)},${breakBefore(scope.file, issue.end - 1)}}` : `{ ${parts.join(', ')} }`,
  );
}
