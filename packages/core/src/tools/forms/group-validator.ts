import { demand } from '../../issues/errors.js';
import type { Shape } from '../../schema/shape-inference.js';
import { isObject } from '../../values/properties.js';
import { fieldMessages, type FieldMessages, type FieldValidatorOptions } from './field-validator.js';

/** Options of a group validator. */
export interface GroupValidatorOptions<Name extends string> extends Omit<FieldValidatorOptions, 'label'> {
  /** Each field's label. */
  readonly labels?: Readonly<Partial<Record<Name, string>>> | undefined;
}

/** Validators for the fields of a form. */
export interface GroupValidator<Name extends string> {
  /** One field's validator. Give it the form's values too if its checks read `ctx.parent`. */
  readonly field: (name: Name) => (value: unknown, values?: object) => string | undefined;
  /** The first message of each invalid field: empty when all are valid. */
  readonly validate: (values: unknown) => Partial<Record<Name, string>>;
  readonly fieldAsync: (name: Name) => (value: unknown, values?: object) => Promise<string | undefined>;
  readonly validateAsync: (values: unknown) => Promise<Partial<Record<Name, string>>>;
}

/** Validates a form field by field, or all at once. */
export function groupValidator<S extends Shape>(
  shape: S,
  { labels, ...options }: GroupValidatorOptions<keyof S & string> = {},
): GroupValidator<keyof S & string> {
  type Name = keyof S & string;
  const names: Name[] = Object.keys(shape);
  const labelOf = (name: Name): string | undefined =>
    labels && Object.hasOwn(labels, name) ? labels[name] : undefined;
  const fields = new Map(
    names.map((name) => [name, fieldMessages(name, shape[name]!, { ...options, label: labelOf(name) })]),
  );
  const find = (name: Name): FieldMessages => {
    const field = fields.get(name);
    demand(field, `The group has no field named ${JSON.stringify(name)}`);
    return field;
  };
  const formOf = (values: unknown): object => (isObject(values) ? values : {});
  const collect = (messages: readonly (string | undefined)[]): Partial<Record<Name, string>> =>
    Object.fromEntries(
      names.map((name, index) => [name, messages[index]]).filter(([, message]) => message !== undefined),
    ) as Partial<Record<Name, string>>;
  return {
    field(name) {
      const { now } = find(name);
      return (value, values) => now({ ...values, [name]: value });
    },
    fieldAsync(name) {
      const { later } = find(name);
      return (value, values) => later({ ...values, [name]: value });
    },
    validate: (values) => collect(names.map((name) => find(name).now(formOf(values)))),
    validateAsync: async (values) => collect(await Promise.all(names.map((name) => find(name).later(formOf(values))))),
  };
}
