import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { faults } from '@kit/testing';
import { expect, test } from 'vitest';

const Server = k.object({ port: k.integer().default(80) }).prefault({});

test('a prefault is an input', () => {
  expect(k.object({ server: Server }).parse({})).toEqual({ server: { port: 80 } });
  expect(
    k
      .string()
      .trim()
      .prefault(() => ' a ')
      .parse(undefined),
  ).toBe('a');
  expect(faults(k.string().min(2).prefault('a'), undefined)).toEqual(['too_small']);
  expect(faults(Server, null)).toEqual(['invalid_type']);
});

test('coerce and toString see through it', () => {
  expect(coerce(Server).parse({ port: '1' })).toEqual({ port: 1 });
  expect(String(k.object({ a: k.string().prefault('x') }))).toBe('{ a?: string = "x" }');
});
