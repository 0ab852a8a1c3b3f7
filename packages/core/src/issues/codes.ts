import type { DateUnit } from '../values/calendar.js';
import type { Issue, Params } from './issue.js';

// These are aliases, since an interface is not assignable to `Params`.

/** The params of a value that is not what was expected. `expected` is English, and `received` is the name of a type. */
export type MismatchParams = { readonly expected: string; readonly received: string };

/** What `too_small` and `too_big` have beside their limit. */
export type BoundParams = {
  /**
   * What is measured. `'matches'` counts the items that fit an imported `contains`. Those after it are
   * counts in a text, from `@kit/checks`.
   */
  readonly type:
    | 'number'
    | 'bigint'
    | 'date'
    | 'string'
    | 'array'
    | 'collection'
    | 'object'
    | 'file'
    | 'matches'
    | 'bytes'
    | 'graphemes'
    | 'lower'
    | 'upper'
    | 'digit'
    | 'symbol';
  readonly exclusive?: boolean;
  /** Only one size fits. */
  readonly exact?: true;
  readonly unit?: DateUnit;
  readonly distance?: number;
};

/** The params of each of Kit's own codes. The limit of a date is ISO text, or `'now'`. */
export interface IssueParams {
  required: MismatchParams & {
    readonly because?: string;
    readonly keys?: readonly string[];
    readonly choices?: readonly unknown[];
  };
  invalid_type: MismatchParams & { readonly example?: string; readonly choices?: readonly unknown[] };
  invalid_value: Partial<MismatchParams> & {
    readonly choices?: readonly unknown[];
    readonly suggestion?: string;
    readonly excluded?: string | readonly unknown[];
    readonly item?: unknown;
    readonly forbidden?: true;
    readonly keys?: readonly string[];
    readonly sameAs?: string;
    readonly distance?: number;
    readonly unit?: DateUnit;
  };
  invalid_format: {
    readonly format: string;
    readonly pattern?: string;
    readonly template?: string;
    readonly text?: string;
    readonly types?: readonly string[];
    readonly protocols?: readonly string[];
    readonly scheme?: 'optional';
    readonly algorithm?: string;
    readonly version?: number;
    readonly international?: true;
    readonly dotless?: true;
    readonly offset?: 'required' | 'optional' | 'none';
  };
  too_small: BoundParams & { readonly min: number | bigint | string };
  too_big: BoundParams & { readonly max: number | bigint | string };
  not_multiple_of: { readonly step: number | bigint };
  not_unique: { readonly index: number; readonly first: number };
  unknown_key: { readonly key: string; readonly suggestion?: string };
  invalid_key: Params & { readonly reason?: string };
  no_match: MismatchParams & { readonly suggestion?: string };
  ambiguous: { readonly matches: number };
  not_encodable: Params;
  too_deep: { readonly max?: number };
  too_complex: { readonly pattern?: string };
  unreadable: Params;
  custom: Params;
}

/** One of Kit's own codes. */
export type IssueCode = keyof IssueParams;

/** An issue with one of Kit's own codes, which says what its params are. */
export type KnownIssue<Code extends IssueCode = IssueCode> = {
  [Each in Code]: Issue & {
    code: Each;
    params: IssueParams[Each] & { readonly variant?: string; readonly measure?: 'length' };
  };
}[Code];
