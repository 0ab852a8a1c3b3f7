import { coerce, fieldValidator, groupValidator } from '@kit/core';
import * as k from '@kit/fluent';
import { faults } from '@kit/testing';
import { expect, test } from 'vitest';

const Named = k.object({ name: k.string().exactOptional() });

test('the key may be absent, but not undefined', async () => {
  expect(Named.parse({})).toStrictEqual({});
  expect(Named.parse({ name: 'a' })).toStrictEqual({ name: 'a' });
  expect(faults(Named, { name: undefined })).toEqual(['name: required']);
  expect(faults(Named, { name: null })).toEqual(['name: invalid_type']);
  expect(String(Named)).toBe('{ name?: string }');
  const slow = k.object({
    name: k
      .string()
      .refine(async () => true)
      .exactOptional(),
  });
  expect(await slow.parseAsync({})).toStrictEqual({});
  expect((await slow.validateAsync({ name: undefined })).ok).toBe(false);
});

test('an absent key skips the checks after it too', () => {
  const schema = k.object({
    toString: k
      .string()
      .exactOptional()
      .describe('A')
      .refine((text) => text.length > 1),
  });
  expect(Object.keys(schema.parse({}))).toEqual([]);
  expect(faults(schema, { toString: 'a' })).toEqual(['toString: custom']);
});

test('it holds through edits, unions and coerce', () => {
  expect(faults(Named.extend({ b: k.null() }).pick(['name']), {})).toEqual([]);
  expect(faults(k.object({ other: Named.shape.name }), { name: undefined })).toEqual([]);
  expect(faults(Named.required(), {})).toEqual(['name: required']);
  expect(faults(Named.partial(), { name: undefined })).toEqual([]);
  const tagged = k.union([k.object({ t: k.literal('a').exactOptional() }), k.object({ t: k.literal('b') })]);
  expect([{}, { t: 'a' }, { t: undefined }].map(tagged.is)).toEqual([true, true, false]);
  const query = coerce(k.object({ n: k.number().exactOptional() }));
  expect(['n=1', 'n=', ''].map((text) => query.parse(new URLSearchParams(text)))).toStrictEqual([{ n: 1 }, {}, {}]);
});

test('outside an object it is its schema', () => {
  expect(faults(k.array(Named.shape.name), ['a', undefined])).toEqual(['[1]: required']);
});

test('the form helpers take an absent field', () => {
  expect(fieldValidator(Named.shape.name)(undefined)).toBeUndefined();
  expect(groupValidator(Named.shape).validate({})).toEqual({});
});
