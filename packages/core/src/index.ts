export {
  defineCheck,
  type Check,
  type CheckFactory,
  type DefineCheckOptions,
  type AnyCheck,
  type NotARule,
} from './checks/define-check.js';
export { coerce, type CoerceOptions } from './tools/coerce/coerce.js';
export type { FormValues } from './tools/coerce/form-values.js';
export { configure, type Settings } from './engine/settings.js';
export { fieldValidator, fieldValidatorAsync, type FieldValidatorOptions } from './tools/forms/field-validator.js';
export { groupValidator, type GroupValidator, type GroupValidatorOptions } from './tools/forms/group-validator.js';
export { SchemaError, ValidationError } from './issues/errors.js';
export { flattenIssues, type FlatIssues } from './issues/flatten-issues.js';
export { formatIssues } from './issues/format-issues.js';
export { formatPath, type PathStyle } from './issues/format-path.js';
export { issueTree, type IssueTree } from './issues/issue-tree.js';
export type { Issue, Message, MessageOption, Messages, IssueOptions, Params, Path } from './issues/issue.js';
export type { BoundParams, IssueCode, IssueParams, KnownIssue, MismatchParams } from './issues/codes.js';
export { isKnownIssue } from './issues/known-issue.js';
export { cached, type CachedSchema } from './tools/cached.js';
export type { Metadata } from './kinds/wrappers/checked.js';
export type { Context, CustomIssue } from './engine/context.js';
export type {
  Brand,
  CodecFunctions,
  Eventually,
  Frozen,
  Plain,
  Primitive,
  RecordOf,
  TupleInput,
  TupleOutput,
  ValueOrFactory,
  WithRest,
} from './schema/inference.js';
export type { Options, Result } from './engine/options.js';
export type { Schema, Validating } from './schema/schema.js';
export type { AnySchema, Infer, InferInput, Registered, StandardProps, StandardResult } from './schema/standard.js';
export { inspect } from './tools/inspect/inspect.js';
export type { CheckDescription, Description, FieldDescription } from './tools/inspect/description.js';
export { encoder } from './tools/encode/encoder.js';
export type { Objection, RefineOptions, Verdict } from './kinds/callbacks/refine.js';
export type { FileLimits, FileValue } from './kinds/leaves/file.js';
export type { JsonValue } from './kinds/containers/json.js';
export type { DateBoundOptions, Moment } from './checks/date.js';
export type { MayBeAbsent, Wraps, Shape, ShapeInput, ShapeOutput, ShapeWithGetters } from './schema/shape-inference.js';
export type { DefaultOptions } from './kinds/wrappers/default.js';
export type { AllOf, AndInput, AndOutput, Join, Replaces, Reshapes, Transforms } from './schema/and-inference.js';
export type { ContainerMessage } from './kinds/wrappers/type-message.js';
export type { UniqueOptions } from './checks/unique.js';
export type { DateUnit } from './values/calendar.js';
export type { TemplateOf, TemplatePart } from './formats/template/template.js';
export type { EmailOptions } from './formats/email.js';
export type { UrlOptions } from './formats/url.js';
export type { UuidOptions } from './formats/identifiers.js';
export type { TimeOptions } from './formats/iso.js';
export type { HttpUrlOptions } from './formats/http-url.js';
export type {
  AddedInput,
  AddedOutput,
  DeepPartialOf,
  ExtendEach,
  InputKeyOf,
  KeyOf,
  OmitEach,
  PartialEach,
  PickEach,
  Renames,
  RenamesOf,
  RenamesOfAll,
  Renaming,
  RequiredEach,
} from './schema/edit-inference.js';

export type { ValueAt } from './schema/edit-inference.js';
export { defaultsOf } from './tools/edit/defaults-of.js';
export { fieldOf } from './tools/edit/field-of.js';
export { withUnknownKeys, type KeyPolicy } from './tools/edit/key-policy.js';

export { salvage, type Salvaged } from './tools/salvage.js';
