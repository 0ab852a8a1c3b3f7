import * as core from '@kit/core/internal';
import { checkForModel, checkSchema, convertibleSchema } from './checks.js';
import { choice } from './combine.js';
import type { Pen } from './containers.js';
import { isJson, nothing, type JsonSchema } from './json.js';
import { coercedSchema, isPlainlyTyped } from './stand-ins.js';
import { note } from './structured/notes.js';
import type { Writer } from './writer.js';

/** The text that each conversion takes, in words, which serve a model better than a long pattern. */
const CONVERTIBLE: Readonly<Record<string, string>> = {
  toInt: 'a whole number as text',
  toNumber: 'a number as text',
  toBoolean: '"true" or "false"',
  toDate: 'a date such as 2030-01-31, or a date and time such as 2030-01-31T09:30:00Z',
  fromJson: 'JSON text',
  decodeBase64: 'text in base64',
};

export function typeSchema(name: string, writer: Writer): JsonSchema {
  if (/^(?:string|number|integer|boolean|null|array|object)$/.test(name)) return { type: name };
  if (name === 'file' && !writer.audience.model) {
    // No JSON value is a file, so nothing that depends on this part is exact.
    writer.losses++;
    return { type: 'string', format: 'binary' };
  }
  if (name === 'any number') return { type: 'number' };
  if (name === 'unknown' || name === 'a value') return {};
  if (name === 'a non-null value') return { not: { type: 'null' } };
  return name === 'never' || name === 'undefined' ? nothing() : writer.loseType(`the type ${name}`);
}

export function enumSchema(values: readonly unknown[], writer: Writer): JsonSchema {
  const present = values.filter((value) => value !== undefined);
  const odd = present.filter((value) => Object(value) === value || !isJson(value));
  return odd.length ? writer.loseType(`the value ${core.printValue(odd[0])}`) : choice(present);
}

export function builtInSchema(node: core.CheckNode, writer: Writer): JsonSchema {
  const { definition, outline } = node as core.CheckNode & Partial<core.TemplateNode>;
  const schema = checkSchema(definition) ?? {
    ...writer.loseCheck(`the check ${node.print()}`),
    ...(outline && { pattern: outline.source }),
  };
  return writer.audience.model ? checkForModel(definition) : schema;
}

export function conversionSchema(node: core.ConvertNode, { writer, mode }: Pen): JsonSchema {
  const { name, gives } = node.conversion;
  if (mode.io === 'output') return typeSchema(gives, writer);
  if (isPlainlyTyped(node, writer.audience))
    return { ...writer.loseCheck(`the text that ${name} reads`), ...(coercedSchema(gives) ?? { type: gives }) };
  const schema = convertibleSchema(node.conversion) ?? writer.loseCheck(`the input of ${name}`);
  const words = writer.audience.model && CONVERTIBLE[name];
  return words ? { type: 'string', ...note(`Must be ${words}`) } : schema;
}
