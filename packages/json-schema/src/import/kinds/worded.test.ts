import { coerce } from '@kit/core';
import { fromJsonSchema } from '@kit/json-schema';
import { expect, test } from 'vitest';

const messagesOf = (schema, input) => schema.validate(input).issues.map(({ message }) => message);
const text = { type: 'string', pattern: '^a', minLength: 2 };

test.each([
  [{ ...text, errorMessage: 'Like {name}' }, 1, ['Like {name}']],
  [{ ...text, patternErrorMessage: 'P' }, 'b', [expect.stringContaining('2'), 'P']],
  [{ ...text, patternErrorMessage: 'P', errorMessage: 'E' }, 'b', ['E', 'P']],
  [{ ...text, errorMessage: { minLength: 'M', _: 'Other' } }, 'b', ['M', 'Other']],
  [{ exclusiveMinimum: 0, errorMessage: { exclusiveMinimum: 'X' } }, 0, ['X']],
  [{ required: ['a', 'b'], errorMessage: { required: { b: 'B' } } }, {}, [expect.stringMatching(/required/i), 'B']],
  [{ required: ['a'], additionalProperties: false, errorMessage: 'E' }, { b: 1 }, ['E', 'E']],
  [{ properties: { a: text }, errorMessage: 'E' }, { a: 1 }, [expect.stringContaining('string')]],
  [{ properties: { a: text }, errorMessage: { properties: { a: 'A' } } }, { a: 1 }, ['A']],
  [{ allOf: [{ ...text, errorMessage: 'Inner' }], errorMessage: 'Outer' }, 1, ['Inner']],
  [{ $ref: '#/$defs/a', $defs: { a: text }, errorMessage: 'E' }, 1, ['E']],
  [{ oneOf: [text, { type: 'null' }], errorMessage: 'E' }, 1, ['E']],
  [{ ...text, errorMessage: 'Not ${/a}' }, 1, [expect.stringContaining('string')]],
  [{ ...text, errorMessage: 5 }, 1, [expect.stringContaining('string')]],
])('the messages of %j', (document, input, expected) => {
  expect(messagesOf(fromJsonSchema(document), input)).toEqual(expected);
});

test('they hold under coerce, and leave the code', () => {
  const schema = coerce(fromJsonSchema({ properties: { n: { type: 'integer', minimum: 1, errorMessage: 'E' } } }));
  expect(schema.parse({ n: '1' })).toEqual({ n: 1 });
  expect(schema.validate({ n: '0' }).issues).toMatchObject([{ code: 'too_small', path: ['n'], message: 'E' }]);
});
