export type { Infer, InferInput, Schema } from '@kit/core';
export { AsyncCheck, Check, type CheckOptions, type CheckTest } from './check.js';
export { around, attempt, decodeBase64, encodeBase64, fromJson } from './conversions.js';
export type { CheckedDefault, ClassDefault, DefaultOf, ListDefault } from './defaults.js';
export type { DerivedClass, DerivedSchema, ExtendedInput, ExtendedOutput } from './derived.js';
export { Field, type Coercible, type NoOptions, type RestOf, type TextOf } from './field.js';
export type { FieldMessages, FieldOptions, FieldTest, KnownOptions, OnlyKnown, ValueOptions } from './field-options.js';
export type { FormatWithOptions, StringFormat } from './formats.js';
export type { Fields, RenamedFields } from './inference.js';
export type { AnyClass, AnyField, Composite, FieldSource, ListOf } from './source.js';
export { instance, type InstanceSchema, type InstanceRefineOptions } from './instance.js';
export { keyOf } from './key-of.js';
export { MapSchema, MapSchema as Map } from './map-schema.js';
export { model, type ModelOptions } from './model.js';
export type { MapSchemaOptions } from './options.js';
export type {
  CoercibleOptions,
  DateBound,
  DateOptions,
  FileOptions,
  InputOf,
  ItemsOptions,
  ListOptions,
  NumberOptions,
  OutputOf,
  SizeOptions,
  SourceOptions,
  StringOptions,
  TupleOptions,
} from './shorthand-options.js';
export type {
  ClassStatics,
  MethodName,
  NamesOf,
  StaticDeepPartial,
  StaticFrom,
  StaticMethod,
  StaticOmit,
  StaticPartial,
  StaticPick,
  StaticRequired,
  StaticResult,
} from './statics.js';
export { AsyncValidator, Validator } from './validator.js';
