import * as core from '@kit/core/internal';
import type { FileLimits, FileValue, Moment } from '@kit/core/internal';
import { demandKnown, type FieldOptions } from './field-options.js';

const FORMATS = {
  email: core.email,
  url: core.url,
  uri: core.uri,
  hostname: core.hostname,
  uuid: core.uuid,
  ulid: core.ulid,
  cuid: core.cuid,
  cuid2: core.cuid2,
  nanoid: core.nanoid,
  jwt: core.jwt,
  base64: core.base64,
  hex: core.hex,
  hexColor: core.hexColor,
  ip: core.ip,
  ipv4: core.ipv4,
  ipv6: core.ipv6,
  cidr: core.cidr,
  mac: core.mac,
  creditCard: core.creditCard,
  e164: core.e164,
  isoDate: core.isoDate,
  isoTime: core.isoTime,
  isoDateTime: core.isoDateTime,
  isoDuration: core.isoDuration,
};

/** The name of a format of text. */
export type StringFormat = keyof typeof FORMATS;

/** Options of `Field.string`. Lengths count code points. */
export interface StringOptions extends FieldOptions<string> {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly pattern?: RegExp | undefined;
  readonly format?: StringFormat | undefined;
}

/** Options of `Field.number` and `Field.integer`. Both ends are included. */
export interface NumberOptions extends FieldOptions<number> {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly multipleOf?: number | undefined;
}

/** Options of `Field.date`. Both ends are included, and `'now'` is read at each validation. */
export interface DateOptions extends FieldOptions<Date> {
  readonly min?: Moment | undefined;
  readonly max?: Moment | undefined;
}

/** Options of `Field.file`. */
export interface FileOptions extends FieldOptions<FileValue>, FileLimits {}

/** Options of `Field.list`. */
export interface ListOptions extends FieldOptions<readonly unknown[]> {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  /** No two items have the same content. */
  readonly unique?: boolean | undefined;
}

/** The check that each option of a shorthand stands for. */
export type Checks = Readonly<Record<string, (value: never) => core.Step | undefined>>;

function formatNamed(name: StringFormat): core.Step {
  core.demand(Object.hasOwn(FORMATS, name), `A format is one of ${Object.keys(FORMATS).join(', ')}`);
  return FORMATS[name]();
}

export const TEXT: Checks = { min: core.minLength, max: core.maxLength, pattern: core.pattern, format: formatNamed };
export const NUMERIC: Checks = { min: core.atLeast, max: core.atMost, multipleOf: core.multipleOf };
export const MOMENTS: Checks = { min: core.minDate, max: core.maxDate };
export const BYTES: Checks = { min: core.minBytes, max: core.maxBytes, mime: core.mime };
export const ITEMS: Checks = {
  min: core.minItems,
  max: core.maxItems,
  unique: (wanted: boolean) => (wanted ? core.unique() : undefined),
};

/** The arguments of the `Field` that a shorthand stands for. */
export function expand(kind: core.Node, checks: Checks, options: object = {}): [core.Handle, FieldOptions] {
  demandKnown(options, Object.keys(checks));
  let node = kind;
  for (const [name, check] of Object.entries(checks)) {
    const value = (options as core.Bag)[name];
    const step = value === undefined ? undefined : check(value as never);
    if (step) node = core.withStep(node, step);
  }
  return [new core.Handle(node), Object.fromEntries(Object.entries(options).filter(([name]) => !(name in checks)))];
}
