// A JSON Schema becomes a Kit schema, with the same
// issues and the same compiler.
import { fromJsonSchema } from '@kit/json-schema';

export const Release = fromJsonSchema(
  {
    type: 'object',
    properties: {
      version: { type: 'string', pattern: '^v\\d' },
      date: { type: 'string', format: 'date' },
      channel: { enum: ['stable', 'beta'] },
      assets: { type: 'array', minItems: 1 },
    },
    required: ['version', 'channel'],
    additionalProperties: false,
  },
  { assertFormats: true },
);
