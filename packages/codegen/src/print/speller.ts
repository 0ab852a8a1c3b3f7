import type { Default, Plan, Spelt, Step } from './plan.js';
import { literal } from './syntax.js';

/** What a speller may ask of the printer. */
export interface Pen {
  /** The local name of an export of the speller's own package, or of another. */
  name(exported: string, from?: string): string;
  /** The source of a part. `key` is where it lies, and names any class that it needs. */
  part(plan: Plan, key?: string): string;
}

/** One flavour's words. */
export interface Speller {
  /** Whether it has words for the kind and the steps. It has for all modifiers. */
  spells(plan: Plan<Spelt>): boolean;
  write(plan: Plan<Spelt>, pen: Pen): string;
}

/** The conversions, with the kind that each gives. */
export const CONVERSIONS: Readonly<Record<string, 'string' | 'integer' | 'number' | 'boolean' | 'date' | 'unknown'>> = {
  trim: 'string',
  toLowerCase: 'string',
  toUpperCase: 'string',
  encodeBase64: 'string',
  decodeBase64: 'string',
  toInt: 'integer',
  toNumber: 'number',
  toBoolean: 'boolean',
  toDate: 'date',
  fromJson: 'unknown',
};

/** The formats that are methods of a fluent string. */
export const FORMATS = new Set(
  `email url httpUrl uri hostname uuid ulid cuid cuid2 nanoid jwt base64 hex hexColor ip ipv4 ipv6 cidr mac creditCard e164
  isoDate isoTime isoDateTime isoDuration lowercase uppercase mixedCase digits letters alphanumeric`.split(/\s+/),
);

/** Whether a bound counts characters, items or keys. */
export function isSize({ name, measure }: Step): boolean {
  return (name === 'min' || name === 'max') && measure !== 'number' && measure !== 'date' && measure !== 'file';
}

/** Whether an object has a field whose key in the output is another, which only a class can say. */
export function renames(plan: Plan): boolean {
  return plan.kind === 'object' && plan.fields.some(({ key, name = key }) => name !== key);
}

/** The calls that give metadata, as `[name, argument]`. */
export function metaCalls({ meta = {} }: Plan): [name: 'meta' | 'describe', argument: string][] {
  const { description, ...more } = meta;
  if (typeof description !== 'string') return Object.keys(meta).length ? [['meta', literal(meta)]] : [];
  const described: ['describe', string] = ['describe', literal(description)];
  return Object.keys(more).length ? [['meta', literal(more)], described] : [described];
}

/** The arguments of a default that is an output. */
export function defaultArguments({ source, as }: Default): string[] {
  return as === 'outputOnNull' ? [source, '{ onNull: true }'] : [source];
}

/** The parts of a template, or the items or branches of a list. */
export function listed(parts: readonly (string | Plan)[], pen: Pen): string[] {
  return parts.map((part) => (typeof part === 'string' ? part : pen.part(part)));
}
