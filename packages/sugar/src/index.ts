export type { Infer, InferInput, Schema } from '@kit/core';
export {
  codec,
  defaultTo,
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
export type {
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
  when,
  type AllHint,
  type Condition,
} from './logic.js';
export { isGt, isGte, isInRange, isLt, isLte, isMultipleOf, type Limit, type Limited } from './ranges.js';
export { contains, hasKey, hasLength, isEmpty, isNotEmpty, isUnique, length, type Sized } from './sizes.js';
export { each, lazy, looseShape, record, shape, strictShape, tuple } from './structure.js';
export * from './types.js';
export { isDeepEq, isEnum, isEq, isOneOf } from './values.js';
