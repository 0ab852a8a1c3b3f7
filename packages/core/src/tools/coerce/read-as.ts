import { readBigInt, readBoolean, readDate, readNumber } from '../../conversions/from-text.js';
import { Node } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import type { TypeNode } from '../../kinds/leaves/type.js';
import type { InputForm } from '../../kinds/logic/union/input-forms.js';
import { isDictionary } from '../../values/properties.js';
import { valueType, type ValueType } from '../../values/type-name.js';
import { emptyFields, isFromForm, readFields, readItems } from './form-fields.js';

const READERS: Partial<Record<ValueType, (text: string) => unknown>> = {
  number: readNumber,
  bigint: readBigInt,
  boolean: readBoolean,
};

function fits({ type, values }: InputForm, value: unknown): boolean {
  return values ? values.includes(value) : type === undefined || type === valueType(value);
}

function kindOf(form: InputForm): string | undefined {
  const { definition, kind } = form as Partial<TypeNode>;
  return definition?.name ?? kind;
}

function readText(form: InputForm, text: string): unknown {
  if (kindOf(form) === 'date') return readDate(text);
  const readings = (form.values?.map(valueType) ?? [form.type]).map((type) => type && READERS[type]?.(text));
  const test = (form as Partial<TypeNode>).definition?.test;
  return readings.find((value) => value !== undefined && fits(form, value) && test?.(value) !== false);
}

/** Reads text input as one of the forms that the next node takes. What it cannot read, it leaves for that node to report. */
export class ReadAsNode extends Node {
  readonly kind = 'coerce';
  readonly flags = 0;
  private readonly keys: ReadonlySet<string>;
  private readonly list: InputForm | undefined;
  private readonly takesFields: boolean;

  constructor(private readonly forms: readonly InputForm[]) {
    super();
    this.keys = new Set(forms.flatMap(({ fields = [] }) => fields.map(({ key }) => key)));
    this.list = forms.find((form) => form.type === 'array' || kindOf(form) === 'set');
    this.takesFields = forms.some((form) => form.fields !== undefined || kindOf(form) === 'record');
  }

  private fits(value: unknown): boolean {
    return this.forms.some((form) => fits(form, value));
  }

  private asList(items: unknown[]): unknown {
    return this.list?.type === 'array' ? items : new Set(items);
  }

  /** What a form means by sending nothing. */
  private unsent(): unknown {
    if (this.fits(undefined)) return undefined;
    if (this.fits(false) || this.fits(true)) return false;
    return this.list ? this.asList([]) : this.takesFields ? emptyFields(true) : undefined;
  }

  private fromText(text: string): unknown {
    if (this.fits(text)) return text;
    if (text.trim() === '') return undefined;
    for (const form of this.forms) {
      const value = readText(form, text);
      if (value !== undefined) return value;
    }
    return this.list ? this.asList([text]) : text;
  }

  run(input: unknown, _run: Run, parent: unknown): unknown {
    if (input === undefined) return isFromForm(parent) ? this.unsent() : input;
    if (typeof input === 'string') return this.fromText(input);
    if (Array.isArray(input)) return this.list ? this.asList(input) : input;
    if (this.takesFields) return readFields(input, (name, head) => !this.keys.has(name) && this.keys.has(head));
    if (!this.list) return input;
    // A single file is a list of one.
    const items = isDictionary(input) ? readItems(input) : isFromForm(parent) ? [input] : undefined;
    return items ? this.asList(items) : input;
  }

  print(): string {
    return 'text';
  }
}
