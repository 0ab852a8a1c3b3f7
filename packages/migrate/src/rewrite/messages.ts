import ts from 'typescript';
import { bare, descendants, initializerOf, isInlineFunction, isName, keyOf, resultsOf } from '../text/syntax.js';
import { Unmovable, type Scope } from './scope.js';

const MESSAGES = ['message', 'error', 'errorMap', 'required_error', 'invalid_type_error'];

/** zod's options, by name. Any that is neither a message nor expected leaves the call as zod's. */
export function optionsOf(
  scope: Scope,
  argument: ts.Expression | undefined,
  expected: readonly string[] = [],
): Map<string, ts.Expression> {
  const node = argument && scope.names.definitionOf(argument);
  const options = new Map<string, ts.Expression>();
  for (const property of node && ts.isObjectLiteralExpression(node) ? node.properties : []) {
    const [key, value] = [keyOf(property), initializerOf(property)];
    if (key === undefined || !value) throw new Unmovable('its options are not written out');
    if (![...MESSAGES, 'description', ...expected].includes(key)) throw new Unmovable(`Kit has no option "${key}"`);
    options.set(key, value);
  }
  return options;
}

/** Kit fills in `{name}` and the like, unless a function gives the text. */
function plain(scope: Scope, node: ts.Expression): string {
  const text = scope.edits.textOf(node);
  return ts.isStringLiteralLike(node) && /\{\w+\}/.test(node.text) ? `() => ${text}` : text;
}

/** A message function, from one of zod's that gives a text or `{ message }`. */
function fromFunction(scope: Scope, node: ts.ArrowFunction | ts.FunctionExpression): string {
  const { edits } = scope;
  const name = node.parameters[0]?.name.getText();
  let readsIssue = false;
  for (const use of descendants(node.body, ts.isIdentifier)) {
    if (
      isName(use) ||
      !node.parameters.some(
        (parameter) => scope.names.declarationOf(use)?.pos === parameter.pos || !ts.isIdentifier(parameter.name),
      )
    )
      continue;
    const test = use.parent.parent;
    const [, equals] = /^\w+\.input ([!=]==?) undefined$/.exec(test.getText()) ?? [];
    if (equals && use.text === name) edits.replace(test, `${name}.code ${equals} ${scope.quote('required')}`);
    else readsIssue = true;
  }
  if (readsIssue) throw new Unmovable("its message function reads zod's issue");
  for (const result of resultsOf(node)) {
    const object = bare(result);
    const message = ts.isObjectLiteralExpression(object) && object.properties[0] && initializerOf(object.properties[0]);
    if (message) edits.replace(result, edits.textOf(message));
    if (result === node.body && ts.isStringLiteralLike(message || object) && !name)
      return plain(scope, message || object);
  }
  return edits.textOf(node);
}

/** Kit's message for zod's options. */
function messageOf(
  scope: Scope,
  argument: ts.Expression | undefined,
  options: ReadonlyMap<string, ts.Expression>,
): string | undefined {
  if (!argument) return undefined;
  const isInline = ts.isObjectLiteralExpression(bare(argument));
  if (!isInline && options.size === 0) {
    const type = scope.names.checker.getTypeAtLocation(argument).getNonNullableType();
    const mayBeOptions = (type.isUnion() ? type.types : [type]).some((each) =>
      each.getProperties().some(({ name }) => MESSAGES.slice(1).includes(name)),
    );
    if (mayBeOptions) scope.list(argument, "these options are zod's: Kit takes a text or { message }");
    return plain(scope, argument);
  }
  const text = (key: string): string | undefined => {
    const node = options.get(key);
    if (!node) return undefined;
    if (isInline && isInlineFunction(node)) return fromFunction(scope, node);
    const callee = scope.names.functionOf(node);
    if (key === 'errorMap' || callee?.parameters.length) throw new Unmovable("its message function reads zod's issue");
    return isInline ? plain(scope, node) : `${scope.edits.textOf(argument)}.${key}`;
  };
  const [general, missing, wrong] = [
    text('error') ?? text('errorMap') ?? text('message'),
    text('required_error'),
    text('invalid_type_error'),
  ];
  if (missing === undefined && wrong === undefined) return general;
  if (missing === wrong) return missing;
  return `(issue) => (issue.code === ${scope.quote('required')} ? ${missing ?? general ?? 'undefined'} : ${wrong ?? general ?? 'undefined'})`;
}

/** Rewrites the options that are a call's last argument, and gives them. `more` makes Kit's options beside the message. */
export function rewriteMessage(
  scope: Scope,
  call: ts.CallExpression,
  index: number,
  expected: readonly string[] = [],
  more: readonly string[] = [],
): Map<string, ts.Expression> {
  const argument = call.arguments[index];
  const options = optionsOf(scope, argument, expected);
  const message = messageOf(scope, argument, options);
  const given = options.get('message') ?? options.get('error');
  const isSame = given && message === scope.edits.textOf(given) && ts.isObjectLiteralExpression(argument!);
  const kept = more.filter((option) => options.has(option.split(':')[0]!));
  if (isSame && kept.length === more.length && options.size === more.length + 1 && !options.has('offset')) {
    // Only the name of an option may change, so its layout stays.
    if (!options.has('message')) scope.edits.splice(given.parent.getStart(), given.getStart(), 'message: ');
  } else if (more.length) {
    scope.setArguments(
      call,
      `{ ${[...(message === undefined ? [] : [`message: ${message}`]), ...more].join(', ')} }`,
      index,
    );
  } else if (argument && message === undefined) {
    scope.setArguments(call, '', index);
  } else if (argument && message !== scope.edits.textOf(argument)) {
    scope.edits.replace(argument, message!);
  }
  const description = options.get('description');
  if (description)
    scope.append(
      call,
      `describe(${ts.isObjectLiteralExpression(bare(argument!)) ? description.getText() : `${argument!.getText()}.description`})`,
    );
  return options;
}
