import type { CachedNode, Case, KnownNode, Node, Strategy, TrialsNode, UnknownKeys } from '@kit/core/internal';
import { Unwritable } from '../unwritable.js';
import { make, named, thunk, type Runtime } from '../writing/writer.js';
import { checkRecipe, conversionRecipe, typeRecipe } from './leaves.js';

const TRIALS = {
  first: 'TrialsNode',
  all: 'AllMatchesNode',
  fittest: 'FittestNode',
  partials: 'PartialsNode',
  allPartials: 'AllPartialsNode',
} as const satisfies Record<Strategy, keyof Runtime>;

const caches = new WeakMap<object, CachedNode['entries']>();

/** What stands for a cache, whose entries are never written. Nodes that share theirs share this too. */
export function emptyCacheOf({ entries }: CachedNode): CachedNode['entries'] {
  if (!caches.has(entries)) caches.set(entries, new Map());
  return caches.get(entries)!;
}

function keysRecipe(keys: UnknownKeys | undefined): UnknownKeys | undefined {
  return keys && (keys.policy === 'strict' ? make('StrictKeys', keys.message) : make('LooseKeys', keys.rest));
}

/** How a compiled module makes a node again, for the interpreter. The nodes among the arguments get their own turn. */
export function recipeFor(node: KnownNode): Node {
  switch (node.kind) {
    case 'type':
      return make('TypeNode', typeRecipe(node.definition), node.message);
    case 'enum':
      return make('EnumNode', node.values, node.message);
    case 'check':
      return node.definition.exact ? make('exactly', checkRecipe(node)) : checkRecipe(node);
    case 'hasKey':
      return make('HasKeyNode', node.required, node.message);
    case 'unique':
      return make('UniqueNode', node.by, node.message, node.each, node.skipAbsent);
    case 'convert':
      return conversionRecipe(node.conversion);
    case 'object':
      return make('ObjectNode', node.entries, keysRecipe(node.unknownKeys), node.alsoKnown);
    case 'record':
      return make('RecordNode', node.key, node.value, node.alsoKnown);
    case 'array':
      return make('ArrayNode', node.item);
    case 'tuple':
      return make('TupleNode', node.items, node.rest);
    case 'set':
      return make('SetNode', node.item);
    case 'map':
      return make('MapNode', node.key, node.value);
    case 'json':
      return make('JsonNode', node.message);
    case 'numberKey':
      return make('NumberKeyNode', node.subject, node.texts);
    case 'union': {
      const { trials, ...options } = node.options;
      return make(
        'UnionNode',
        node.branches,
        trials ? { ...options, trials: named(TRIALS[trials.strategy]) } : options,
      );
    }
    case 'trials': {
      const { strategy } = node.constructor as typeof TrialsNode;
      return make(TRIALS[strategy], node.branches, node.exclusive, node.message);
    }
    case 'refusal':
      return make('RefusalNode', thunk(node.offer()), node.message, node.key);
    case 'standalone': {
      const cases = node.cases.map(([type, ...steps]): Case => [typeRecipe(type), ...steps]);
      return make('StandaloneNode', cases, node.message);
    }
    case 'guarded':
      return make('GuardedNode', node.variants, node.plain, node.message);
    case 'conditional':
      return make('ConditionalNode', node.condition, node.branches, node.tried);
    case 'not':
      return make('NotNode', node.subject, node.message, node.written);
    case 'tag':
      return make('TagNode', node.fields, node.subject);
    case 'and':
      // Only in this case does it print otherwise than what it has built.
      return node.inner.kind === 'dispatch' ? make('AndNode', node.operands) : make('DeferredNode', thunk(node.inner));
    case 'merge':
      return make('MergeNode', node.sides, node.joining);
    case 'overlay':
      return make('OverlayNode', node.sides, node.joining);
    case 'dispatch':
      return make('TypeDispatch', node.table, node.otherwise);
    case 'checked':
      return make('CheckedNode', node.inner, node.steps);
    case 'optional':
      return make('OptionalNode', node.inner, node.passes);
    case 'exactOptional':
      return make('ExactOptionalNode', node.inner, node.field);
    case 'default':
      return make('DefaultNode', node.inner, node.source, node.options);
    case 'prefault':
      return make('PrefaultNode', node.inner, node.next);
    case 'fallback':
      return make('FallbackNode', node.subject, node.source);
    case 'readonly':
      return make('ReadonlyNode', node.inner);
    case 'message':
      return make('MessageNode', node.inner, node.edit);
    case 'typeMessage':
      return make('TypeMessageNode', node.inner, node.gate);
    case 'pipe':
      return make('PipeNode', node.inner, node.next);
    case 'ruleList':
      return make('RuleListNode', node.inner, node.stages, node.absent);
    case 'lazy':
      return make('LazyNode', thunk(node.inner), node.recursion);
    case 'deferred':
      return make('DeferredNode', thunk(node.inner));
    case 'cached':
      return make('CachedNode', node.inner, node.max, emptyCacheOf(node));
    case 'refine':
      return make('RefineNode', node.callback, node.options, false, node.explain);
    case 'transform':
      if (node.encode) return make('DecodeNode', node.callback, node.callback);
      return make(node.builds ? 'BuildNode' : 'TransformNode', node.callback);
    case 'around':
      return make('AroundNode', node.subject, node.callback);
    case 'derived':
      return make(
        'DerivedNode',
        node.name === 'length' ? named('sizeOf') : node.read,
        node.subject,
        node.key,
        node.name,
      );
    case 'coerce':
      return make('CoerceNode', node.original, node.options);
    case 'readAs':
      return make('ReadAsNode', node.target, node.options, node.field);
    case 'formUnion':
      return make('FormUnionNode', node.inner, node.written, node.options);
    case 'forward':
      return make('ForwardNode', node.subject, node.wanted);
    case 'standIn':
      return make('StandInNode', node.subject, node.standIn, node.encoded);
    case 'outputChecks':
      return make('OutputChecksNode', node.inner, node.checks);
    case 'unambiguous':
      return make('UnambiguousNode', node.competitor, node.meant);
    case 'restoring':
      return make('RestoringNode', node.inner);
    case 'conditionalField':
    case 'foreign':
    case 'stage':
      throw new Unwritable('holds a function or a class of yours');
    // Those of these that generated code is bound to carry their own recipe.
    case 'imported':
    case 'keyword':
    case 'switch':
      throw new Unwritable('has a part that cannot be written out');
    default:
      return node satisfies never;
  }
}
