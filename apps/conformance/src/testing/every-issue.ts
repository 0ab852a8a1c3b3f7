// A schema and an input for each issue that Kit can make. The user's own words here are digits, so that any word in a
// message is Kit's.
import { Validator } from '@kit/class';
import { coerce, encoder } from '@kit/core';
import * as core from '@kit/core/internal';
import * as k from '@kit/fluent';
import { fromJsonSchema } from '@kit/json-schema';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { tagged, union, variant } from '@kit/variant';

const json = (schema) => fromJsonSchema(schema, { assertFormats: true });
const text = k.string();
const list = k.array(k.unknown());
const file = new Blob(['12'], { type: 'text/plain' });
const day = new Date('2030-01-31');
const [early, late] = [new Date(0), new Date('2999-01-01')];
const no = () => false;
const nested = (depth) => (depth ? { 1: nested(depth - 1) } : {});
const copy = (value) => (value[1] ? { 1: copy(value[1]) } : {});
const Deep = k.lazy(() => k.object({ 1: Deep.optional() }));
const Copying = k.lazy(() =>
  k.union([
    k.preprocess(copy, k.object({ 1: Copying.optional(), 2: k.null() })),
    k.preprocess(copy, k.object({ 1: Copying.optional() })),
  ]),
);
class Even extends Validator {
  expected = 'an even number';
  check = no;
}
const Guarded = union([variant({ name: '7', guard: k.string(), schema: text.email() }), k.null()]);

const FORMATS = `lowercase uppercase mixedCase digits letters alphanumeric email url httpUrl uri hostname uuid ulid cuid cuid2 nanoid jwt
  base64 hex hexColor ip ipv4 ipv6 cidr mac creditCard e164 isoDate isoTime isoDateTime isoDuration fromJson decodeBase64`;
const IMPORTED_FORMATS = `date-time date time duration email idn-email hostname idn-hostname ipv4 ipv6 uri uri-reference iri
  iri-reference uri-template uuid json-pointer relative-json-pointer regex`;
const BAD_TEXT = { lowercase: 'A', uppercase: 'a', encodeBase64: '\ud800' };

/** Every type that core defines and that refuses something, so a new one is here unasked. */
export const TYPE_CASES = Object.values(core)
  .filter((type) => typeof type === 'object' && typeof type.name === 'string' && typeof type.test === 'function')
  .flatMap((type) => {
    const refused = [0.5, '1', null, undefined].filter((value) => !type.test(value)).slice(0, 1);
    return refused.map((value) => [new core.Handle(new core.TypeNode(type)), value]);
  });

/** `[schema, input, options]`. */
export const CASES = [
  ...TYPE_CASES,
  [k.object({ 1: text }), {}],
  [k.object({ 1: k.enum(['1']) }), {}],
  [s.hasKey('1'), {}],
  [text, undefined],
  [k.instanceOf(URL), 1],
  [k.json(), no],
  [k.number().int(), 0.5],
  [k.number().safe(), 2 ** 60],
  [k.number().fractional(), 1],
  ...[list, k.tuple([]), k.object({}), k.record(text, text), k.set(text), k.map(text, text)].map((each) => [each, 1]),
  ...Object.values(k.coerce).map((make) => [make(), []]),
  ...['toInt', 'toNumber', 'toBoolean', 'toDate'].map((name) => [text[name](), '?']),
  [coerce(k.object({ 1: k.integer(), 2: k.date(), 3: k.number() })), new URLSearchParams('1=?&2=?&3=')],
  [s.isNotEmpty(), 1],

  [k.enum(['1', '2', 3]), 0],
  [k.enum(['12345']), '12346'],
  [k.enum([...Array(12).keys()]), 'x'],
  [k.literal(1n), 0],
  [text.notOneOf(['1']), '1'],
  [k.not(text.email()), 'a@example.com'],
  [list.contains(1), []],
  [list.excludes(1), [1]],
  [s.isEq({ 1: [2] }), {}],
  [list.unique(), [1, 2, 1]],
  [tagged('1', { 12345: k.object({}), 2: k.object({}) }), { 1: '12346' }],

  ...`${FORMATS} encodeBase64`.split(/\s+/).map((name) => [text[name](), BAD_TEXT[name] ?? '( ']),
  ...['includes', 'startsWith', 'endsWith'].map((name) => [text[name]('1'), '']),
  [text.regex(/word/), ''],
  [text.uuid({ version: 4 }), ''],
  [text.url({ protocols: ['https', 'ftp'] }), ''],
  [text.isoDateTime({ offset: 'none' }), ''],
  [s.isIntString(), '?'],
  [s.isNumString(), '?'],
  [k.templateLiteral([k.number(), '%']), ''],
  [k.file().mime(['image/*']), file],

  ...[1, 2, 3, 11, 100].flatMap((size) => [
    [text.min(size), ''],
    [list.min(size), []],
    [k.record(text, text).minKeys(size), {}],
    [json({ contains: { type: 'string' }, minContains: size }), []],
  ]),
  [text.max(1), '12'],
  [text.length(5), '1'],
  [list.length(2), []],
  [text.regex(/^(?:\d{4})*$/), '1234'.repeat(2 ** 21)],
  [list.max(1), [1, 2]],
  [k.record(text, text).maxKeys(0), { 1: '' }],
  [k.set(text).min(2), new Set()],
  [k.map(text, text).max(0), new Map([['', '']])],
  [k.tuple([text]), ['', '']],
  [k.tuple([text]), []],
  [k.file().min(2_000_000).max(3_000_000), file],
  [k.file().max(1), file],
  ...['min', 'gt', 'multipleOf'].map((name) => [k.number()[name](12345.5), 1]),
  ...['max', 'lt'].map((name) => [k.number()[name](-1), 1]),
  [k.bigint().min(10n ** 30n), 1n],
  [s.length(s.isGt(2)), '1'],
  [s.length(s.isEq(2).or(s.isEq(3))), '1'],
  ...[day, new Date('2030-01-31T09:30:00Z'), 'now'].flatMap((moment) =>
    [undefined, { unit: 'month' }, { distance: 3 }, { distance: 1, unit: 'year' }].flatMap((options) => [
      ...['min', 'after'].map((name) => [k.date()[name](moment, options), early]),
      ...['max', 'before'].map((name) => [k.date()[name](moment, options), late]),
    ]),
  ),
  [k.date().within(2, 'month'), early],

  [k.object({ 12345: text.optional() }).strict(), { 12346: '', 9: '' }],
  [k.record(text.min(2), text), { 1: '' }],
  [k.record(k.enum(['12345']), text), { 12346: '' }],
  [k.record(text.refine(no), text), { 1: '' }],
  [k.record(text.min(2, { code: 'own' }), text), { 1: '' }],
  [k.record(text.trim(), text), { ' 1': '', '1 ': '' }],
  [k.map(k.record(text.min(2), text), text), new Map([[{ 1: '' }, '']])],
  [k.union([text.email(), k.number(), k.literal('1'), list]), true],
  [k.union([k.literal('12345'), k.number()]), '12346'],
  [k.union([text.email(), text.url()]), ''],
  [k.union([k.object({ a: text }), k.object({ b: text })]), {}],
  [k.oneOf([text, text.min(1)]), '1'],
  [Guarded, ''],
  [Guarded, 1],

  [text.refine(no), ''],
  [k.custom(no), ''],
  [text.attempt(JSON.parse), ''],
  [r.string([r.inline(no)]), ''],
  [new Even(), 1],
  [k.object({ 1: new Even() }), {}],
  [Deep, nested(5), { maxDepth: 2 }],
  [Copying, nested(20)],
  [k.object({ 1: text }), new Proxy({}, { get: () => JSON.parse('') })],
  [encoder(text.fromJson()), NaN],
  [encoder(text.trim()), ' '],

  ...IMPORTED_FORMATS.split(/\s+/).map((format) => [json({ format }), '( {']),
  [json(false), 1],
  [json({ type: ['string', 'integer', 'null'] }), true],
  [json({ required: ['1', '2'], properties: { 1: { type: 'string', minLength: 1 } } }), {}],
  [json({ dependentRequired: { 1: ['2'] } }), { 1: 1 }],
  [json({ enum: [{ 1: 2 }, [3], null] }), 1],
  [json({ enum: [] }), 1],
  [json({ not: { type: 'number' } }), 1],
  [json({ anyOf: [{ type: 'string' }, { type: 'array' }] }), 1],
  [json({ oneOf: [{ minimum: 0 }, { maximum: 2 }] }), 1],
  [json({ contains: { type: 'number' }, maxContains: 1 }), [1, 2]],
  [json({ items: false }), [1]],
  [json({ unevaluatedItems: false }), [1]],
  [json({ unevaluatedProperties: false }), { 1: 1 }],
  [json({ additionalProperties: false }), { 1: 1 }],
  [json({ propertyNames: { pattern: '^a' } }), { 1: 1 }],
];
