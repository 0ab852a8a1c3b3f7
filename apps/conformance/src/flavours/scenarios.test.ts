import { faults } from '@kit/testing';
import { describe, expect, test } from 'vitest';
import { SCENARIOS } from '../testing/scenarios.js';

describe.each(Object.entries(SCENARIOS))('%s', (_, { schemas, valid, invalid }) => {
  test.each(Object.entries(schemas))('in %s', async (_, schema) => {
    for (const [input, output] of valid) {
      expect(JSON.stringify(schema.parse(input))).toBe(JSON.stringify(output));
      expect(await schema.parseAsync(input)).toStrictEqual(output);
    }
    for (const [input, expected] of invalid) {
      expect(faults(schema, input)).toEqual(expected);
      expect(schema.validate(input)).toStrictEqual(schemas.fluent.validate(input));
    }
  });
});
