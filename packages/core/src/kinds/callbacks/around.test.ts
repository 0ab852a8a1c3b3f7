import { SchemaError, ValidationError } from '@kit/core';
import * as k from '@kit/fluent';
import { faults } from '@kit/testing';
import { expect, test } from 'vitest';

test('around works before and after', () => {
  expect(
    k
      .number()
      .around((input, next) => next(Number(input)) * 2)
      .parse('2'),
  ).toBe(4);
});

test('the issues of next are reported with their whole paths', () => {
  const schema = k.object({ list: k.array(k.number()).around((input, next) => next(input)) });
  expect(faults(schema, { list: [1, ''] })).toEqual(['list[1]: invalid_type']);
});

test('next throws a ValidationError, which the callback may catch', () => {
  const schema = k.number().around((input, next) => {
    try {
      return next(input);
    } catch (error) {
      return error;
    }
  });
  expect(schema.parse('')).toBeInstanceOf(ValidationError);
});

test('any other exception propagates, and an async subject is refused', () => {
  expect(() =>
    k
      .number()
      .around(() => k.string().parse(1))
      .validate(1),
  ).toThrow(ValidationError);
  expect(() =>
    k
      .number()
      .refineAsync(async () => true)
      .around((input) => input),
  ).toThrow(SchemaError);
});

test('next may be called again, and only the error that gets through counts', () => {
  const schema = k.array(
    k.object({ n: k.number() }).around((input, next) => {
      try {
        return next(input);
      } catch {
        return next({ n: input.other });
      }
    }),
  );
  const unreadable = Object.defineProperty({ other: 3 }, 'n', { get: () => JSON.parse('') });
  expect(schema.parse([{ n: 1, more: 1 }, { other: 2 }])).toEqual([{ n: 1 }, { n: 2 }]);
  expect(faults(schema, [{ n: 1 }, { n: '' }])).toEqual(['[1].n: required']);
  expect(faults(schema, [unreadable])).toEqual(['[0]: unreadable']);
});

test("the error of next has the call's messages", () => {
  const schema = k.number().around((input, next) => {
    try {
      return next(input);
    } catch (error) {
      return error.issues[0].message;
    }
  });
  expect(schema.parse('', { messages: { invalid_type: 'Own' } })).toBe('Own');
});

test('an output that the function has changed is validated again', () => {
  const spoil = k.unknown().around((value, next) => next(Object.assign(value, { n: 'bad' })));
  const tree = k.lazy(() => k.object({ n: k.number(), kid: tree.pipe(spoil).pipe(tree).optional() }));
  expect(faults(tree, { n: 0, kid: { n: 0 } })).toEqual(['kid.n: invalid_type']);
});
