import type ts from 'typescript';
import type { Release } from './release.js';

/** zod itself, or something that it exports: `z.iso.date` has the path `iso.date`. */
export interface ZodExport {
  readonly is: 'zod';
  readonly path: string;
  readonly release: Release;
}

/** What the source tells of a schema. */
export interface Schema {
  readonly is: 'schema';
  readonly release: Release;
  /** It is still zod's afterwards. */
  readonly stays?: boolean | undefined;
  /** The call that starts its chain, such as `z.object(...)`. If that stays zod, so does this. */
  readonly origin?: ts.CallExpression | undefined;
  /** The function of zod's that makes its kind, or `wrapped` for one that is around `inner`. */
  readonly kind?: string | undefined;
  readonly inner?: Schema | undefined;
  readonly fields?: (() => Fields) | undefined;
  /** The values of an enum or a literal, if they are written out. */
  readonly values?: readonly Constant[] | undefined;
  /** The expression that lists an enum's values. */
  readonly source?: ts.Expression | undefined;
  /** What zod does if its key is absent. `refused` is for a schema that takes `undefined` all the same. */
  readonly absent?: 'optional' | 'default' | 'refused' | 'unchecked' | undefined;
  /** Its last wrapper is `optional`. */
  readonly optional?: boolean | undefined;
  /** Whether it surely gives this value back as it is. */
  readonly keeps?: ((value: Constant) => boolean) | undefined;
  readonly strict?: boolean | undefined;
  readonly refined?: boolean | undefined;
  readonly converts?: boolean | undefined;
  /** The type parameter that is its type. */
  readonly generic?: string | undefined;
}

export type Constant = string | number | boolean | null | readonly [] | Record<string, never>;

export interface Fields {
  readonly known: ReadonlyMap<string, Value | undefined>;
  /** There may be others. */
  readonly open: boolean;
}

/** An object literal, or an object schema's `shape`. */
interface Shape {
  readonly is: 'shape';
  readonly fields: () => Fields;
  readonly of?: Schema;
}

interface List {
  readonly is: 'list';
  readonly items: () => readonly (Value | undefined)[];
}

/** What validating gives, and what a callback gets. */
interface Outcome {
  readonly is: 'result' | 'error' | 'issue' | 'context';
  readonly stays?: boolean | undefined;
}

/** What an expression is, as far as zod is concerned. */
export type Value = ZodExport | Schema | Shape | List | Outcome;

export const UNKNOWN_FIELDS: Fields = { known: new Map(), open: true };

export function fieldsOf(value: Value | undefined): Fields {
  return (value?.is === 'shape' || value?.is === 'schema' ? value.fields?.() : undefined) ?? UNKNOWN_FIELDS;
}

/** The keys whose schemas pass a test. */
export function keysWhere({ known }: Fields, test: (field: Schema) => unknown): string[] {
  return [...known].flatMap(([key, field]) => (field?.is === 'schema' && test(field) ? key : []));
}

/** Whether a value is still zod's afterwards. */
export function stays(value: Value | undefined): boolean {
  return value !== undefined && 'stays' in value && value.stays === true;
}

/** A schema that becomes Kit's. */
export function moves(value: Value | undefined): value is Schema & { readonly stays?: false } {
  return value?.is === 'schema' && !value.stays;
}
