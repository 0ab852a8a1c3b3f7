import type { HasKeyNode } from '../checks/has-key.js';
import type { StandaloneNode } from '../checks/standalone.js';
import type { UniqueNode } from '../checks/unique.js';
import type { ConvertNode } from '../conversions/conversion.js';
import type { Kind } from '../engine/kind.js';
import type { Node } from '../engine/node.js';
import type { AroundNode } from '../kinds/callbacks/around.js';
import type { ConditionalFieldNode } from '../kinds/callbacks/conditional-field.js';
import type { DerivedNode } from '../kinds/callbacks/derived.js';
import type { RefineNode } from '../kinds/callbacks/refine.js';
import type { TransformNode } from '../kinds/callbacks/transform.js';
import type { ArrayNode } from '../kinds/containers/array.js';
import type { JsonNode } from '../kinds/containers/json.js';
import type { MapNode } from '../kinds/containers/map.js';
import type { NumberKeyNode } from '../kinds/containers/number-key.js';
import type { ObjectNode } from '../kinds/containers/object.js';
import type { RecordNode } from '../kinds/containers/record.js';
import type { SetNode } from '../kinds/containers/set.js';
import type { TupleNode } from '../kinds/containers/tuple.js';
import type { CheckNode } from '../kinds/leaves/check.js';
import type { EnumNode } from '../kinds/leaves/enum.js';
import type { TypeNode } from '../kinds/leaves/type.js';
import type { AndNode } from '../kinds/logic/and/and.js';
import type { MergeNode } from '../kinds/logic/and/merge.js';
import type { OverlayNode } from '../kinds/logic/and/overlay.js';
import type { ConditionalNode } from '../kinds/logic/conditional.js';
import type { NotNode } from '../kinds/logic/not.js';
import type { RefusalNode, TypeDispatch } from '../kinds/logic/union/dispatch.js';
import type { GuardedNode } from '../kinds/logic/union/guarded.js';
import type { TagNode } from '../kinds/logic/union/tag.js';
import type { TrialsNode } from '../kinds/logic/union/trials.js';
import type { UnionNode } from '../kinds/logic/union/union.js';
import type { CheckedNode } from '../kinds/wrappers/checked.js';
import type { DefaultNode } from '../kinds/wrappers/default.js';
import type { DeferredNode } from '../kinds/wrappers/deferred.js';
import type { ExactOptionalNode } from '../kinds/wrappers/exact-optional.js';
import type { FallbackNode } from '../kinds/wrappers/fallback.js';
import type { LazyNode } from '../kinds/wrappers/lazy.js';
import type { MessageNode } from '../kinds/wrappers/message.js';
import type { OptionalNode } from '../kinds/wrappers/optional.js';
import type { PipeNode } from '../kinds/wrappers/pipe.js';
import type { PrefaultNode } from '../kinds/wrappers/prefault.js';
import type { ReadonlyNode } from '../kinds/wrappers/readonly.js';
import type { RuleListNode, StageNode } from '../kinds/wrappers/rule-list.js';
import type { TypeMessageNode } from '../kinds/wrappers/type-message.js';
import type { CompiledNode } from '../schema/compiled.js';
import type { ForeignNode } from '../schema/foreign.js';
import type { CachedNode } from './cached.js';
import type { CoerceNode } from './coerce/coerce.js';
import type { FormUnionNode } from './coerce/form-union.js';
import type { ReadAsNode } from './coerce/read-as.js';
import type { ForwardNode } from './encode/forward.js';
import type { OutputChecksNode } from './encode/output-checks.js';
import type { RestoringNode } from './encode/restoring.js';
import type { StandInNode } from './encode/stand-in.js';
import type { UnambiguousNode } from './encode/unambiguous.js';
import type { Restatement } from './inspect/outline.js';

/** An imported JSON Schema. The class is in `@kit/json-schema`. */
export interface DocumentNode extends Node {
  /** What it says, in core's kinds. */
  restate(): Restatement;
}

/** The class of each kind. */
interface Classes {
  type: TypeNode;
  enum: EnumNode;
  check: CheckNode;
  hasKey: HasKeyNode;
  unique: UniqueNode;
  convert: ConvertNode;
  object: ObjectNode;
  record: RecordNode;
  array: ArrayNode;
  tuple: TupleNode;
  set: SetNode;
  map: MapNode;
  json: JsonNode;
  numberKey: NumberKeyNode;
  union: UnionNode;
  standalone: StandaloneNode;
  guarded: GuardedNode;
  conditional: ConditionalNode;
  not: NotNode;
  tag: TagNode;
  and: AndNode;
  merge: MergeNode;
  overlay: OverlayNode;
  dispatch: TypeDispatch;
  checked: CheckedNode;
  optional: OptionalNode;
  exactOptional: ExactOptionalNode;
  default: DefaultNode;
  prefault: PrefaultNode;
  fallback: FallbackNode;
  readonly: ReadonlyNode;
  message: MessageNode;
  typeMessage: TypeMessageNode;
  pipe: PipeNode;
  ruleList: RuleListNode;
  lazy: LazyNode;
  deferred: DeferredNode;
  cached: CachedNode;
  refine: RefineNode;
  transform: TransformNode;
  around: AroundNode;
  derived: DerivedNode;
  conditionalField: ConditionalFieldNode;
  stage: StageNode;
  foreign: ForeignNode | CompiledNode;
  imported: DocumentNode;
  coerce: CoerceNode;
  readAs: ReadAsNode;
  formUnion: FormUnionNode;
  forward: ForwardNode;
  standIn: StandInNode;
  outputChecks: OutputChecksNode;
  unambiguous: UnambiguousNode;
  restoring: RestoringNode;
  trials: TrialsNode;
  refusal: RefusalNode;
  switch: Node;
  keyword: Node;
}

/** A node whose `kind` says its class. */
export type KnownNode<K extends Kind = Kind> = { [Each in K]: Classes[Each] & { readonly kind: Each } }[K];

/** The same node, for a `switch` over its kind that ends in `satisfies never`. */
export function known(node: Node): KnownNode {
  return node as KnownNode;
}
