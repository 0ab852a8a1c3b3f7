import { compile } from '@kit/compiler';
import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema } from '@kit/json-schema';
import { from } from '@kit/sugar';
import { expect, test } from 'vitest';

const filling = (document) => fromJsonSchema(document, { defaults: true });
const port = { type: 'object', properties: { port: { type: 'integer', default: 80 } }, required: ['port'] };

test('defaults are filled into a copy, only on request, and each time afresh', () => {
  const document = { properties: { server: { ...port, default: {} }, tags: { default: [] }, kept: port } };
  const input = Object.freeze({ kept: { port: 1 } });
  const { parse } = filling(document);
  expect(parse(input)).toEqual({ server: { port: 80 }, tags: [], kept: { port: 1 } });
  expect(parse(input).kept).toBe(input.kept);
  expect(parse(input).tags).not.toBe(parse(input).tags);
  expect(fromJsonSchema(document).parse(input)).toBe(input);
  expect([filling(port).is({}), filling(port).is({ port: null })]).toEqual([true, false]);
});

test.each([
  ['the root', { default: 1 }, undefined, 1],
  ['a reference', { properties: { a: { $ref: '#/$defs/a' } }, $defs: { a: { default: 1 } } }, {}, { a: 1 }],
  ['allOf', { allOf: [port, { properties: { a: { default: 1 } } }] }, {}, { port: 80, a: 1 }],
  ['items', { items: port }, [{}, { port: 1 }], [{ port: 80 }, { port: 1 }]],
  ['a tuple', { prefixItems: [{}, { default: 1 }, {}, { default: 2 }] }, [0], [0, 1]],
  [
    'other keys',
    { patternProperties: { a: port }, additionalProperties: port },
    { a: {}, b: {} },
    { a: { port: 80 }, b: { port: 80 } },
  ],
  [
    'the branch that fits',
    { anyOf: [{ required: ['x'], properties: { a: { default: 1 } } }, { properties: { b: { default: 2 } } }] },
    {},
    { b: 2 },
  ],
  ['then', { if: { required: ['tls'] }, then: port }, { tls: true }, { tls: true, port: 80 }],
  ['a default that is invalid', { properties: { a: { type: 'string', default: null } } }, {}, {}],
  ['a default that holds itself', { default: {}, properties: { next: { $ref: '#' } } }, {}, { next: {} }],
  [
    '__proto__',
    JSON.parse('{"properties":{"__proto__":{"default":{"a":1}}}}'),
    {},
    JSON.parse('{"__proto__":{"a":1}}'),
  ],
])('%s', (_, document, input, output) => {
  expect(filling(document).parse(input)).toEqual(output);
});

test('a loop in the schema or the input ends in an issue', () => {
  const cycle = {};
  cycle.next = cycle;
  expect(filling({ properties: { next: { $ref: '#' }, a: { default: 1 } } }).validate(cycle).issues[0].code).toBe(
    'too_deep',
  );
  expect(filling({ allOf: [port, { $ref: '#' }] }).is({})).toBe(false);
});

test('they are filled in other schemas too, and ahead of time', () => {
  const Port = filling(port);
  expect(k.array(Port).parse([{}])).toEqual([{ port: 80 }]);
  expect(
    from(k.object({ host: k.string() }))
      .and(Port)
      .parse({ host: 'a' }),
  ).toEqual({ host: 'a', port: 80 });
  expect([{ port: '' }, { port: '1' }].map((input) => coerce(Port).parse(input))).toEqual([{ port: 80 }, { port: 1 }]);
  const Worded = fromJsonSchema({ type: 'string', errorMessage: 'Text' });
  const exports = {};
  new Function('exports', compile({ Port, Worded }, { language: 'commonjs' }).text)(exports);
  expect([exports.Port.parse({}), exports.Worded.validate(1).issues[0].message]).toEqual([{ port: 80 }, 'Text']);
});
