import * as k from '@kit/fluent';
import * as s from '@kit/sugar';
import { expect, test } from 'vitest';

const inputs = [
  ...[undefined, null, true, 0, 1, 1.5, 2 ** 60, NaN, Infinity, '', 'a', 'aB', '12', 'ab1', 'YQ==', '{"a":1}', '{'],
  ...['https://example.com', 'http://com', 'example.com/a', new Date(0), new Date(), new Date(Date.now() + 1e9)],
  ...[
    [],
    ['a'],
    ['a', 1, 2],
    ['a', 'b'],
    [1, 1, 1],
    [{}, {}, { id: 1 }, { id: 1 }],
    { a: 1 },
    { b: 1 },
    { a: 1, b: 1 },
  ],
  ...[new Set(), new Set([1]), new Set(['a']), new Map(), new Map([['a', 1]]), new Map([[1, 1]])],
];
const [a, b] = [k.object({ a: k.integer() }), k.object({ b: k.integer() })];
const adult = { distance: 18, unit: 'year' };
const byId = { by: (item) => item.id, each: true, skipAbsent: true };
const double = (input, next) => next(input) * 2;

test.each([
  ['from', s.from(a).or(s.isNull()), a.or(k.null())],
  ['startsWith', s.startsWith('a'), k.string().startsWith('a')],
  ['endsWith', s.endsWith('B'), k.string().endsWith('B')],
  ['isMixedCase', s.isMixedCase(), k.string().mixedCase()],
  ['isDigits', s.isDigits(), k.string().digits()],
  ['isLetters', s.isLetters(), k.string().letters()],
  ['isAlphanumeric', s.isAlphanumeric(), k.string().alphanumeric()],
  ['isHttpUrl', s.isHttpUrl({ scheme: 'optional' }), k.string().httpUrl({ scheme: 'optional' })],
  ['isSafeInt', s.isSafeInt(), k.number().safe()],
  ['isAnyNumber', s.isAnyNumber(), k.anyNumber()],
  ['isNever', s.isNever().optional(), k.never().optional()],
  ['a distance', s.isLt('now', adult), k.date().before('now', adult)],
  ['isWithin', s.isWithin(1, 'day'), k.date().within(1, 'day')],
  ['isUnique', s.isUnique(byId), k.array(k.unknown()).unique(byId)],
  ['setOf', s.setOf(s.isInt()).and(s.hasLength(1)), k.set(k.integer()).min(1)],
  ['mapOf', s.mapOf(s.isString(), s.isInt()), k.map(k.string(), k.integer())],
  ['looseTuple', s.looseTuple([s.isString()], s.isInt()), k.tuple([k.string()]).rest(k.integer())],
  ['some', s.some([a, b]), k.anyOf([a, b])],
  ['brand', s.isInt().brand('Id'), k.integer()],
  ['fallback', s.isInt().and(s.isGte(1)).fallback(7), k.integer().min(1).fallback(7)],
  ['fromJson', s.fromJson().and(a), k.string().fromJson().pipe(a)],
  ['encodeBase64', s.encodeBase64(), k.string().encodeBase64()],
  ['decodeBase64', s.decodeBase64(), k.string().decodeBase64()],
  ['attempt', s.isString().and(s.attempt((text) => BigInt(text))), k.string().attempt((text) => BigInt(text))],
  ['pipe', s.pipe(a.loose(), b), a.loose().pipe(b)],
  ['around', s.around(s.isInt(), double), k.integer().around(double)],
  ['strict keys', s.extend(s.strictShape({}), a), a.strict()],
])('%s gives what fluent gives', (_, ours, theirs) => {
  const outcome = (schema) =>
    inputs.map((input) => {
      const result = schema.validate(input);
      return result.ok ? result : result.issues.map(({ path, code }) => [path, code]);
    });
  expect(outcome(ours)).toEqual(outcome(theirs));
});
