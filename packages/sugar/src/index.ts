export type { Infer, InferInput, Schema } from '@kit/core';
export {
  around,
  attempt,
  codec,
  decodeBase64,
  defaultTo,
  encodeBase64,
  fromJson,
  pipe,
  toBool,
  toDate,
  toInt,
  toLowerCase,
  toNumber,
  toUpperCase,
  transform,
  transformAsync,
  trim,
  type Conversion,
  type Default,
} from './conversions.js';
export { validator, validatorAsync, type CustomTest, type ValidatorOptions } from './custom.js';
export { deepPartial, extend, isKeyOf, omit, partial, pick, required, type Edited } from './edits.js';
export { every, type EveryHint } from './every.js';
export { from } from './expression.js';
export type {
  Adopted,
  ExactOptionalExpression,
  Expression,
  AndHint,
  MayMeet,
  UnlessClash,
  JoinedExpression,
} from './expression.js';
export * from './formats.js';
export {
  all,
  any,
  exactOptional,
  none,
  not,
  nullable,
  one,
  optional,
  some,
  when,
  type AllHint,
  type Condition,
} from './logic.js';
export {
  isGt,
  isGte,
  isInRange,
  isLt,
  isLte,
  isMultipleOf,
  isWithin,
  type Limit,
  type Limited,
  type LimitOptions,
} from './ranges.js';
export { contains, hasKey, hasLength, isEmpty, isNotEmpty, isUnique, length, type Sized } from './sizes.js';
export {
  each,
  itemsOf,
  lazy,
  looseShape,
  looseTuple,
  mapOf,
  record,
  setOf,
  shape,
  strictShape,
  tuple,
} from './structure.js';
export * from './types.js';
export { isDeepEq, isEnum, isEq, isOneOf } from './values.js';
export type { ExpressionOf } from './expression.js';
