import * as core from '@kit/core/internal';
import { checkForModel, checkSchema, widerSchema } from './checks.js';
import { choice } from './combine.js';
import { isJson, nothing, type JsonSchema, type Side } from './json.js';
import type { Writer } from './writer.js';

export function typeSchema(name: string, writer: Writer, io: Side): JsonSchema {
  if (/^(?:string|number|integer|boolean|null|array|object)$/.test(name)) return { type: name };
  if (name === 'file' && !writer.audience.model) {
    // No JSON value is a file, so nothing that depends on this part is exact.
    writer.losses++;
    return { type: 'string', format: 'binary' };
  }
  // A date is sent as `JSON.stringify` writes it.
  if (name === 'date' && io === 'output')
    return { ...writer.loseOutput('the type date'), type: 'string', format: 'date-time' };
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
    ...widerSchema(definition),
    ...(outline && { pattern: outline.source }),
  };
  return writer.audience.model ? checkForModel(definition) : schema;
}
