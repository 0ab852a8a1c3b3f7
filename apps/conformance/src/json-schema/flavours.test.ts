import { fromJsonSchema, toJsonSchema } from '@kit/json-schema';
import { accepted } from '@kit/testing';
import { expect, test } from 'vitest';
import { SCENARIOS } from '../testing/scenarios.js';

const takes = (schema, inputs) => accepted(fromJsonSchema(toJsonSchema(schema), { assertFormats: true }), inputs);

test.each(['nested order', 'config with defaults', 'tagged events', 'recursive comments'])(
  '%s is exported from every flavour',
  (name) => {
    const { schemas, valid, invalid } = SCENARIOS[name];
    for (const schema of Object.values(schemas)) {
      const inputs = valid.map(([input]) => input);
      expect(takes(schema, [...inputs, ...invalid.map(([input]) => input)])).toEqual(inputs);
      const outputs = valid.map(([, output]) => output);
      expect(accepted(fromJsonSchema(toJsonSchema(schema, { io: 'output' })), outputs)).toEqual(outputs);
    }
  },
);
