import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import * as v from 'valibot';
import * as z from 'zod';
import type { Features } from './feature.js';

const kText = k.string();
const zText = z.string();
const toList = (text: string): string[] => text.split(',');
const toLower = (text: string): string => text.toLowerCase();
const toDate = (text: string): Date => new Date(text);

// zod's `coerce` takes more than Kit does, such as "" for 0. It is the peer all the same, since it is what users write.
const milliseconds = { decode: (time: number): Date => new Date(time), encode: (date: Date): number => date.getTime() };

export const CONVERSIONS: Features = {
  trim: [kText.trim(), zText.trim(), ['  Ada ', 'Alan'], [1]],
  toLowerCase: [kText.toLowerCase(), zText.toLowerCase(), ['Ada', 'alan'], [1]],
  'trim, toLowerCase and email': [
    kText.trim().toLowerCase().email(),
    zText.trim().toLowerCase().check(z.email()),
    [' Ada.Lovelace@Example.com ', 'alan@example.org', 'Grace.Hopper@mail.example.net'],
    ['ada@', 1],
  ],
  'a mix of unions, fallbacks and transforms': [
    k.object({
      id: k.union([k.integer(), kText.transform(Number)]),
      size: k.integer().min(1).fallback(20),
      order: k.enum(['asc', 'desc']).fallback('asc'),
      tags: k.union([k.array(kText), kText.transform(toList)]),
      owner: k.union([k.object({ email: kText.transform(toLower) }), k.object({ id: k.integer() })]),
      title: kText.transform(toLower).fallback(''),
    }),
    z.object({
      id: z.union([z.int(), zText.transform(Number)]),
      size: z.int().min(1).catch(20),
      order: z.enum(['asc', 'desc']).catch('asc'),
      tags: z.union([z.array(zText), zText.transform(toList)]),
      owner: z.union([z.object({ email: zText.transform(toLower) }), z.object({ id: z.int() })]),
      title: zText.transform(toLower).catch(''),
    }),
    [
      { id: 1, size: 50, order: 'desc', tags: ['a', 'b'], owner: { email: 'Ada@example.com' }, title: 'A' },
      { id: '2', size: 0, order: 'asc', tags: 'a,b', owner: { id: 7 }, title: 'B' },
      { id: 3, size: 10, order: 'dsc', tags: [], owner: { id: 8 }, title: null },
    ],
    [{ id: null }],
  ],
  toUpperCase: [kText.toUpperCase(), zText.toUpperCase(), ['Ada', 'EUR'], [1]],
  toInt: [kText.toInt(), z.coerce.number().int(), ['7', '1250', '-36'], ['1.5', '12px']],
  toNumber: [kText.toNumber(), z.coerce.number(), ['7', '19.99', '-0.25'], ['12px']],
  toBoolean: [kText.toBoolean(), z.stringbool(), ['true', 'false', '1', 'no'], ['maybe']],
  'toDate of a day': [kText.toDate(), z.iso.date().transform(toDate), ['2024-02-29', '2030-01-31'], ['2023-02-29']],
  'toDate of a time': [
    kText.toDate(),
    z.coerce.date(),
    ['2030-01-31T09:30:00Z', '2030-01-31T09:30:00.250+01:00'],
    ['today'],
  ],
  fromJson: [kText.fromJson(), v.pipe(v.string(), v.parseJson()), ['{"id":1}', '[1,2]'], ['{']],
  encodeBase64: [
    kText.encodeBase64(),
    zText.transform((text) => Buffer.from(text).toString('base64')),
    ['validation', 'Zoë'],
    [1],
  ],
  decodeBase64: [
    kText.decodeBase64(),
    z.base64().transform((text) => Buffer.from(text, 'base64').toString()),
    ['dmFsaWRhdGlvbg==', 'S2l0'],
    ['a'],
  ],
  'coerce with a separator': [
    coerce(k.array(k.integer()), { separator: ',' }),
    zText.transform((text): unknown[] => text.split(',')).pipe(z.array(z.coerce.number().int())),
    ['1,2,3', '80,443'],
    ['1,x'],
  ],
  'coerce of an object': [
    coerce(k.object({ page: k.integer(), draft: k.boolean(), search: kText })),
    z.object({ page: z.coerce.number().int(), draft: z.stringbool(), search: zText }),
    [{ page: '2', draft: 'true', search: 'kit' }],
    [{ page: 'two', draft: 'true', search: 'kit' }],
  ],
  'coerce of a form': [
    coerce(k.object({ page: k.integer(), draft: k.boolean(), search: kText }), { from: 'form' }),
    z.object({
      page: z.coerce.number().int(),
      draft: z.stringbool().default(false),
      search: zText.min(1).transform((text) => text.replaceAll('\r\n', '\n')),
    }),
    [
      { page: '2', draft: 'on', search: 'kit' },
      { page: '3', search: 'kit' },
    ],
    [{ page: 'two', search: 'kit' }],
  ],
  'coerce of a query': [
    coerce(k.object({ page: k.integer(), draft: k.boolean(), search: kText })),
    z.preprocess(
      (query: URLSearchParams) => Object.fromEntries(query),
      z.object({ page: z.coerce.number().int(), draft: z.stringbool(), search: zText }),
    ),
    [new URLSearchParams('page=2&draft=true&search=kit')],
    [new URLSearchParams('page=two&draft=true&search=kit')],
  ],
  'coerce.string': [k.coerce.string().min(1), z.coerce.string().min(1), ['a', 12], ['']],
  'coerce.number': [k.coerce.number().optional(), z.coerce.number().optional(), ['1.5', 2], ['a']],
  'coerce.integer': [k.coerce.integer(), z.coerce.number().int(), ['15', 2], ['1.5']],
  'coerce.bigint': [k.coerce.bigint(), z.coerce.bigint(), ['15', 2n], ['a']],
  'coerce.boolean': [k.coerce.boolean(), z.stringbool(), ['true', 'no'], ['a']],
  'coerce.date': [k.coerce.date(), z.coerce.date(), ['2030-01-31T09:30:00Z', 5], ['a']],
  codec: [k.codec(k.number(), k.date(), milliseconds), z.codec(z.number(), z.date(), milliseconds), [5], ['a']],
};
