import { fromJsonSchema } from '@kit/json-schema';
import { accepted } from '@kit/testing';
import { expect, test, vi } from 'vitest';

test.each([1, 20])('code that was generated for %i shapes of object judges any other', (shapes) => {
  const keys = Array.from({ length: 20 }, (_, at) => 'k'.repeat(at + 1));
  const properties = Object.fromEntries(keys.map((key) => [key, { type: 'integer' }]));
  const schema = fromJsonSchema({ properties: { ...properties, no: false }, required: ['id'] });
  for (let call = 0; call < 2000; call++) schema.is({ id: 1, [keys[call % shapes]]: 1 });
  const good = [{ id: 1 }, { kkk: 1, id: 1, other: '' }];
  const bad = [{ k: 1 }, { id: 1, kkk: '' }, { id: 1, no: 1 }];
  expect(accepted(schema, [...good, ...bad])).toEqual(good);
});

test('generated code reads the tag of a tree of ifs once', () => {
  const level = (at) => ({
    if: { properties: { version: { const: at } } },
    then: { required: [`key${at}`] },
    else: at < 8 && level(at + 1),
  });
  const schema = fromJsonSchema(level(0));
  for (let call = 0; call < 2000; call++) schema.is({ version: 8, key8: 1 });
  const get = vi.fn(() => 8);
  expect(schema.is(Object.defineProperty({ key8: 1 }, 'version', { get }))).toBe(true);
  expect(get).toHaveBeenCalledOnce();
  const good = [{ version: 3, key3: 1 }, { key0: 1 }, null, []];
  expect(accepted(schema, [...good, { version: 3, key8: 1 }, { version: 9 }, {}])).toEqual(good);
});
