import ts from 'typescript';
import { schemaOf } from '../read/facts.js';
import type { ZodExport } from '../read/values.js';
import { accessOn, bare, callOf, descendants, isMethodCall } from '../text/syntax.js';
import { promises, rewriteTest } from './callbacks.js';
import { rewriteFormat } from './formats.js';
import { optionsOf, rewriteMessage } from './messages.js';
import { reviewFields, reviewIntersection, reviewObject, reviewTags, rewriteRecord } from './objects.js';
import { Unmovable, type Scope } from './scope.js';

/** Kit's name, and how many arguments come before the message. */
const SAME: Record<string, readonly [name: string, count: number]> = {
  string: ['string', 0],
  bigint: ['bigint', 0],
  boolean: ['boolean', 0],
  date: ['date', 0],
  null: ['null', 0],
  undefined: ['undefined', 0],
  void: ['void', 0],
  never: ['never', 0],
  any: ['any', 0],
  unknown: ['unknown', 0],
  json: ['json', 0],
  float64: ['number', 0],
  array: ['array', 1],
  set: ['set', 1],
  map: ['map', 2],
  union: ['union', 1],
  xor: ['oneOf', 1],
  enum: ['enum', 1],
  nativeEnum: ['enum', 1],
  instanceof: ['instanceOf', 1],
  lazy: ['lazy', 1],
  codec: ['codec', 3],
};

const COERCED: Record<string, string> = {
  'coerce.number':
    "zod's coerce.number() is Number(), which makes 0 of '' and null, and 1 of true; Kit's takes a number or decimal text",
  'coerce.bigint':
    "zod's coerce.bigint() is BigInt(), which makes 0n of '' and 1n of true; Kit's takes a whole number or its text",
  'coerce.string': "zod's coerce.string() is String(), which takes anything; Kit's refuses null, undefined and objects",
  'coerce.date':
    "zod's coerce.date() is new Date(), which takes null and loose text, in local time; Kit's takes ISO and HTTP dates, in UTC",
};

const RANGES: Record<string, string[]> = {
  int: ['safe()'],
  int32: ['min(-(2 ** 31))', 'max(2 ** 31 - 1)'],
  uint32: ['min(0)', 'max(2 ** 32 - 1)'],
};

/** The names of the methods that follow a call in its chain. */
export function stepsAfter(call: ts.Node): string[] {
  const access = accessOn(call);
  const next = access && callOf(access);
  return next ? [access.name.text, ...stepsAfter(next)] : [];
}

function rewriteNumber(scope: Scope, call: ts.CallExpression, { release }: ZodExport): void {
  const steps = stepsAfter(call).join(' ');
  const isBounded =
    /\b(?:int|finite|safe|multipleOf)\b/.test(steps) ||
    (/\b(?:min|gte?|positive|nonnegative)\b/.test(steps) && /\b(?:max|lte?|negative|nonpositive)\b/.test(steps));
  if (release.major === 3 && !isBounded) scope.list(call, "zod 3's number() takes Infinity; Kit's refuses it", 'rare');
  scope.rename(call, 'number');
  rewriteMessage(scope, call, 0);
}

/** A schema that is a type guard. */
function writeGuard(scope: Scope, call: ts.CallExpression, type: string, test: string): void {
  scope.rename(call, scope.isScript ? 'custom' : `custom<${type}>`);
  rewriteMessage(scope, call, 0);
  scope.edits.insert(call.arguments.pos, `(value) => ${test}${call.arguments.length ? ', ' : ''}`);
}

/** A union has no `options` in Kit, and needs none to be a branch of another. */
export function isSpreadBranches(scope: Scope, options: ts.Node): boolean {
  const call = ts.isSpreadElement(options.parent) ? options.parent.parent.parent : undefined;
  const callee =
    call && ts.isCallExpression(call) && !scope.pass.kept.has(call) ? scope.reader.valueOf(call.expression) : undefined;
  return callee?.is === 'zod' && /^(?:discriminatedU|u)nion$/.test(callee.path);
}

/** Rewrites a call of one of zod's functions that makes a schema. */
export function rewriteFactory(scope: Scope, call: ts.CallExpression, zod: ZodExport): void {
  const { edits, reader, names } = scope;
  const { path, release } = zod;
  const [first, second] = call.arguments;
  const items = first && bare(first);
  if (call.arguments.some(ts.isSpreadElement)) throw new Unmovable('its arguments are not written out');
  if (call.typeArguments && path !== 'custom') edits.splice(call.expression.end, call.arguments.pos - 1, '');
  if (/^(?:enum|union|xor)$/.test(path) && items && ts.isArrayLiteralExpression(items) && items.elements.length === 0) {
    edits.replace(call, `${scope.k}.never()`);
    return;
  }
  if (Object.hasOwn(SAME, path)) {
    scope.rename(call, SAME[path]![0]);
    rewriteMessage(scope, call, SAME[path]![1]);
    if (first && /^(?:any|unknown)$/.test(path) && !optionsOf(scope, first).has('description'))
      scope.setArguments(call, '');
    return;
  }
  if (Object.hasOwn(COERCED, path) || Object.hasOwn(RANGES, path)) {
    scope.rename(call, path in RANGES ? 'integer' : path);
    rewriteMessage(scope, call, 0);
    if (path in RANGES) scope.append(call, ...RANGES[path]!);
    else scope.list(call, COERCED[path]!);
    return;
  }
  switch (path) {
    case 'number':
      rewriteNumber(scope, call, zod);
      return;
    case 'coerce.boolean':
      // Kit's own reads 'false' as false.
      scope.rename(call, 'unknown().transform');
      scope.setArguments(call, 'Boolean');
      return;
    case 'stringbool':
      scope.rename(call, 'coerce.boolean');
      rewriteMessage(scope, call, 0);
      scope.list(call, "Kit's coerce.boolean() also takes a boolean, 0 and 1, and refuses y, n, enabled and disabled");
      return;
    case 'object':
    case 'strictObject':
    case 'looseObject':
      scope.rename(call, 'object');
      if (first) rewriteMessage(scope, call, 1);
      else scope.setArguments(call, '{}');
      if (path !== 'object') scope.append(call, path === 'strictObject' ? 'strict()' : 'loose()');
      reviewFields(scope, first);
      reviewObject(scope, call);
      return;
    case 'literal':
      scope.rename(call, first && ts.isArrayLiteralExpression(names.definitionOf(first)) ? 'enum' : 'literal');
      rewriteMessage(scope, call, 1);
      return;
    case 'discriminatedUnion':
      reviewTags(scope, call);
      scope.rename(call, 'union');
      rewriteMessage(scope, call, 2);
      if (first && second) edits.splice(first.getStart(), second.getStart(), '');
      return;
    case 'intersection':
      if (!first || !second) break;
      scope.rename(call, 'allOf');
      rewriteMessage(scope, call, 2);
      edits.wrap(first, '[', '');
      edits.wrap(second, '', ']');
      reviewIntersection(scope, call, [reader.valueOf(first), reader.valueOf(second)]);
      return;
    case 'record':
    case 'partialRecord':
      rewriteRecord(scope, call, release, path === 'partialRecord');
      return;
    case 'tuple': {
      const list = first && reader.valueOf(first);
      const ways = list?.is === 'list' ? list.items().map((item) => schemaOf(item)?.absent) : [];
      const last = ways.at(-1);
      if (release.major === 4 && /unchecked|optional.*default/.test(ways.join()))
        scope.list(call, 'zod and Kit fill in and check the absent items of this tuple otherwise', 'rare');
      if (last && (release.major === 3 || last === 'refused'))
        scope.list(call, 'zod needs every item of this tuple; Kit lets the last be absent, since it takes undefined');
      scope.rename(call, 'tuple');
      if (!second || reader.receiverOf(second)?.is !== 'schema') {
        rewriteMessage(scope, call, 1);
        return;
      }
      if (call.arguments.length > 2) break;
      edits.splice(first!.end, second.getStart(), ').rest(');
      return;
    }
    case 'preprocess':
      if (first && promises(scope, first)) throw new Unmovable('its function returns a promise: declare it async');
      scope.rename(call, path);
      rewriteMessage(scope, call, 2);
      return;
    case 'transform':
      scope.rename(call, `unknown().${first && promises(scope, first) ? 'transformAsync' : 'transform'}`);
      return;
    case 'custom':
      if ((first && promises(scope, first)) || (second && names.functionOf(second))) break;
      scope.rename(call, path);
      if (first) rewriteTest(scope, first);
      else scope.setArguments(call, '() => true');
      if (call.arguments.length > 2) scope.setArguments(call, '', 2);
      rewriteMessage(scope, call, 1, ['fatal', 'abort']);
      return;
    case 'file':
      scope.rename(call, path);
      rewriteMessage(scope, call, 0);
      scope.append(call, 'refine((file) => file instanceof File)');
      return;
    case 'nan':
      writeGuard(scope, call, 'number', 'Number.isNaN(value)');
      return;
    case 'symbol':
      writeGuard(scope, call, 'symbol', `typeof value === ${scope.quote('symbol')}`);
      return;
    case 'templateLiteral': {
      const steps = first ? descendants(first, isMethodCall).map(({ expression }) => expression.name.text) : [];
      if (steps.some((name) => /^(?:refine|superRefine|transform|trim|to\w+Case|default|catch|pipe)$/.test(name)))
        break;
      scope.rename(call, path);
      rewriteMessage(scope, call, 1);
      scope.list(
        call,
        "Kit's templateLiteral() applies every check of a part, and reads numbers such as 1e3; zod's is one pattern",
        steps.some((name) => /^(?:min|max|[gl]te?|(?:non)?(?:posi|nega)tive|multipleOf)$/.test(name))
          ? undefined
          : 'rare',
      );
      return;
    }
    default:
      if (/^(?:lower|upper)case$/.test(path)) break;
      if (rewriteFormat(scope, call, path.replace(/^iso\./, ''), release, 'string().')) return;
  }
  throw new Unmovable(
    `Kit has no ${path}()${/^(?:tuple|custom|templateLiteral)$/.test(path) ? ' with these arguments' : ''}`,
  );
}
