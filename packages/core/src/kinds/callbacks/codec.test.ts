import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { faults } from '@kit/testing';
import { expect, test } from 'vitest';

const Seconds = k.codec(k.integer(), k.date().min(new Date(0)), {
  decode: (seconds) => new Date(seconds * 1000),
  encode: (date) => +date / 1000,
});

test('a codec validates before and after it decodes', () => {
  expect(Seconds.parse(2)).toEqual(new Date(2000));
  expect(faults(Seconds, 1.5)).toEqual(['invalid_type']);
  expect(faults(Seconds, -1)).toEqual(['too_small']);
  expect(String(Seconds)).toMatch(/^integer -> decode -> date/);
});

test('it may be async, and needs both directions', async () => {
  expect(await k.codec(k.string(), k.number(), { decode: async (text) => +text, encode: String }).parseAsync('1')).toBe(
    1,
  );
  expect(() => k.codec(k.string(), k.number(), { decode: Number })).toThrow(SchemaError);
  expect(() => k.codec(k.string(), k.number())).toThrow(SchemaError);
});
