import ts from 'typescript';
import { schemaOf } from '../read/facts.js';
import type { Schema } from '../read/values.js';
import { isMethodCall, isTight, type MethodCall } from '../text/syntax.js';
import { promises, rewriteRefine, rewriteSuperRefine } from './callbacks.js';
import { stepsAfter } from './factories.js';
import { rewriteFormat } from './formats.js';
import { rewriteMessage } from './messages.js';
import { reviewFields, reviewIntersection, rewriteMasked } from './objects.js';
import { Unmovable, type Scope } from './scope.js';

/** Kit's name for a check, and how many arguments come before the message. */
const CHECKS: Record<string, readonly [name: string, count: number]> = {
  min: ['min', 1],
  max: ['max', 1],
  gte: ['min', 1],
  lte: ['max', 1],
  gt: ['gt', 1],
  lt: ['lt', 1],
  length: ['length', 1],
  positive: ['positive', 0],
  negative: ['negative', 0],
  nonnegative: ['nonNegative', 0],
  nonpositive: ['nonPositive', 0],
  nonempty: ['nonEmpty', 0],
  multipleOf: ['multipleOf', 1],
  step: ['multipleOf', 1],
  regex: ['regex', 1],
  includes: ['includes', 1],
  startsWith: ['startsWith', 1],
  endsWith: ['endsWith', 1],
  mime: ['mime', 1],
  strict: ['strict', 0],
  extract: ['extract', 1],
  exclude: ['exclude', 1],
};

const RENAMED: Record<string, string> = {
  passthrough: 'loose',
  nonstrict: 'loose',
  catchall: 'loose',
  removeDefault: 'unwrap',
};

const UNCHANGED =
  /^(?:nullable|exactOptional|array|or|pipe|describe|meta|trim|toLowerCase|toUpperCase|strip|loose|keyof|rest|prefault|toString)$/;

function rewriteCheck(scope: Scope, call: MethodCall, schema: Schema, name: string): void {
  const [kit, count] = CHECKS[name]!;
  const limit = scope.names.constantOf(call.arguments[0]);
  const isText = !/^(?:number|bigint|date|array|set|map|file|int32|uint32|float64)$/.test(schema.kind ?? '');
  const isSize =
    /^(?:min|max|length)$/.test(name) &&
    (isText ? schema.kind !== undefined : /^(?:array|set|map|file)$/.test(schema.kind!));
  if (isSize && typeof limit === 'number' && !(Number.isInteger(limit) && limit >= 0)) {
    if (name === 'max' ? limit !== Infinity : name === 'length' || limit > 0)
      throw new Unmovable('Kit needs a whole number for a length');
    scope.drop(call);
    return;
  }
  if (isSize && isText && schema.release.countsUnits && !(name === 'min' && Number(limit) <= 1))
    scope.list(call, 'this zod counts an emoji as two characters; Kit counts code points', 'rare');
  if (kit === 'multipleOf' && schema.kind !== 'bigint' && !Number.isInteger(limit))
    scope.list(call, "Kit's multipleOf() is exact for decimals as written; zod's rounds", 'rare');
  if (kit === 'multipleOf' && Number(limit) <= 0) throw new Unmovable('Kit needs a positive step');
  if (schemaOf(scope.reader.valueOf(call))?.values?.length === 0) throw new Unmovable("Kit's enum needs a value");
  const [bound] = call.arguments;
  if (bound && schema.kind === 'date' && scope.names.checker.getTypeAtLocation(bound).flags & ts.TypeFlags.NumberLike)
    scope.edits.wrap(bound, 'new Date(', ')');
  const isCount = name === 'nonempty' && /^(?:set|map)$/.test(schema.kind ?? '');
  scope.rename(call, isCount ? 'min' : kit);
  rewriteMessage(scope, call, count);
  if (isCount) scope.edits.insert(call.arguments.pos, call.arguments.length ? '1, ' : '1');
}

/** zod 3 validates a default as an input, which is Kit's `prefault`. Where that changes nothing, `default` reads better. */
function rewriteDefault(scope: Scope, call: MethodCall, schema: Schema): void {
  if (schema.release.major === 4) return;
  const [argument] = call.arguments;
  const value = scope.names.constantOf(argument);
  const isScalar = (each: Schema | undefined): boolean =>
    each?.kind === 'wrapped'
      ? isScalar(each.inner)
      : /^(?:boolean|enum|any|unknown)$/.test(each?.kind ?? '') && !each?.refined;
  if (value === undefined ? isScalar(schema) : schema.keeps?.(value)) return;
  scope.rename(call, 'prefault');
  // With `optional` before it, the output's type would have `undefined`.
  const previous = call.expression.expression;
  if (!isMethodCall(previous) || previous.arguments.length || argument?.getText() === 'undefined') return;
  if (previous.expression.name.text === 'optional') scope.drop(previous);
  else if (previous.expression.name.text === 'nullish') scope.rename(previous, 'nullable');
}

/** In zod 4 a default shows through `optional`, which in Kit would hide it. */
function keepsDefault(scope: Scope, call: ts.CallExpression, { release, kind, absent }: Schema): boolean {
  if (release.major === 4 && !kind && !absent)
    scope.list(call, 'if this schema has a default, zod applies it under optional(); Kit does not', 'default');
  return release.major === 4 && absent === 'default';
}

/** Rewrites a step of a chain. */
export function rewriteMethod(scope: Scope, call: MethodCall, schema: Schema): void {
  const name = call.expression.name.text;
  const [first] = call.arguments;
  const isOld = schema.release.major === 3;
  const other = first && scope.reader.receiverOf(first);
  if (name === 'meta' && !first) throw new Unmovable('Kit reads metadata with inspect()');
  if (!isOld && /^(?:default|prefault)$/.test(name)) scope.pass.seen.add('default');
  if (UNCHANGED.test(name)) return;
  if (Object.hasOwn(CHECKS, name)) {
    rewriteCheck(scope, call, schema, name);
    return;
  }
  if (Object.hasOwn(RENAMED, name)) {
    scope.rename(call, RENAMED[name]!);
    return;
  }
  switch (name) {
    case 'optional':
    case 'nullish':
      if (!keepsDefault(scope, call, schema)) return;
      if (name === 'optional') scope.drop(call);
      else scope.rename(call, 'nullable');
      return;
    case 'default':
      rewriteDefault(scope, call, schema);
      return;
    case 'catch':
      if (first && scope.names.checker.getTypeAtLocation(first).getCallSignatures()[0]?.parameters.length)
        throw new Unmovable("Kit's fallback function gets no issues");
      scope.rename(call, 'fallback');
      return;
    case 'unwrap':
      if (schema.kind === 'array') scope.edits.splice(call.expression.name.getStart(), call.end, 'element');
      else if (schema.kind && schema.kind !== 'wrapped') break;
      return;
    case 'brand':
      if (first && !ts.isStringLiteralLike(first)) break;
      if (call.typeArguments && call.typeArguments.length > 1) break;
      return;
    case 'readonly':
      if (/^(?:any|unknown|custom|instanceof)$/.test(schema.kind ?? ''))
        scope.list(call, 'zod freezes the input itself here; Kit never does');
      return;
    case 'int':
    case 'safe':
      rewriteMessage(scope, call, 0);
      if (name === 'int' && !isOld && !stepsAfter(call).includes('safe')) scope.append(call, 'safe()');
      if (name === 'safe' && isOld) scope.list(call, "Kit's safe() also needs a whole number");
      return;
    case 'finite':
      scope.drop(call);
      return;
    case 'size':
      if (!first || call.arguments.length > 1) break;
      scope.rename(call, 'min');
      scope.append(call, `max(${scope.edits.textOf(first)})`);
      return;
    case 'refine':
      rewriteRefine(scope, call);
      return;
    case 'superRefine':
      rewriteSuperRefine(scope, call);
      return;
    case 'transform':
      if (first && promises(scope, first)) scope.rename(call, 'transformAsync');
      return;
    case 'and':
      reviewIntersection(scope, call, [schema, other]);
      return;
    case 'merge':
      if (schemaOf(other)?.stays) throw new Unmovable('it merges an object that stays zod');
      if (!isOld && (schema.refined === true || schemaOf(other)?.refined))
        scope.list(call, "Kit's merge() keeps the refinements of both objects; zod's may drop them");
      return;
    case 'extend':
    case 'safeExtend':
    case 'augment':
      scope.rename(call, 'extend');
      reviewFields(scope, first);
      return;
    case 'pick':
    case 'omit':
    case 'partial':
    case 'required':
      rewriteMasked(scope, call, schema, name);
      return;
    case 'deepPartial':
      scope.list(call, "Kit's deepPartial() also reaches into unions, records, defaults and refined objects");
      return;
    case 'apply':
      if (call.arguments.length > 1) break;
      return;
    default:
      if (rewriteFormat(scope, call, name, schema.release)) return;
  }
  throw new Unmovable(`Kit has no ${name}()${/^(?:unwrap|brand|size|apply)$/.test(name) ? ' of this kind' : ''}`);
}

/** `z.optional(schema)` and its like become methods. */
export function rewriteAsMethod(scope: Scope, call: ts.CallExpression, name: string): void {
  const { edits } = scope;
  const [receiver, next] = call.arguments;
  if (!receiver) throw new Unmovable('its arguments are not written out');
  const schema = schemaOf(scope.reader.receiverOf(receiver)) ?? schemaOf(scope.reader.valueOf(call))?.inner;
  const hides = schema && /^(?:optional|nullish)$/.test(name) && keepsDefault(scope, call, schema);
  const step = hides ? (name === 'nullish' ? '.nullable(' : '') : `.${name === 'catch' ? 'fallback' : name}(`;
  const [open, close] = isTight(receiver) ? ['', ''] : ['(', ')'];
  edits.splice(call.getStart(), receiver.getStart(), open);
  edits.splice(receiver.end, next ? next.getStart() : call.end, close + step + (next || !step ? '' : ')'));
}
