export type { Infer, InferInput, Schema } from '@kit/core';
export type { RuleContext } from '@kit/core/internal';
export {
  contains,
  excludes,
  fractional,
  lessThan,
  max,
  maxBytes,
  maxLength,
  mime,
  min,
  minBytes,
  minLength,
  moreThan,
  multipleOf,
  not,
  notOneOf,
  oneOf,
  safeInteger,
  unique,
  within,
  type Limit,
  type Limited,
  type LimitOptions,
} from './checks.js';
export { coerce } from './coerce.js';
export {
  allOf,
  anyOf,
  around,
  codec,
  exactlyOne,
  lazy,
  prefault,
  preprocess,
  union,
  withRules,
} from './composition.js';
export { iterable, list, looseTuple, map, object, record, set, tuple } from './containers.js';
export {
  attempt,
  decodeBase64,
  encodeBase64,
  fromJson,
  pipe,
  toBoolean,
  toDate,
  toInt,
  toLowerCase,
  toNumber,
  toUpperCase,
  transform,
  transformAsync,
  trim,
} from './conversions.js';
export { having, inline, inlineAsync, type InlineResult, type InlineOptions } from './custom.js';
export { deepPartial, extend, keyOf, omit, partial, pick, required, type Edited } from './edits.js';
export type { RuleList } from './fitting.js';
export { conditionalField, hasKeys, loose, strict } from './keys.js';
export {
  any,
  anyNumber,
  bigint,
  boolean,
  custom,
  date,
  enumOf,
  file,
  instanceOf,
  integer,
  json,
  literal,
  never,
  number,
  string,
  templateLiteral,
  type MemberOf,
} from './kinds.js';
export type {
  AbsentRule,
  BrandRule,
  CheckRule,
  ConvertRule,
  DefaultRule,
  ExactOptionalRule,
  FallbackRule,
  LooseRule,
  NarrowRule,
  ReadonlyRule,
  AnyRule,
} from './list-item.js';
export {
  brand,
  describe,
  exactOptional,
  fallback,
  meta,
  nullable,
  optional,
  readonly,
  withDefault,
  withMessage,
} from './modifiers.js';
export { Rule } from './rule.js';
export * from './text.js';
export type { Coerced, Fold, Ruled, Rules } from './inference.js';
