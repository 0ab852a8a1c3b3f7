export type { Infer, InferInput, Schema } from '@kit/core';
export { AsyncCheck, Check, type CheckOptions, type CheckTest } from './check.js';
export { Field, type DefaultOf, type ListDefault, type NoOptions } from './field.js';
export type { FieldOptions, OnlyKnown } from './field-options.js';
export type { Fields } from './inference.js';
export type { AnyField, FieldSource, ListOf } from './source.js';
export { instance, type InstanceSchema, type InstanceRefineOptions } from './instance.js';
export { MapSchema, MapSchema as Map, type MapSchemaOptions } from './map-schema.js';
export { model, type ModelOptions } from './model.js';
export type {
  DateOptions,
  FileOptions,
  StringFormat,
  ListOptions,
  NumberOptions,
  StringOptions,
} from './shorthands.js';
export { AsyncValidator, Validator } from './validator.js';
