import { asKind, isKind } from '../../engine/kind.js';
import type { Node } from '../../engine/node.js';
import { withRecipe } from '../../engine/recipe.js';
import { rewriter, type Rewrite } from '../../engine/traverse.js';
import { demand } from '../../issues/errors.js';
import type { ArrayNode } from '../../kinds/containers/array.js';
import { ObjectNode } from '../../kinds/containers/object.js';
import type { RecordNode } from '../../kinds/containers/record.js';
import { DATE_TEXT, isUnknown, TypeNode } from '../../kinds/leaves/type.js';
import { MergeNode } from '../../kinds/logic/and/merge.js';
import type { GuardedNode } from '../../kinds/logic/union/guarded.js';
import { onlyFills } from '../../kinds/logic/union/input-forms.js';
import { Deferred, DeferredNode } from '../../kinds/wrappers/deferred.js';
import { PipeNode } from '../../kinds/wrappers/pipe.js';
import { Handle, toNode } from '../../schema/handle.js';
import type { Schema } from '../../schema/schema.js';
import type { AnySchema, Infer, InferInput } from '../../schema/standard.js';
import { FormUnionNode } from './form-union.js';
import type { FormValues } from './form-values.js';
import { ReadAsNode } from './read-as.js';
import type { ReadingOptions } from './reader.js';
import { nestedOptions } from './readers.js';

/** Options of `coerce`. */
export interface CoerceOptions {
  /** Splits text where a list is expected, as `','` does for `HOSTS=a,b`. */
  readonly separator?: string | undefined;
  /** The input is what a browser's form sent, as `FormData`, a query or a plain object. Its type is then `FormValues`. */
  readonly from?: 'form' | undefined;
}

/** Whether a node takes any array, and so hands on its items as they came. */
function onlyCopies(node: Node): boolean {
  return isKind<ArrayNode>(node, 'array') && isUnknown(node.item);
}

/** Copies nodes so that they read text. Each is copied once, so that a recursive schema stays finite. */
class Coercer {
  readonly adapt: Rewrite = rewriter((node) => this.rebuild(node));

  constructor(
    private readonly options: ReadingOptions,
    /** The coercers for the `coerce` nodes within, by their options. */
    private readonly family = new Map<string, Coercer>(),
  ) {
    family.set(JSON.stringify(options), this);
  }

  /** A place where a value enters: it is read once, for all the branches that may see it. */
  entry(node: Node, key?: string): Node {
    if (isKind<CoerceNode>(node, 'coerce')) {
      const options = nestedOptions(this.options, node.options);
      return (this.family.get(JSON.stringify(options)) ?? new Coercer(options, this.family)).entry(node.original, key);
    }
    const read = new ReadAsNode(node, this.options, key);
    return read.reader.idle ? node : new PipeNode(read, this.adapt(node));
  }

  private rebuild(node: Node): Node {
    const entry = (child: Node): Node => this.entry(child);
    switch (node.kind) {
      case 'type':
        return node.gives === 'date' ? new TypeNode(DATE_TEXT, (node as TypeNode).message) : node;
      case 'coerce':
        return entry(node);
      case 'pipe':
      case 'prefault': {
        const inner = node.inner!;
        // What a conversion hands on is no longer the user's text.
        const handsOn = inner.passive === true || onlyFills(inner) || onlyCopies(inner);
        return node.map((child) => (handsOn || child === inner ? this.adapt(child) : child));
      }
      case 'object': {
        const { entries, unknownKeys, alsoKnown } = node as ObjectNode;
        const fields = entries.map((field) => ({ ...field, node: this.entry(field.node, String(field.key)) }));
        return new ObjectNode(fields, unknownKeys?.map?.(entry) ?? unknownKeys, alsoKnown);
      }
      case 'record':
        return node.map((child) => (child === asKind<RecordNode>(node, 'record')?.key ? child : entry(child)));
      case 'union':
      case 'guarded':
        return this.forForms(node, node.map(this.adapt));
      case 'imported':
        return withRecipe(node.map(this.adapt), { adapted }, node, this.options);
      case 'keyword':
        return node.map(node.container ? entry : this.adapt);
      // The children of these get a value that has not been read yet.
      case 'around':
      case 'array':
      case 'derived':
      case 'fallback':
      case 'forward':
      case 'map':
      case 'numberKey':
      case 'set':
      case 'standIn':
      case 'tag':
      case 'tuple':
        return node.map(entry);
      // These hand theirs the value that they got.
      case 'and':
      case 'cached':
      case 'checked':
      case 'conditional':
      case 'default':
      case 'deferred':
      case 'dispatch':
      case 'exactOptional':
      case 'formUnion':
      case 'lazy':
      case 'merge':
      case 'message':
      case 'optional':
      case 'outputChecks':
      case 'overlay':
      case 'readonly':
      case 'restoring':
      case 'ruleList':
      case 'switch':
      case 'trials':
      case 'typeMessage':
      case 'unambiguous':
        return node.map(this.adapt);
      // Nothing in these reads text.
      case 'check':
      case 'conditionalField':
      case 'convert':
      case 'enum':
      case 'foreign':
      case 'hasKey':
      case 'json':
      case 'not':
      case 'readAs':
      case 'refine':
      case 'refusal':
      case 'stage':
      case 'standalone':
      case 'transform':
      case 'unique':
        return node;
      default:
        return node.kind satisfies never;
    }
  }

  private forForms(union: Node, copy: Node): Node {
    const branches = union.branches!;
    if (branches.filter(({ type = 'object', values }) => type === 'object' && !values).length < 2) return copy;
    const withGuard = (branch: Node, index: number): Node => {
      const guard = asKind<GuardedNode>(union, 'guarded')?.variants[index]?.guard;
      return guard ? new MergeNode([guard, branch]) : branch;
    };
    return new FormUnionNode(copy, branches.map(withGuard), this.options);
  }
}

/** The copy of a node that reads text below its top. */
export function adapted(node: Node, options: ReadingOptions): Node {
  return new DeferredNode(() => new Coercer(options).adapt(node));
}

/** A schema under `coerce`. Its `inner` is a copy of `original` that reads text wherever a value enters. */
export class CoerceNode extends Deferred {
  readonly kind = 'coerce';

  constructor(
    /** The schema as the user wrote it. */
    readonly original: Node,
    readonly options: ReadingOptions,
  ) {
    super();
  }

  /** The same `coerce` of another schema. */
  withOriginal(original: Node): Node {
    return original === this.original ? this : new CoerceNode(original, this.options);
  }

  protected build(): Node {
    return new Coercer(this.options).entry(this.original);
  }
}

/** If the node is a `coerce`, the schema that the user gave it. */
export function originalOf(node: Node): Node | undefined {
  return isKind<CoerceNode>(node, 'coerce') ? node.original : undefined;
}

/**
 * Reads text input (`process.env`, `URLSearchParams`, `FormData`) as the schema's types, all the way down.
 * Repeated keys become arrays, a blank field is absent, and a form's unticked checkbox is `false`.
 * A number in place of the options is the index that `map` passes, and is ignored.
 */
export function coerce<S extends AnySchema, From extends 'form' | undefined = undefined>(
  schema: S,
  options?: CoerceOptions | (Omit<CoerceOptions, 'from'> & { readonly from: From }) | number,
): Schema<Infer<S>, From extends 'form' ? FormValues<InferInput<S>> : unknown> {
  const { separator, from } = Object(options) as { [Name in keyof CoerceOptions]: unknown };
  demand(from === undefined || from === 'form', `from is 'form', or left out`);
  demand(
    separator === undefined || (typeof separator === 'string' && separator !== ''),
    'A separator is a text such as ","',
  );
  return new Handle(new CoerceNode(toNode(schema), { separator, form: from === 'form' }));
}
