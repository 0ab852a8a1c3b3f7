import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import { messagesOf } from '@kit/testing';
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
const isText = (value) => typeof value === 'string';

test.each([
  ['httpUrl', r.string([r.httpUrl({ scheme: 'optional' })]), k.string().httpUrl({ scheme: 'optional' })],
  ['safeInteger', r.number([r.safeInteger()]), k.number().safe()],
  ['fractional', r.number([r.fractional()]), k.number().fractional()],
  ['anyNumber', r.anyNumber([r.min(1)]), k.anyNumber().min(1)],
  ['never', r.never([r.optional()]), k.never().optional()],
  ['enumOf', r.enumOf(['a', 1]), k.enum(['a', 1])],
  ['enumOf an enum', r.enumOf({ a: 1, 1: 'a' }), k.literal(1)],
  ['instanceOf', r.instanceOf(Map), k.instanceOf(Map)],
  ['custom', r.custom(isText, [r.nullable()]), k.custom(isText).nullable()],
  ['a distance', r.date([r.lessThan('now', adult)]), k.date().before('now', adult)],
  ['within', r.date([r.within(1, 'day')]), k.date().within(1, 'day')],
  ['within, on any schema', r.withRules(k.date(), [r.within(1, 'day')]), k.date().within(1, 'day')],
  ['unique', r.list(r.any(), [r.unique(byId)]), k.array(k.unknown()).unique(byId)],
  ['set', r.set(r.integer(), [r.minLength(1)]), k.set(k.integer()).min(1)],
  ['map', r.map(r.string(), r.integer(), [r.maxLength(0)]), k.map(k.string(), k.integer()).max(0)],
  ['looseTuple', r.looseTuple([r.string()], r.integer()), k.tuple([k.string()]).rest(k.integer())],
  ['anyOf', r.anyOf([a, b]), k.anyOf([a, b])],
  ['exactlyOne', r.exactlyOne([a, b]), k.oneOf([a, b])],
  ['allOf', r.allOf([a, b], [r.optional()]), k.allOf([a, b]).optional()],
  ['not', r.any([r.not(a)]), k.not(a)],
  ['brand', r.integer([r.brand('Id')]), k.integer()],
  ['fallback', r.integer([r.fallback(7), r.min(1), r.nullable()]), k.integer().min(1).nullable().fallback(7)],
  ['fromJson and pipe', r.string([r.fromJson(), r.pipe(a)]), k.string().fromJson().pipe(a)],
  [
    'pipe to a check',
    r.string([r.minLength(2), r.pipe(k.string().digits())]),
    k.string().min(2).pipe(k.string().digits()),
  ],
  ['encodeBase64', r.string([r.encodeBase64()]), k.string().encodeBase64()],
  ['decodeBase64', r.string([r.decodeBase64()]), k.string().decodeBase64()],
  ['attempt', r.string([r.attempt((text) => BigInt(text))]), k.string().attempt((text) => BigInt(text))],
  ['around', r.around(r.integer(), double), k.integer().around(double)],
])('%s gives what fluent gives', (_, ours, theirs) => {
  const outcome = (schema) =>
    inputs.map((input) => {
      const result = schema.validate(input);
      return result.ok ? result : result.issues.map(({ path, code }) => [path, code]);
    });
  expect(outcome(ours)).toEqual(outcome(theirs));
});

test('withMessage words the issues of the kind and of all rules', () => {
  const name = r.string([r.withMessage('No'), r.minLength(2), r.digits()]);
  expect([messagesOf(name, 1), messagesOf(name, 'a')]).toEqual([['No'], ['No', 'No']]);
});

test('readonly freezes a fallback too', () => {
  expect(Object.isFrozen(r.list(r.string(), [r.readonly(), r.fallback([])]).parse(1))).toBe(true);
});

test('no rule after a pipe sees a value that it refused', () => {
  class Nothing extends r.Rule {
    apply() {}
  }
  const rules = [r.pipe(r.string()), r.inline(expect.unreachable)];
  expect(messagesOf(r.any(rules), 1)).toHaveLength(1);
  expect(messagesOf(r.any([new Nothing(), ...rules]), 1)).toHaveLength(1);
});
