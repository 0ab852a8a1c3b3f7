import { SchemaError, ValidationError } from '@kit/core';
import * as k from '@kit/fluent';
import { expect, test } from 'vitest';

test('parse throws a ValidationError with all issues, and the first ten in its message', async () => {
  const schema = k.array(k.string());
  const input = Array(12).fill(1);
  expect(() => schema.parse(input)).toThrow(ValidationError);
  const error = await schema.parseAsync(input).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Error);
  expect(error).not.toBeInstanceOf(SchemaError);
  expect(error).toMatchObject({ name: 'ValidationError', issues: schema.validate(input).issues });
  expect(error.message.split('\n').slice(9)).toEqual(['[9]: Expected string, received number', 'and 2 more']);
});

test('instanceof works as usual for a subclass', () => {
  class Own extends ValidationError {}
  expect([
    new Own([]) instanceof ValidationError,
    new Own([]) instanceof Own,
    new ValidationError([]) instanceof Own,
  ]).toEqual([true, true, false]);
});
