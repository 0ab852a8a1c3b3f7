export type { Infer, InferInput, Schema } from '@kit/core';
export type { RuleContext } from '@kit/core/internal';
export {
  contains,
  excludes,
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
  notOneOf,
  oneOf,
  unique,
  type Limit,
  type Limited,
} from './checks.js';
export { coerce } from './coerce.js';
export {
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
export { conditionalField, hasKeys, loose, strict } from './keys.js';
export {
  any,
  bigint,
  boolean,
  codec,
  date,
  file,
  integer,
  json,
  lazy,
  list,
  literal,
  number,
  object,
  prefault,
  preprocess,
  record,
  string,
  templateLiteral,
  tuple,
  union,
  withRules,
  type RuleList,
} from './kinds.js';
export type {
  AbsentRule,
  CheckRule,
  ConvertRule,
  DefaultRule,
  ExactOptionalRule,
  LooseRule,
  NarrowRule,
  ReadonlyRule,
  AnyRule,
} from './list-item.js';
export { describe, exactOptional, meta, nullable, optional, readonly, withDefault } from './modifiers.js';
export { Rule } from './rule.js';
export * from './text.js';
export type { Coerced, Fold, Ruled, Rules } from './inference.js';
