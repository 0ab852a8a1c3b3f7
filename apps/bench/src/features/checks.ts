import * as c from '@kit/checks';
import { defineCheck } from '@kit/core';
import * as k from '@kit/fluent';
import * as s from '@kit/sugar';
import * as v from 'valibot';
import * as z from 'zod';
import { SKU } from '../workloads/workloads.js';
import type { Features } from './feature.js';

const isEven = (value: number): boolean => value % 2 === 0;
const even = defineCheck({ code: 'even', message: 'Must be even', test: isEven });
const isUnique = (items: readonly unknown[]): boolean => new Set(items).size === items.length;

const kText = k.string();
const zText = z.string();
const kList = k.array(k.number());
const zList = z.array(z.number());
const vList = v.array(v.number());
const kPoints = k.array(k.object({ id: k.number() }));
const zPoints = z.array(z.object({ id: z.number() }));
const kPair = k.object({ a: k.number().optional(), b: k.number().optional() });
const zPair = z.object({ a: z.number().optional(), b: z.number().optional() });
const given = ({ a, b }: z.infer<typeof zPair>): number => Number(a !== undefined) + Number(b !== undefined);
const points = [1, 2, 3, 4, 5].map((id) => ({ id }));
const words = ['validation', 'valid schemas'];
const [early, middle, late] = [new Date(0), new Date(1e12), new Date(9e12)];

export const CHECKS: Features = {
  'string min and max': [kText.min(2).max(50), zText.min(2).max(50), words, ['a']],
  'string length': [kText.length(3), zText.length(3), ['abc', 'EUR'], ['ab']],
  nonEmpty: [kText.nonEmpty(), zText.nonempty(), words, ['']],
  regex: [kText.regex(SKU), zText.regex(SKU), ['ABC-1234', 'XYZ-0001'], ['abc']],
  includes: [kText.includes('lid'), zText.includes('lid'), words, ['a']],
  startsWith: [kText.startsWith('val'), zText.startsWith('val'), words, ['a']],
  endsWith: [kText.endsWith('.ts'), zText.endsWith('.ts'), ['index.ts', 'a.ts'], ['a']],
  lowercase: [kText.lowercase(), zText.lowercase(), words, ['A']],
  uppercase: [kText.uppercase(), zText.uppercase(), ['EUR', 'VALID SCHEMAS'], ['a']],
  mixedCase: [kText.mixedCase(), zText.regex(/\p{Ll}/u).regex(/\p{Lu}/u), ['Password', 'passWord'], ['a']],
  digits: [kText.digits(), v.pipe(v.string(), v.digits()), ['0123', '4567890'], ['a']],
  letters: [kText.letters(), zText.regex(/^[A-Za-z]+$/), ['Ada', 'validation'], ['1']],
  alphanumeric: [kText.alphanumeric(), zText.regex(/^[A-Za-z\d]+$/), ['Ada36', 'validation'], ['-']],
  'string oneOf': [kText.oneOf(words), z.enum(words), words, ['a']],
  notOneOf: [kText.notOneOf(['root', 'admin']), v.pipe(v.string(), v.notValues(['root', 'admin'])), words, ['root']],

  'number min and max': [k.number().min(0).max(99), z.number().min(0).max(99), [0, 7.5], [100]],
  'number gt and lt': [k.number().gt(0).lt(99), z.number().gt(0).lt(99), [1, 7.5], [0]],
  'bigint min': [k.bigint().min(0n), z.bigint().min(0n), [0n, 7n], [-1n]],
  int: [k.number().int(), z.number().int(), [1, 200], [1.5]],
  safe: [k.number().safe(), z.number().min(Number.MIN_SAFE_INTEGER).max(Number.MAX_SAFE_INTEGER), [1, 200], [2 ** 60]],
  fractional: [k.number().fractional(), z.number().refine((n) => !Number.isInteger(n)), [1.5, 0.25], [1]],
  'multipleOf a whole number': [k.number().multipleOf(5), z.number().multipleOf(5), [5, 200], [7]],
  'multipleOf a decimal': [k.number().multipleOf(0.01), z.number().multipleOf(0.01), [19.99, 0.5], [0.001]],
  isTrue: [k.boolean().isTrue(), z.literal(true), [true], [false]],
  'date min and max': [k.date().min(early).max(middle), z.date().min(early).max(middle), [early, middle], [late]],
  past: [k.date().past(), z.date().refine((date) => date.getTime() < Date.now()), [early, middle], [late]],
  within: [
    k.date().within(36_500, 'day'),
    z.date().refine((date) => Math.abs(date.getTime() - Date.now()) <= 36_500 * 864e5),
    [middle],
    [late],
  ],

  'array min and max': [kList.min(1).max(9), zList.min(1).max(9), [[1, 2, 3], [4]], [[]]],
  'length of any type': [s.hasLength(1, 9), z.array(z.unknown()).min(1).max(9), [[1, 2, 3], [4]], [[]]],
  'set min': [k.set(k.number()).min(1), z.set(z.number()).min(1), [new Set([1, 2])], [new Set()]],
  minKeys: [
    k.record(kText, kText).minKeys(1),
    v.pipe(v.record(v.string(), v.string()), v.minEntries(1)),
    [{ a: 'b' }],
    [{}],
  ],
  hasKey: [
    s.hasKey('id'),
    z.custom((value) => typeof value === 'object' && value !== null && Object.hasOwn(value, 'id')),
    points,
    [{}],
  ],
  contains: [kList.contains(3), v.pipe(vList, v.includes(3)), [[1, 2, 3], [3]], [[1]]],
  excludes: [kList.excludes(9), v.pipe(vList, v.excludes(9)), [[1, 2, 3], [3]], [[9]]],
  isDeepEq: [s.isDeepEq([1, 2]), z.tuple([z.literal(1), z.literal(2)]), [[1, 2]], [[1, 3]]],
  'unique numbers': [kList.unique(), zList.refine(isUnique), [[1, 2, 3, 4, 5], [4]], [[1, 1]]],
  'unique objects': [
    kPoints.unique(),
    zPoints.refine((items) => isUnique(items.map((item) => JSON.stringify(item)))),
    [points],
    [[...points, { id: 1 }]],
  ],
  'unique by a key': [
    kPoints.unique({ by: ({ id }) => id }),
    zPoints.refine((items) => isUnique(items.map(({ id }) => id))),
    [points],
    [[...points, { id: 1 }]],
  ],
  'unique, each and skipAbsent': [
    kPoints.unique({ by: ({ id }) => id, each: true, skipAbsent: true }),
    zPoints.refine((items) => isUnique(items.map(({ id }): unknown => id).filter((id) => id != null))),
    [points],
    [[...points, { id: 1 }]],
  ],
  byteLength: [
    kText.check(c.byteLength({ max: 20 })),
    v.pipe(v.string(), v.maxBytes(20)),
    [...words, 'déjà vu'],
    ['é'.repeat(11)],
  ],
  graphemes: [
    kText.check(c.graphemes({ min: 2, max: 20 })),
    v.pipe(v.string(), v.minGraphemes(2), v.maxGraphemes(20)),
    [...words, 'Bravo 👍🏽'],
    ['👍🏽'],
  ],
  characterClasses: [
    kText.check(c.characterClasses({ lower: 1, upper: 1, digit: 1 })),
    zText
      .regex(/\p{Ll}/u)
      .regex(/\p{Lu}/u)
      .regex(/\d/),
    ['Password1', '2passWords'],
    ['password'],
  ],
  atLeastOneOf: [
    kPair.check(c.atLeastOneOf(['a', 'b'])),
    zPair.refine((pair) => given(pair) >= 1),
    [{ a: 1 }, { a: 1, b: 2 }],
    [{}],
  ],
  atMostOneOf: [
    kPair.check(c.atMostOneOf(['a', 'b'])),
    zPair.refine((pair) => given(pair) <= 1),
    [{ a: 1 }, {}],
    [{ a: 1, b: 2 }],
  ],
  exactlyOneOf: [
    kPair.check(c.exactlyOneOf(['a', 'b'])),
    zPair.refine((pair) => given(pair) === 1),
    [{ a: 1 }, { b: 2 }],
    [{}],
  ],
  requires: [
    kPair.check(c.requires('a', ['b'])),
    zPair.refine(({ a, b }) => a === undefined || b !== undefined),
    [{ a: 1, b: 2 }, {}],
    [{ a: 1 }],
  ],
  sameAs: [kPair.check(c.sameAs('a', 'b')), zPair.refine(({ a, b }) => a === b), [{ a: 1, b: 1 }], [{ a: 1, b: 2 }]],
  defineCheck: [k.number().check(even()), z.number().refine(isEven), [2, 4], [1]],
  'refine with abort': [
    k.number().refine(isEven, { abort: true }).min(0),
    z.number().refine(isEven, { abort: true }).min(0),
    [2, 4],
    [1],
  ],
};
