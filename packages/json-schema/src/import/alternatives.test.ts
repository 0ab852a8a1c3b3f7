import { fromJsonSchema } from '@kit/json-schema';
import { issuesOf } from '@kit/testing';
import { expect, test } from 'vitest';

const expression = { type: 'string', pattern: '^\\$' };

test.each([
  [{ type: 'number' }, /\$\/u?, or a number$/],
  [{ type: 'boolean' }, /\$\/u?, or a boolean$/],
  [{ type: 'object' }, /\$\/u?$/],
])('text that misses a pattern is told of a scalar that would do: %j', (other, message) => {
  const schema = fromJsonSchema({ properties: { a: { anyOf: [{ oneOf: [other, expression] }, { type: 'null' }] } } });
  expect(issuesOf(schema, { a: 'ten' })).toMatchObject([
    { path: ['a'], code: 'invalid_format', message: expect.stringMatching(message) },
  ]);
});
