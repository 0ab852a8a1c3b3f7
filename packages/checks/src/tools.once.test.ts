import * as c from '@kit/checks';
import { Field, MapSchema } from '@kit/class';
import { compile } from '@kit/compiler';
import { coerce, encoder, inspect } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema, toJsonSchema } from '@kit/json-schema';
import de from '@kit/locales/de';
import en from '@kit/locales/en';
import * as r from '@kit/rules';
import { sample } from '@kit/sample';
import * as s from '@kit/sugar';
import { describe, expect, test } from 'vitest';

const FORMATS = 'domain slug base64url semver emoji iban bic countryCode currencyCode timeZone'.split(' ');
const TEXT = {
  ...Object.fromEntries(FORMATS.map((name) => [name, c[name]()])),
  hash: c.hash('sha256'),
  byteLength: c.byteLength({ min: 30, max: 32 }),
  graphemes: c.graphemes({ min: 30, max: 32 }),
  characterClasses: c.characterClasses({ lower: 2, upper: 3, digit: 4, symbol: 2 }),
};
const OBJECTS = {
  atLeastOneOf: [c.atLeastOneOf(['a', 'b']), {}],
  atMostOneOf: [c.atMostOneOf(['a', 'b', 'c']), { a: 'x', c: 'x' }],
  exactlyOneOf: [c.exactlyOneOf(['a', 'b', 'c']), { a: 'x', b: 'x' }],
  requires: [c.requires('a', ['b', 'c']), { a: 'x', b: 'x' }],
  sameAs: [c.sameAs('a', 'b'), { a: 'x', b: 'y' }],
};
const INEXACT = ['iban', 'timeZone', 'byteLength', 'graphemes', 'sameAs'];
const word = k.string().min(1).optional();
const shape = { a: word, b: word, c: word };

const inClass = (source) =>
  new (class extends MapSchema {
    value = new Field(source);
  })();

/** A name, a bad value, and the schema in fluent, sugar, rules and class. */
const CASES = [
  ...Object.entries(TEXT).map(([name, check]) => [
    name,
    '?',
    k.string().check(check),
    s.isString().and(check),
    r.string([check]),
    inClass([k.string(), check]),
  ]),
  ...Object.entries(OBJECTS).map(([name, [check, bad]]) => [
    name,
    bad,
    k.object(shape).check(check),
    s.shape(shape).and(check),
    r.object(shape, [check]),
    inClass([k.object(shape), check]),
  ]),
];

function compiled(S) {
  const { text, linked } = compile({ S }, { from: './source.cjs', language: 'commonjs' });
  expect(linked).toEqual(new Map());
  const exports = {};
  new Function('exports', text)(exports);
  return exports.S;
}

test('every export is among the cases', () => {
  expect(CASES.map(([name]) => name).sort()).toEqual(Object.keys(c).sort());
});

describe.each(CASES)('%s', (name, bad, schema, sugar, rules, classed) => {
  const good = Array.from({ length: 10 }, (_, seed) => sample(schema, { seed }));
  const { issues } = schema.validate(bad);

  test('is sampled, and means the same in every flavour', () => {
    expect(issues.length).toBeGreaterThan(0);
    for (const other of [schema, sugar, rules, coerce(schema), encoder(schema)]) {
      expect(good.filter(other.is)).toEqual(good);
      expect(other.validate(bad).issues).toEqual(issues);
    }
    expect(classed.validate({ value: bad }).issues).toEqual(
      issues.map((issue) => ({ ...issue, path: ['value', ...issue.path] })),
    );
  });

  test('is inspected', () => {
    const { checks } = inspect(schema);
    expect(new Set(checks.map((check) => check.params.format ?? check.name))).toEqual(new Set([name]));
    for (const other of [sugar, rules]) expect(inspect(other).checks).toEqual(checks);
  });

  test('is exported', () => {
    for (const each of [schema, sugar, rules]) {
      const back = fromJsonSchema(toJsonSchema(each, INEXACT.includes(name) ? { unrepresentable: 'checks' } : {}), {
        assertFormats: true,
      });
      expect(good.filter(back.is)).toEqual(good);
      if (!INEXACT.includes(name)) expect(back.is(bad)).toBe(false);
    }
  });

  test('is put to a model', () => {
    const exported = (value) => toJsonSchema(k.object({ value }), { target: 'structured-output' });
    expect(exported(schema)).not.toEqual(exported(name in TEXT ? k.string() : k.object(shape)));
  });

  test('is translated', () => {
    const texts = [undefined, en, de].map((messages) => schema.validate(bad, { messages }).issues[0].message);
    expect(new Set(texts).size).toBe(3);
  });

  test('is compiled to stand alone', () => {
    const alone = compiled(k.array(schema));
    expect(alone.parse(good)).toEqual(good);
    expect(alone.validate([bad]).issues).toEqual(k.array(schema).validate([bad]).issues);
  });
});

test("the options of core's checks reach the tools", () => {
  const schema = k.object({
    site: k.string().httpUrl({ scheme: 'optional' }),
    link: k.string().httpUrl(),
    ids: k.array(k.number().nullable()).unique({ each: true, skipAbsent: true }),
  });
  const good = { ...sample(schema, { seed: 1 }), site: 'example.com/a', ids: [null, null] };
  const bad = { site: 'com', link: 'https://example,com', ids: [1, 1, 1] };
  expect(compiled(schema).parse(good)).toEqual(good);
  expect(compiled(schema).validate(bad).issues).toEqual(schema.validate(bad).issues);
  const back = fromJsonSchema(toJsonSchema(schema, { unrepresentable: 'checks' }));
  expect([good, { ...good, site: bad.site }, { ...good, link: bad.link }].map(back.is)).toEqual([true, false, false]);

  const recent = k.date().within(90, 'minute');
  expect(Math.abs(sample(recent) - Date.now())).toBeLessThan(91 * 60_000);
  expect(recent.validate(new Date(0), { messages: de }).issues[0].message).toContain('90 Minuten');
});
