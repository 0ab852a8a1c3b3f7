import { Field, MapSchema } from '@kit/class';
import { compile } from '@kit/compiler';
import { configure, SchemaError } from '@kit/core';
import { observer, PRECOMPILED } from '@kit/core/internal';
import * as k from '@kit/fluent';
import { fromJsonSchema, withJsonSchema } from '@kit/json-schema';
import * as r from '@kit/rules';
import { afterEach, expect, test } from 'vitest';
import { alone, load } from './testing/load.js';

afterEach(() => {
  configure({ compile: 'auto' });
  Object.assign(observer, { onFailure: undefined, onSource: undefined });
  globalThis[PRECOMPILED] = undefined;
});

/** Runs an action until all is hot, where nothing may be generated, and counts the functions asked for and missed. */
async function barred(action) {
  const counts = { asked: 0, missed: 0 };
  Object.assign(observer, { onSource: () => counts.asked++, onFailure: () => counts.missed++ });
  configure({ compile: 'never' });
  for (let round = 0; round < 2000; round++) await action();
  return counts;
}

class Point {}
class Form extends MapSchema {
  name = Field.string();
}
const endless = () => k.lazy(() => k.object({ next: endless().optional() }));
const foreign = { '~standard': { version: 1, vendor: 'other', validate: (value) => ({ value }) } };

test.each([
  [k.string().refine((text) => text !== ''), 'holds a function or a class of yours'],
  [k.string().min(1, () => 'short'), 'holds a function or a class of yours'],
  [k.instanceOf(Point), 'holds a function or a class of yours'],
  [k.unknown().default(new Point()), 'holds an instance of a class'],
  [k.not(k.literal({})), 'compares with an object by identity'],
  [k.literal(Symbol()), 'holds a symbol'],
  [k.string().refineAsync(async () => true), 'is async'],
  [k.array(foreign), "holds another library's schema"],
  [k.object({ a: k.array(alone(k.string())).optional() }), 'holds a schema that is compiled already'],
  [r.object({}, [r.conditionalField('a', () => k.string())]), 'one that a function chooses'],
  [endless(), 'builds new schemas without end'],
  [withJsonSchema(k.string()), 'carries its JSON Schema'],
  [foreign, "is another library's schema"],
  [Form, 'is a class'],
])('%s is taken from the source module: it %s', (schema, reason) => {
  const { S, linked } = load({ S: schema });
  expect(linked.get('S')).toContain(reason);
  expect(S).toBe(schema);
});

test('without a source module, such a schema is an error', () => {
  expect(() => compile({ Point: k.instanceOf(Point) })).toThrow(SchemaError);
  expect(() => compile({ Point: 1 })).toThrow('Expected a schema for the export "Point"');
});

const order = (least, test) =>
  k.object({ items: k.array(k.union([k.integer().min(least), k.object({ id: k.string().uuid() })])).refine(test) });

test("it runs the module's functions, with the source's own callbacks", async () => {
  const { S } = load({ S: order(1, () => true) }, { S: order(1, (items) => items.length < 2) });
  const { asked, missed } = await barred(() => [S.parse({ items: [1] }), S.validate({ items: [{}] }), S.is({})]);
  expect([asked > 2, missed]).toEqual([true, 0]);
  expect([S.is({ items: [1] }), S.is({ items: [1, 1] })]).toEqual([true, false]);
});

test('the code of an imported object is found, whichever shapes of input it has met', async () => {
  const properties = Object.fromEntries([...'abcdefgh'].map((key) => [key, { type: 'string' }]));
  const make = () => k.object({ open: fromJsonSchema({ type: 'object', properties }) }).refine(() => true);
  const { S } = load({ S: make() }, { S: make() });
  const { asked, missed } = await barred(() => S.validate({ open: { a: '' } }));
  expect([asked > 0, missed]).toEqual([true, 0]);
});

test('once the source has changed, its new rules run, and code is looked for only once', async () => {
  const { S } = load({ S: order(1, () => true) }, { S: order(5, () => true) });
  const { missed } = await barred(() => expect(S.is({ items: [1] })).toBe(false));
  expect(missed).toBe(1);
});

test("the parts of an async schema that do not wait run the module's functions", async () => {
  const { S } = load({ S: order(1, async () => true) });
  const { asked, missed } = await barred(() => S.parseAsync({ items: [1] }));
  expect([asked > 0, missed]).toEqual([true, 0]);
});
