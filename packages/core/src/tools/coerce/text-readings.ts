import type { ConvertNode } from '../../conversions/conversion.js';
import { readBigInt, readBoolean, readDate, readNumber } from '../../conversions/from-text.js';
import { asKind } from '../../engine/kind.js';
import { BIGINT, BOOLEAN, DATE, INTEGER, NUMBER, STRING, TypeNode } from '../../kinds/leaves/type.js';
import { fitsForm, type InputForm } from '../../kinds/logic/union/input-forms.js';
import { valueType, type ValueType } from '../../values/type-name.js';

/** Gives `undefined` for text that it cannot read. */
export type Reading = (text: string) => unknown;

const READERS: Partial<Record<ValueType, Reading>> = {
  number: readNumber,
  bigint: readBigInt,
  boolean: readBoolean,
};

/** The name of a form's type, or else of its kind. */
export function kindOf(form: InputForm): string | undefined {
  return form.kind === 'type' ? form.gives : form.kind;
}

/** A field that coerces itself is read as the type that it gives. */
export function plainForm(form: InputForm): InputForm {
  const name = asKind<ConvertNode>(form, 'convert')?.conversion.name;
  const type = name && [STRING, NUMBER, INTEGER, BIGINT, BOOLEAN, DATE].find((each) => name === `coerce.${each.name}`);
  return type ? new TypeNode(type) : form;
}

/** The ways to read text as a form. */
export function readingsOf(form: InputForm): Reading[] {
  if (kindOf(form) === 'date') return [readDate];
  const test = asKind<TypeNode>(form, 'type')?.definition.test;
  return [...new Set(form.values?.map(valueType) ?? [form.type])].flatMap((type) => {
    const read = type && READERS[type];
    if (!read) return [];
    return (text: string): unknown => {
      const value = read(text);
      return value !== undefined && (test ? test(value) : fitsForm(form, value)) ? value : undefined;
    };
  });
}
