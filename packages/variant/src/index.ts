export type { Infer, InferInput, Schema } from '@kit/core';
export { union, variant, type VariantOptions } from './guarded.js';
export type { EditedCases, FieldOf } from './edit-types.js';
export type { CaseType, Exhaustive, MissingCases, Handlers, ListedCases, NamedCases, ResultOf } from './inference.js';
export { match, type Matcher } from './match.js';
export { tagged, type TaggedSchema } from './tagged.js';
export type { UnionSchema } from './union-schema.js';
