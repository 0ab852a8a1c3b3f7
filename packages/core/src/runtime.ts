// All of core that a compiled module may need. The compiler holds this module as text, and copies out what is used.

// The helpers that generated code names.
export { truthOf } from './authoring/arguments.js';
export { always, stepOf, withParams } from './checks/define-check.js';
export { matches } from './checks/matches.js';
export { setContains } from './checks/membership.js';
export { withRenames } from './checks/relation.js';
export { escaping, notPromised } from './engine/callback.js';
export { addReports, contextOf } from './engine/emit-call.js';
export { failureOf, logged, runOf } from './engine/log.js';
export { errorOf } from './engine/methods.js';
export { withRun } from './engine/node.js';
export { Run } from './engine/run.js';
export { isAddress } from './formats/email.js';
export { expectChoice } from './issues/choices.js';
export { expectation } from './issues/expectation.js';
export { expectTypes } from './issues/wanted.js';
export { Turn } from './kinds/callbacks/around.js';
export { plainlyTakes } from './kinds/callbacks/conditional-field.js';
export { lengthEdit } from './kinds/callbacks/derived.js';
export { objecting } from './kinds/callbacks/objecting.js';
export { refusal } from './kinds/callbacks/refine.js';
export { AttemptNode, caught } from './kinds/callbacks/transform.js';
export { expectArray } from './kinds/containers/array.js';
export { itemsIn } from './kinds/containers/iterable.js';
export { expectMap } from './kinds/containers/map.js';
export { readKey } from './kinds/containers/number-key.js';
export { expectObject } from './kinds/containers/object.js';
export { expectSet } from './kinds/containers/set.js';
export { trimAbsent } from './kinds/containers/tuple.js';
export { unknownKey } from './kinds/containers/unknown-keys.js';
export { expectType } from './kinds/leaves/type.js';
export { ownTypeSelector } from './kinds/logic/union/own-type.js';
export { admits } from './kinds/wrappers/checked.js';
export { withBody } from './kinds/wrappers/lazy.js';
export { keyEdit, rewording } from './kinds/wrappers/message.js';
export { labelEdit } from './kinds/wrappers/metadata.js';
export { freezeCopy, freezeFresh } from './kinds/wrappers/readonly.js';
export { report } from './schema/foreign.js';
export { adapted } from './tools/coerce/coerce.js';
export { isFromForm } from './tools/coerce/form-fields.js';
export { jsonWriter, textWriter, tidyCheck } from './tools/encode/conversions.js';
export { codePoints, fitsIn } from './values/code-points.js';
export { completed } from './values/completed.js';
export { deepCopy } from './values/deep-copy.js';
export { firstRepeat } from './values/first-repeat.js';
export { hasProperty, isDictionary, isInherited, readProperty, writeProperty } from './values/properties.js';
export { sameContent } from './values/same-content.js';

// What the compiler makes nodes with, and `partOf`, which it replaces.
export { after, before, maxDate, minDate, within } from './checks/date.js';
export { HasKeyNode } from './checks/has-key.js';
export { contains, equals, excludes, notOneOf } from './checks/membership.js';
export { multipleOf } from './checks/multiple-of.js';
export { pattern } from './checks/pattern.js';
export { atLeast, atMost, lessThan, moreThan } from './checks/range.js';
export { maxKeys, maxLength, maxSize, minKeys, minLength, minSize } from './checks/size.js';
export { StandaloneNode } from './checks/standalone.js';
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
export { UniqueNode } from './checks/unique.js';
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
export { partOf } from './engine/part.js';
export { email } from './formats/email.js';
export { base64, hex, hexColor } from './formats/encodings.js';
export { hostname } from './formats/hostname.js';
export { httpUrl } from './formats/http-url.js';
export { cuid, cuid2, nanoid, ulid, uuid } from './formats/identifiers.js';
export { cidr, ip, ipv4, ipv6, mac } from './formats/ip.js';
export { isoDate, isoDateTime, isoDuration, isoTime } from './formats/iso.js';
export { jwt } from './formats/jwt.js';
export { creditCard, e164, intString, numString } from './formats/numbers.js';
export { TemplateNode } from './formats/template/template.js';
export { uri } from './formats/uri.js';
export { url } from './formats/url.js';
export { AroundNode } from './kinds/callbacks/around.js';
export { DecodeNode } from './kinds/callbacks/codec.js';
export { DerivedNode } from './kinds/callbacks/derived.js';
export { RefineNode } from './kinds/callbacks/refine.js';
export { BuildNode, TransformNode } from './kinds/callbacks/transform.js';
export { ArrayNode } from './kinds/containers/array.js';
export { JsonNode } from './kinds/containers/json.js';
export { MapNode } from './kinds/containers/map.js';
export { NumberKeyNode } from './kinds/containers/number-key.js';
export { ObjectNode } from './kinds/containers/object.js';
export { RecordNode } from './kinds/containers/record.js';
export { SetNode } from './kinds/containers/set.js';
export { maxItems, minItems } from './kinds/containers/size-limit.js';
export { TupleNode } from './kinds/containers/tuple.js';
export { LooseKeys, StrictKeys } from './kinds/containers/unknown-keys.js';
export { EnumNode } from './kinds/leaves/enum.js';
export { FILE, maxBytes, mime, minBytes } from './kinds/leaves/file.js';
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
  DATE_TEXT,
  DEFINED,
  instanceType,
  INTEGER,
  NEVER,
  NULL,
  NUMBER,
  STRING,
  TypeNode,
  UNDEFINED,
  UNKNOWN,
} from './kinds/leaves/type.js';
export { AndNode } from './kinds/logic/and/and.js';
export { MergeNode } from './kinds/logic/and/merge.js';
export { OverlayNode } from './kinds/logic/and/overlay.js';
export { ConditionalNode } from './kinds/logic/conditional.js';
export { NotNode } from './kinds/logic/not.js';
export { AllMatchesNode } from './kinds/logic/union/all-matches.js';
export { RefusalNode, TypeDispatch } from './kinds/logic/union/dispatch.js';
export { AllPartialsNode, FittestNode, PartialsNode } from './kinds/logic/union/fittest.js';
export { GuardedNode } from './kinds/logic/union/guarded.js';
export { TagNode } from './kinds/logic/union/tag.js';
export { TrialsNode } from './kinds/logic/union/trials.js';
export { UnionNode } from './kinds/logic/union/union.js';
export { CheckedNode } from './kinds/wrappers/checked.js';
export { DefaultNode } from './kinds/wrappers/default.js';
export { DeferredNode } from './kinds/wrappers/deferred.js';
export { ExactOptionalNode } from './kinds/wrappers/exact-optional.js';
export { FallbackNode } from './kinds/wrappers/fallback.js';
export { LazyNode } from './kinds/wrappers/lazy.js';
export { MessageNode } from './kinds/wrappers/message.js';
export { OptionalNode } from './kinds/wrappers/optional.js';
export { PipeNode } from './kinds/wrappers/pipe.js';
export { PrefaultNode } from './kinds/wrappers/prefault.js';
export { ReadonlyNode } from './kinds/wrappers/readonly.js';
export { RuleListNode } from './kinds/wrappers/rule-list.js';
export { TypeMessageNode } from './kinds/wrappers/type-message.js';
export { CachedNode } from './tools/cached.js';
export { CoerceNode } from './tools/coerce/coerce.js';
export { FormUnionNode } from './tools/coerce/form-union.js';
export { ReadAsNode } from './tools/coerce/read-as.js';
export { ForwardNode } from './tools/encode/forward.js';
export { OutputChecksNode } from './tools/encode/output-checks.js';
export { RestoringNode } from './tools/encode/restoring.js';
export { StandInNode } from './tools/encode/stand-in.js';
export { UnambiguousNode } from './tools/encode/unambiguous.js';
export { sizeOf } from './values/size-of.js';
