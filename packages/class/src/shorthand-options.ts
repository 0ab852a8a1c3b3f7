import type {
  Check,
  NotARule,
  DateBoundOptions,
  DateUnit,
  FileLimits,
  FileValue,
  Moment,
  UniqueOptions,
} from '@kit/core/internal';
import type { FieldMessages, FieldOptions, ValueOptions, FieldTest } from './field-options.js';
import type { FormatWithOptions, StringFormat } from './formats.js';
import type { Read } from './inference.js';
import type { FieldSource, ListOf } from './source.js';

/** Options of a field that may be given as text. */
export interface CoercibleOptions<T> extends ValueOptions<T> {
  /** Also takes text that spells the value, as in a query or the environment. Blank text is an absent value. */
  readonly coerce?: boolean | undefined;
}

/** Options of `Field.string`. Lengths count code points. The conversions come before the checks. */
export interface StringOptions extends ValueOptions<string> {
  /** Also takes a finite number, a bigint or a boolean, as text. */
  readonly coerce?: boolean | undefined;
  /** Removes white space at both ends. */
  readonly trim?: boolean | undefined;
  readonly toLowerCase?: boolean | undefined;
  readonly toUpperCase?: boolean | undefined;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly pattern?: RegExp | undefined;
  readonly format?: StringFormat | FormatWithOptions | undefined;
  readonly startsWith?: string | undefined;
  readonly endsWith?: string | undefined;
  readonly includes?: string | undefined;
  readonly messages?:
    FieldMessages<'min' | 'max' | 'pattern' | 'format' | 'startsWith' | 'endsWith' | 'includes'> | undefined;
}

/** Options of `Field.number`, `Field.integer` and `Field.bigint`. `min` and `max` are included. */
export interface NumberOptions<T = number> extends CoercibleOptions<T> {
  readonly min?: T | undefined;
  readonly max?: T | undefined;
  /** More than this. */
  readonly gt?: T | undefined;
  /** Less than this. */
  readonly lt?: T | undefined;
  readonly multipleOf?: T | undefined;
  /** A whole number that a double holds exactly. */
  readonly safe?: (T extends number ? boolean : never) | undefined;
  /** Not a whole number. */
  readonly fractional?: (T extends number ? boolean : never) | undefined;
  readonly messages?: FieldMessages<'min' | 'max' | 'gt' | 'lt' | 'multipleOf' | 'safe' | 'fractional'> | undefined;
}

/** A moment, or one with options: `['now', { distance: 18, unit: 'year' }]`. */
export type DateBound = Moment | readonly [Moment, DateBoundOptions];

/** Options of `Field.date`. `min` and `max` are included, and `'now'` is read at each validation. */
export interface DateOptions extends CoercibleOptions<Date> {
  readonly min?: DateBound | undefined;
  readonly max?: DateBound | undefined;
  readonly after?: DateBound | undefined;
  readonly before?: DateBound | undefined;
  /** No further from now than this, on either side. */
  readonly within?: readonly [distance: number, unit: DateUnit] | undefined;
  readonly messages?: FieldMessages<'min' | 'max' | 'after' | 'before' | 'within'> | undefined;
}

/** Options of `Field.file`. */
export interface FileOptions extends ValueOptions<FileValue>, FileLimits {
  readonly messages?: FieldMessages<'min' | 'max' | 'mime'> | undefined;
}

/** The output of the source `S`. */
export type OutputOf<S> = Read<S, 'output'>;

// As a look-up, it keeps TypeScript from trying to infer `S` from the type that a call must return.
/** The input of the source `S`. */
export type InputOf<S> = [Read<S, 'input'>][S extends unknown ? 0 : never];

/** Options of a field that is made of the source `S`. Its type is read only for a `refine`, since it may recur. */
export interface SourceOptions<S, Default = unknown> extends Omit<ValueOptions<Default>, 'refine' | 'checks'> {
  /** Checks from `@kit/checks` or `defineCheck`. Each one that fails is reported. */
  readonly checks?: readonly (Check<OutputOf<S>> & NotARule)[] | undefined;
  /** A test of your own. It fails by returning `false` or by calling `ctx.addIssue`, and may be `async`. */
  readonly refine?: FieldTest<OutputOf<S>> | undefined;
}

/** Options of `Field.set`, `Field.map` and `Field.record`. `min` and `max` count entries. */
export interface SizeOptions<S> extends SourceOptions<S> {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly messages?: FieldMessages<'min' | 'max'> | undefined;
}

/** Options of `Field.tuple`. */
export interface TupleOptions<S> extends SourceOptions<S> {
  /** Takes any number of further items of this source. */
  readonly rest?: FieldSource | undefined;
}

/** The options of `Field.list` that do not depend on its items. */
export interface ListOptions extends FieldOptions<readonly unknown[]> {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  /** No two items have the same content. */
  readonly unique?: boolean | undefined;
  readonly messages?: FieldMessages<'min' | 'max' | 'unique' | 'contains' | 'excludes'> | undefined;
}

/** All options of `Field.list`. */
export interface ItemsOptions<Item>
  extends Omit<ListOptions, 'unique'>, Pick<SourceOptions<ListOf<Item>>, 'fallback' | 'refine' | 'checks'> {
  /** Some item has the same content as this one. */
  readonly contains?: OutputOf<Item> | undefined;
  /** No item has the same content as this one. */
  readonly excludes?: OutputOf<Item> | undefined;
  /** No two items have the same content, or the same result of `by`. */
  readonly unique?: boolean | UniqueOptions<OutputOf<Item>> | undefined;
}
