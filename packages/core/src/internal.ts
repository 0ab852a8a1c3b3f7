// The kernel as Kit's own packages see it. It is not for users, and may change in any release.
// Each name stands under the first group that needs it.

// The declarations of a user's generic function may name any of these types.
export type * from './schema/and-inference.js';
export type * from './schema/edit-inference.js';
export type * from './schema/inference.js';
export type * from './schema/schema.js';
export type * from './schema/shape-inference.js';
export type * from './schema/standard.js';

// The flavours
export { fieldNode, fieldsOf, itemNodes, lazyNode, toCondition, toLink, toNodes } from './authoring/arguments.js';
export { GetterField, unreadFieldsOf, unreadSchemasOf } from './authoring/getters.js';
export { after, before, maxDate, minDate, within, type DateBoundOptions, type Moment } from './checks/date.js';
export { fromStep, stepOf, type AnyCheck, type Check, type NotARule } from './checks/define-check.js';
export { HasKeyNode } from './checks/has-key.js';
export { contains, equals, excludes, notOneOf, setContains } from './checks/membership.js';
export { multipleOf } from './checks/multiple-of.js';
export { pattern } from './checks/pattern.js';
export { atLeast, atMost, lessThan, moreThan } from './checks/range.js';
export { RelationNode } from './checks/relation.js';
export { maxKeys, maxLength, maxSize, minKeys, minLength, minSize } from './checks/size.js';
export { sized, standalone, StandaloneNode, type Case } from './checks/standalone.js';
export {
  alphanumeric,
  digits,
  endsWith,
  includes,
  letters,
  lowercase,
  mixedCase,
  startsWith,
  uppercase,
} from './checks/text.js';
export { unique, type UniqueOptions } from './checks/unique.js';
export { fractional, int, safe } from './checks/whole.js';
export {
  coerceBigInt,
  coerceBoolean,
  coerceDate,
  coerceInteger,
  coerceNumber,
  coerceString,
} from './conversions/coercions.js';
export { toBoolean, toDate, toInt, toNumber } from './conversions/scalars.js';
export { decodeBase64, encodeBase64, fromJson, toLowerCase, toUpperCase, trim } from './conversions/text.js';
export { abandon, isAsync, isThenable, type Callback } from './engine/callback.js';
export type { Context } from './engine/context.js';
export { asKind } from './engine/kind.js';
export { baseOf, CALLS, DEFERRED, flagsOf, Node, type Entry, type Field } from './engine/node.js';
export type { Options, Result } from './engine/options.js';
export { recipeOf, type Helpers, type Maker } from './engine/recipe.js';
export { reachable } from './engine/traverse.js';
export { email, type EmailOptions } from './formats/email.js';
export { base64, hex, hexColor } from './formats/encodings.js';
export { format, patternFormat } from './formats/format.js';
export { hostname, isDomain } from './formats/hostname.js';
export { httpUrl, type HttpUrlOptions } from './formats/http-url.js';
export { cuid, cuid2, nanoid, ulid, uuid, type UuidOptions } from './formats/identifiers.js';
export { cidr, ip, ipv4, ipv6, mac } from './formats/ip.js';
export { isoDate, isoDateTime, isoDuration, isoTime, type TimeOptions } from './formats/iso.js';
export { jwt } from './formats/jwt.js';
export { creditCard, e164, intString, numString } from './formats/numbers.js';
export { templateLiteral, type TemplateOf, type TemplatePart } from './formats/template/template.js';
export { uri } from './formats/uri.js';
export { url, type UrlOptions } from './formats/url.js';
export { demand, SchemaError } from './issues/errors.js';
export { expectation } from './issues/expectation.js';
export type { IssueOptions, Message, MessageOption } from './issues/issue.js';
export { issueOptions, problem, unexplained, type Problem } from './issues/problem.js';
export { suggest } from './issues/suggest.js';
export { AroundNode, type AroundCallback } from './kinds/callbacks/around.js';
export { codec } from './kinds/callbacks/codec.js';
export { ConditionalFieldNode } from './kinds/callbacks/conditional-field.js';
export { DerivedNode, lengthCheck } from './kinds/callbacks/derived.js';
export { objecting, reportFinding } from './kinds/callbacks/objecting.js';
export { RefineNode, type Objection, type RefineOptions, type Verdict } from './kinds/callbacks/refine.js';
export { AttemptNode, BuildNode, TransformNode } from './kinds/callbacks/transform.js';
export { ArrayNode } from './kinds/containers/array.js';
export { iterableOf } from './kinds/containers/iterable.js';
export { JsonNode, type JsonValue } from './kinds/containers/json.js';
export { MapNode } from './kinds/containers/map.js';
export { recordKey } from './kinds/containers/number-key.js';
export { required, stepsOf, withBase, withFields, withKeyPolicy } from './kinds/containers/object-edits.js';
export { isField, ObjectNode, type UnknownKeys } from './kinds/containers/object.js';
export { RecordNode } from './kinds/containers/record.js';
export { SetNode } from './kinds/containers/set.js';
export { maxItems, minItems } from './kinds/containers/size-limit.js';
export { TupleNode } from './kinds/containers/tuple.js';
export { LooseKeys, StrictKeys } from './kinds/containers/unknown-keys.js';
export { CheckNode, type CheckDefinition } from './kinds/leaves/check.js';
export { EnumNode, enumValues } from './kinds/leaves/enum.js';
export { FILE, maxBytes, mime, minBytes, type FileLimits, type FileValue } from './kinds/leaves/file.js';
export {
  ARRAY,
  DICTIONARY,
  FUNCTION,
  ITERABLE,
  MAP,
  OBJECT,
  PRESENT,
  PROMISE,
  SET,
  SYMBOL,
} from './kinds/leaves/shallow-types.js';
export {
  ANY_NUMBER,
  BIGINT,
  BOOLEAN,
  DATE,
  instanceType,
  INTEGER,
  NEVER,
  NULL,
  NUMBER,
  STRING,
  TypeNode,
  UNDEFINED,
  UNKNOWN,
  type TypeDefinition,
} from './kinds/leaves/type.js';
export { allOf, both } from './kinds/logic/and/and.js';
export { MergeNode } from './kinds/logic/and/merge.js';
export type { Operand } from './kinds/logic/and/operand.js';
export { ConditionalNode } from './kinds/logic/conditional.js';
export { NotNode } from './kinds/logic/not.js';
export { anyOf } from './kinds/logic/union/all-matches.js';
export { GuardedNode, type Guarded } from './kinds/logic/union/guarded.js';
export { inputFormsOf, tagValues } from './kinds/logic/union/input-forms.js';
export { withTag } from './kinds/logic/union/tag.js';
export { either, UnionNode } from './kinds/logic/union/union.js';
export { CheckedNode, withStep, type Metadata, type Step } from './kinds/wrappers/checked.js';
export { DefaultNode, type DefaultOptions } from './kinds/wrappers/default.js';
export { DeferredNode } from './kinds/wrappers/deferred.js';
export { ExactOptionalNode } from './kinds/wrappers/exact-optional.js';
export { FallbackNode } from './kinds/wrappers/fallback.js';
export { LazyNode } from './kinds/wrappers/lazy.js';
export { currentLineage, Lineage } from './kinds/wrappers/lineage.js';
export { withMessage } from './kinds/wrappers/message.js';
export { withMetadata } from './kinds/wrappers/metadata.js';
export { OptionalNode } from './kinds/wrappers/optional.js';
export { PipeNode } from './kinds/wrappers/pipe.js';
export { withPrefault } from './kinds/wrappers/prefault.js';
export { ReadonlyNode } from './kinds/wrappers/readonly.js';
export { RuleListNode, StageNode, type RuleContext } from './kinds/wrappers/rule-list.js';
export { withTypeMessage, type ContainerMessage } from './kinds/wrappers/type-message.js';
export { engineOf, Handle, toNode } from './schema/handle.js';
export { deepPartial } from './tools/deep-partial.js';
export { applyEdit } from './tools/edit/apply-edit.js';
export {
  addedNode,
  deepPartialKeys,
  extendKeys,
  omitKeys,
  partialKeys,
  pickKeys,
  requiredKeys,
} from './tools/edit/edits.js';
export { loosenInside } from './tools/edit/loosen-inside.js';
export { entriesIn, entriesNamed, keyNames, nowOrLater, soleObjectOf } from './tools/edit/objects.js';
export { outlineOf } from './tools/inspect/read-node.js';
export { known } from './tools/known.js';
export type { DateUnit } from './values/calendar.js';
export { printValue } from './values/print-value.js';
export { isObject, isPlain, ownKeys, readProperty, type Bag } from './values/properties.js';
export { sameContent } from './values/same-content.js';

// JSON Schema
export { inlineMatches, matches } from './checks/matches.js';
export { relationOf, type Relation } from './checks/relation.js';
export { ConvertNode, type Conversion } from './conversions/conversion.js';
export { code, helper, join, supplied, type Code, type Hole } from './engine/code.js';
export { Emitter, type Runner } from './engine/emitter.js';
export { meter } from './engine/heat.js';
export { isKind, type Kind } from './engine/kind.js';
export { ASYNC, LAZY } from './engine/node.js';
export { compileOnDemand } from './engine/part.js';
export { withRecipe, type Recipe } from './engine/recipe.js';
export { absorbNew } from './engine/repeats.js';
export { Run } from './engine/run.js';
export { isHostname } from './formats/hostname.js';
export { isIpv4, isIpv6 } from './formats/ip.js';
export { TemplateNode } from './formats/template/template.js';
export { isUri } from './formats/uri.js';
export type { Wanted, WantedCheck } from './issues/alternative.js';
export { expectChoice, listAlternatives } from './issues/choices.js';
export { dotPath } from './issues/dot-path.js';
export { formatPath } from './issues/format-path.js';
export type { Params } from './issues/issue.js';
export { UNREAD } from './issues/problem.js';
export { didYouMean } from './issues/suggest.js';
export { expectAny, expectTypes, wantedInWords } from './issues/wanted.js';
export { DecodeNode } from './kinds/callbacks/codec.js';
export { decodes } from './kinds/callbacks/transform.js';
export { inlineIsObject, inlineRead } from './kinds/containers/object.js';
export { emitKeyLoop } from './kinds/containers/unknown-keys.js';
export { Predicate } from './kinds/leaves/predicate.js';
export { isUnknown } from './kinds/leaves/type.js';
export { TypeDispatch } from './kinds/logic/union/dispatch.js';
export { withFittestBranches } from './kinds/logic/union/fittest.js';
export type { InputForm } from './kinds/logic/union/input-forms.js';
export { TagNode } from './kinds/logic/union/tag.js';
export { wantedBy } from './kinds/logic/wanted-by.js';
export { withExactSize } from './kinds/wrappers/checked.js';
export { haltIfTooDeep } from './kinds/wrappers/lazy.js';
export { asKey } from './kinds/wrappers/message.js';
export { originalOf } from './tools/coerce/coerce.js';
export type { CheckOutline, Restatement } from './tools/inspect/outline.js';
export type { KnownNode } from './tools/known.js';
export { deepCopy } from './values/deep-copy.js';
export { firstRepeat } from './values/first-repeat.js';
export { isInherited, writeProperty } from './values/properties.js';
export { valueType, type ValueType } from './values/type-name.js';

// The compiler
export type { ConversionName } from './conversions/conversion.js';
export { constantName, type Constant } from './engine/code.js';
export { mayAdapt, PRECOMPILED, type Factory, type Finder } from './engine/heat.js';
export type { Method, MethodName } from './engine/methods.js';
export { FOREIGN } from './engine/node.js';
export { Part, partOf } from './engine/part.js';
export type { DocumentHelper } from './engine/recipe.js';
export { mayWait } from './engine/resolve-flags.js';
export type { RunOptions } from './engine/run.js';
export type { FormatName } from './formats/format-name.js';
export { ValidationError } from './issues/errors.js';
export { TrialsNode, type Strategy } from './kinds/logic/union/trials.js';
export { surveyOf } from './kinds/logic/and/operand.js';
export { EXACT_OPTIONAL, STRICT, VARIES, type Outline } from './schema/compiled.js';
export { Engine } from './schema/engine.js';
export type { CachedNode } from './tools/cached.js';
export type { Runtime } from './runtime-type.js';

// The command, the other tools and the playground
export { generatedSource } from './engine/generated-source.js';
export { observer } from './engine/heat.js';
export { compileMethod } from './engine/methods.js';
export { resolveFlags } from './engine/resolve-flags.js';
export type { Hints } from './issues/hints.js';
export { issueLine, shorten, shortMessage, shortPath } from './issues/readable.js';

// Tests and benchmarks
export { runtime } from './engine/heat.js';
