import type { Params } from '../../issues/issue.js';
import type { Metadata } from '../../kinds/wrappers/checked.js';
import type { Schema } from '../../schema/schema.js';
import type { AnySchema } from '../../schema/standard.js';

/** One check on a value, beyond its kind. */
export interface CheckDescription {
  /** Which check it is, such as `'min'`, `'format'`, `'unique'` or `'refine'`. */
  readonly name: string;
  /** The code of its issue, before any that a message option puts in its place. */
  readonly code: string;
  /** Its arguments, named as in its issue, such as `{ type: 'string', min: 3 }`. */
  readonly params: Params;
  /** Matches exactly the text that passes. Only a pattern and some formats have it. */
  readonly pattern?: RegExp;
  /** The schema that it applies, as for `not`. */
  readonly subject?: Description;
}

/** One declared key of an object. */
export interface FieldDescription {
  /** The key in the input. */
  readonly key: string;
  /** The key in the output. */
  readonly name: string;
  readonly value: Description;
}

/** What a description of any kind has. It is no interface, so that a user's declarations can spell out a narrowed one. */
type BaseDescription = {
  /** Whether it takes `undefined`, so that its key may be absent. False if only a callback could tell. */
  readonly optional: boolean;
  /** Whether it takes `null`. False if only a callback could tell. */
  readonly nullable: boolean;
  /** Its key may be absent, but not `undefined`. */
  readonly exactOptional?: true;
  /** A copy of the default. A factory is called each time that this is read. */
  readonly default?: unknown;
  /** The default comes from a factory, so it may differ each time. */
  readonly defaultIsFactory?: true;
  /** The default is an input, as with `prefault`. Otherwise it is an output. */
  readonly defaultIsInput?: true;
  /** A copy of what stands in for invalid input. A factory is called each time that this is read. */
  readonly fallback?: unknown;
  /** The output is frozen. */
  readonly readonly?: true;
  /** It comes from `coerce` or `k.coerce`: this value and all within it may also be given as text. */
  readonly coerced?: true;
  /** In the order in which they run. */
  readonly checks: readonly CheckDescription[];
  readonly meta: Metadata;
  /** Validates this part. It is not enumerable, so that descriptions compare and print as data. */
  readonly schema: Schema;
};

/** The kinds that have nothing more to say. */
export type SimpleKind =
  | 'string'
  | 'number'
  | 'anyNumber'
  | 'integer'
  | 'bigint'
  | 'boolean'
  | 'date'
  | 'file'
  | 'null'
  | 'undefined'
  | 'symbol'
  | 'function'
  | 'promise'
  | 'iterable'
  | 'json'
  | 'unknown'
  | 'never';

/** What each of the other kinds adds. */
export interface KindDetails {
  /** One value, which is not `null` or `undefined`. */
  literal: { readonly values: readonly unknown[] };
  /** Two values or more. `null` and `undefined` are not listed: see `nullable` and `optional`. */
  enum: { readonly values: readonly unknown[] };
  templateLiteral: { readonly parts: readonly Description[] };
  instance: { readonly class: abstract new (...args: never) => unknown };
  object: {
    readonly fields: readonly FieldDescription[];
    readonly unknownKeys: 'strip' | 'strict' | 'loose';
    /** The values of unknown keys, if they are validated. */
    readonly rest?: Description;
    /** JSON Schema's `patternProperties`. A key that matches one is not unknown. */
    readonly patterns?: readonly { readonly pattern: RegExp; readonly value: Description }[];
  };
  record: { readonly key: Description; readonly value: Description };
  array: { readonly item: Description };
  tuple: { readonly items: readonly Description[]; readonly rest?: Description };
  set: { readonly item: Description };
  map: { readonly key: Description; readonly value: Description };
  union: {
    readonly branches: readonly Description[];
    /** The key in the input whose value tells all the branches apart. */
    readonly tag?: string;
    /** Whether exactly one branch must match. */
    readonly exclusive: boolean;
  };
  conditional: {
    readonly condition: Description;
    /** Whether the condition is tried on the value, or on the object that holds it. */
    readonly on: 'value' | 'parent';
    readonly then: Description;
    readonly otherwise: Description;
  };
  conversion: {
    /** `'transform'`, `'codec'`, `'around'`, `'pipe'`, or a built-in one such as `'toInt'`. */
    readonly name: string;
    /** The input, with the checks before the conversion. It is never a conversion itself. */
    readonly from: Description;
    /** The result, with the checks and conversions that follow. */
    readonly to: Description;
  };
  /** Another library's schema. */
  foreign: { readonly vendor: string; readonly source: AnySchema };
}

/**
 * What a schema takes, as read-only data. Narrow it by `kind`, or name one, as in `Description<'object'>`.
 * Later releases may add kinds, so give a `switch` a default.
 */
export type Description<Kind extends SimpleKind | keyof KindDetails = SimpleKind | keyof KindDetails> = {
  [Each in Kind]: { readonly kind: Each } & BaseDescription &
    (Each extends keyof KindDetails ? KindDetails[Each] : unknown);
}[Kind];
