export type { Infer, InferInput, Schema } from '@kit/core';
export type { RuleContext } from '@kit/core/internal';
export {
  contains,
  excludes,
  lessThan,
  max,
  maxLength,
  min,
  minLength,
  moreThan,
  multipleOf,
  notOneOf,
  oneOf,
  unique,
} from './checks.js';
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
export { having, inline, inlineAsync } from './custom.js';
export { conditionalField, hasKeys, loose, strict } from './keys.js';
export {
  any,
  bigint,
  boolean,
  date,
  integer,
  lazy,
  list,
  literal,
  number,
  object,
  preprocess,
  record,
  string,
  tuple,
  union,
  withRules,
} from './kinds.js';
export type { AbsentRule, CheckRule, ConvertRule, DefaultRule, LooseRule, NarrowRule } from './list-item.js';
export { describe, meta, nullable, optional, withDefault } from './modifiers.js';
export { Rule } from './rule.js';
export * from './text.js';
