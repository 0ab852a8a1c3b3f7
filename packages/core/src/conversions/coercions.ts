import type { Node } from '../engine/node.js';
import { expectation } from '../issues/expectation.js';
import type { MessageOption } from '../issues/issue.js';
import { BIGINT, BOOLEAN, DATE_TEXT, expectType, INTEGER, NUMBER, type TypeDefinition } from '../kinds/leaves/type.js';
import { isBlankText } from '../kinds/wrappers/optional.js';
import type { ValueType } from '../values/type-name.js';
import { ConvertNode, type Conversion, type ConversionName } from './conversion.js';
import { readBigInt, readBoolean, readDate, readNumber } from './from-text.js';

/** Reads one value as `coerce` reads a field: blank text counts as absent. */
class CoercionNode extends ConvertNode {
  override readonly blankIsAbsent = true;
  readonly yields: readonly ValueType[];

  constructor(name: ConversionName, type: TypeDefinition, read: (input: unknown) => unknown, message?: MessageOption) {
    const expect = expectType(type.name, type.example, message);
    const convert = (input: unknown): unknown => {
      const value = read(input);
      return type.test(value) ? value : undefined;
    };
    super({ name, gives: type.name as Conversion['gives'], convert, message }, (input) =>
      expect(isBlankText(input) ? undefined : input),
    );
    this.yields = type === DATE_TEXT ? [] : (['number', 'bigint'] as const).filter((other) => other !== type.type);
  }
}

/** The digits of a bigint or a whole number, if both types hold it exactly. */
function integerText(value: unknown): string | undefined {
  return (typeof value === 'number' || typeof value === 'bigint') && Number.isSafeInteger(Number(value))
    ? String(value)
    : undefined;
}

/** Reads text, and a whole number of the other type by its digits. */
function onText(type: ValueType, read: (text: string) => unknown): (input: unknown) => unknown {
  return (input) => {
    const text = typeof input === 'string' ? input : typeof input === type ? undefined : integerText(input);
    return text === undefined ? input : read(text);
  };
}

function asText(input: unknown): string | undefined {
  if (typeof input === 'string') return input;
  if (typeof input === 'number') return Number.isFinite(input) ? String(input) : undefined;
  return typeof input === 'bigint' || typeof input === 'boolean' ? String(input) : undefined;
}

function asDate(input: unknown): unknown {
  if (typeof input === 'string') return readDate(input);
  // A `Date` would drop the fraction.
  return Number.isInteger(input) ? new Date(input as number) : input;
}

export function coerceString(message?: MessageOption): Node {
  return new ConvertNode(
    { name: 'coerce.string', gives: 'string', convert: asText, message },
    expectation('string', message),
  );
}

export function coerceNumber(message?: MessageOption): Node {
  return new CoercionNode('coerce.number', NUMBER, onText('number', readNumber), message);
}

export function coerceInteger(message?: MessageOption): Node {
  return new CoercionNode('coerce.integer', INTEGER, onText('number', readNumber), message);
}

export function coerceBigInt(message?: MessageOption): Node {
  return new CoercionNode('coerce.bigint', BIGINT, onText('bigint', readBigInt), message);
}

export function coerceBoolean(message?: MessageOption): Node {
  return new CoercionNode('coerce.boolean', BOOLEAN, onText('boolean', readBoolean), message);
}

export function coerceDate(message?: MessageOption): Node {
  return new CoercionNode('coerce.date', DATE_TEXT, asDate, message);
}
