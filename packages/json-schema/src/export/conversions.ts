import type { Conversion, ConvertNode } from '@kit/core/internal';
import { anyCase, DATE, timePattern } from './format-patterns.js';
import type { JsonSchema } from './json.js';
import { typeSchema } from './leaves.js';
import { coercedSchema, isPlainlyTyped } from './stand-ins.js';
import { note } from './structured/notes.js';
import type { Pen } from './writer.js';

/** The text that each conversion takes, in words, which serve a model better than a long pattern. */
const CONVERTIBLE: Readonly<Record<string, string>> = {
  toInt: 'a whole number as text',
  toNumber: 'a number as text',
  toBoolean: '"true" or "false"',
  toDate: 'a date such as 2030-01-31, or a date and time such as 2030-01-31T09:30:00Z',
  fromJson: 'JSON text',
  decodeBase64: 'text in base64',
};

/** The input that a conversion takes, or nothing if no keyword can say it. */
function convertibleSchema({ name, gives }: Conversion): JsonSchema | undefined {
  const text = (body: string): JsonSchema => ({ type: 'string', pattern: `^\\s*(?:${body})\\s*$` });
  const moment = `${DATE}(?:[Tt]${timePattern('optional')})?`;
  switch (name) {
    case 'trim':
    case 'toLowerCase':
    case 'toUpperCase':
    case 'encodeBase64':
      return { type: 'string' };
    case 'coerce.string':
      return { anyOf: ['string', 'number', 'boolean'].map((type) => ({ type })) };
    case 'coerce.bigint':
      return {
        anyOf: [
          text('[+-]?\\d+'),
          { type: 'integer', minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER },
        ],
      };
    case 'coerce.date':
      return { anyOf: [text(moment), { type: 'integer' }] };
    case 'coerce.integer':
    case 'toInt':
      return { anyOf: [text('[+-]?\\d+(?:\\.0*)?'), { type: gives }] };
    case 'coerce.number':
    case 'toNumber':
      return { anyOf: [text('[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[Ee][+-]?\\d+)?'), { type: gives }] };
    case 'coerce.boolean':
    case 'toBoolean': {
      const words = text('true false 1 0 yes no on off'.split(' ').map(anyCase).join('|'));
      return { anyOf: [words, { type: gives }, ...(name === 'toBoolean' ? [] : [{ type: 'integer', enum: [0, 1] }])] };
    }
    case 'toDate':
      return text(moment);
    default:
      return undefined;
  }
}

/** What a built-in conversion takes, or what it gives. */
export function conversionSchema(node: ConvertNode, { writer, mode }: Pen): JsonSchema {
  const { name, gives } = node.conversion;
  if (mode.io === 'output') return typeSchema(gives, writer, 'output');
  if (isPlainlyTyped(node, writer.audience))
    return { ...writer.loseCheck(`the text that ${name} reads`), ...(coercedSchema(gives) ?? { type: gives }) };
  const schema = convertibleSchema(node.conversion) ?? writer.loseCheck(`the input of ${name}`);
  const words = writer.audience.model && CONVERTIBLE[name];
  return words ? { type: 'string', ...note(`Must be ${words}`) } : schema;
}
