import type { Node } from '../engine/node.js';
import type { MessageOption } from '../issues/issue.js';
import { BOOLEAN, DATE_TEXT, expectType, INTEGER, NUMBER, type TypeDefinition } from '../kinds/leaves/type.js';
import { ConvertNode, type Conversion, type ConversionName } from './conversion.js';
import { readBoolean, readDate, readNumber } from './from-text.js';

/** Takes text, or a value that already has the type. */
function toType(
  name: ConversionName,
  type: TypeDefinition,
  read: (text: string) => unknown,
  message?: MessageOption,
): Node {
  const { name: gives, test } = type;
  const convert = (input: unknown): unknown => {
    const value = typeof input === 'string' ? read(input) : input;
    return test(value) ? value : undefined;
  };
  return new ConvertNode(
    { name, gives: gives as Conversion['gives'], convert, message },
    expectType(gives, type.example, message),
  );
}

export function toInt(message?: MessageOption): Node {
  return toType('toInt', INTEGER, readNumber, message);
}

export function toNumber(message?: MessageOption): Node {
  return toType('toNumber', NUMBER, readNumber, message);
}

export function toBoolean(message?: MessageOption): Node {
  return toType('toBoolean', BOOLEAN, readBoolean, message);
}

export function toDate(message?: MessageOption): Node {
  return toType('toDate', DATE_TEXT, readDate, message);
}
