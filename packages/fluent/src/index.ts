export type { Infer, InferInput, Schema } from '@kit/core';
export type { AdoptedObjectChain, ExtendedChain, MergedChain } from './adopted-object.js';
export { boolean, type BooleanChain } from './boolean.js';
export {
  array,
  type ArrayChain,
  type Chain,
  type ChainOf,
  type ExactOptionalChain,
  type ListChain,
  type TransformedChain,
  type WrappedChain,
  type Kept,
  type Defined,
  type KeyOf,
  type Refined,
} from './chain.js';
export { coerce } from './coerce.js';
export { map, record, set, tuple, type KeyedChain, type SizedChain, type TupleChain } from './collections.js';
export { date, type DateChain } from './date.js';
export { file, type FileChain } from './file.js';
export { from, type Adopted } from './from.js';
export { iterable } from './iterable.js';
export { allOf, codec, lazy, not, preprocess } from './logic.js';
export { anyNumber, bigint, integer, number, type BigIntChain, type NumberChain } from './number.js';
export { object, type ObjectChain } from './object.js';
export { string, templateLiteral, type StringChain } from './string.js';
export type {
  Declared,
  Edited,
  FieldName,
  InputAfter,
  InputKey,
  RenamesAfter,
  UnionChain,
  UnionEdits,
  UnionOf,
  KnownUnion,
} from './union-types.js';
export { anyOf, oneOf, union } from './union.js';
export {
  any,
  custom,
  enumOf as enum,
  instanceOf,
  json,
  literal,
  never,
  nullType as null,
  undefinedType as undefined,
  unknown,
  voidType as void,
  type AnyChain,
  type EnumChain,
} from './values.js';
export type { Narrowed } from './narrowed.js';
export type {
  DeepPartialShape,
  Extended,
  IfObjectSchema,
  ObjectInput,
  ObjectOutput,
  ObjectWithTag,
  PartialShape,
  RequiredShape,
} from './object-types.js';
