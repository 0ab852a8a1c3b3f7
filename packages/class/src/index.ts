export type { Infer, InferInput, Schema } from '@kit/core';
export { AsyncCheck, Check, type CheckOptions } from './check.js';
export { Field } from './field.js';
export type { FieldOptions } from './field-options.js';
export type { ListOf } from './inference.js';
export { instance, type InstanceSchema } from './instance.js';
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
