import type { Node } from '../../engine/node.js';
import { demand } from '../../issues/errors.js';
import { ObjectNode } from '../../kinds/containers/object.js';
import { DATE_TEXT, TypeNode } from '../../kinds/leaves/type.js';
import { MergeNode } from '../../kinds/logic/and/merge.js';
import type { GuardedNode } from '../../kinds/logic/union/guarded.js';
import { onlyFills } from '../../kinds/logic/union/input-forms.js';
import { Deferred } from '../../kinds/wrappers/deferred.js';
import { PipeNode } from '../../kinds/wrappers/pipe.js';
import { Handle, toNode } from '../../schema/handle.js';
import type { Schema } from '../../schema/schema.js';
import type { AnySchema, Infer } from '../../schema/standard.js';
import { FormUnionNode } from './form-union.js';
import { ReadAsNode } from './read-as.js';
import { Reader, type ReadingOptions } from './reader.js';

/** Options of `coerce`. */
export interface CoerceOptions {
  /** Splits text where a list is expected, as `','` does for `HOSTS=a,b`. */
  readonly separator?: string | undefined;
  /** The input is what a browser's form sent, whether as `FormData`, a query or a plain object. */
  readonly from?: 'form' | undefined;
}

/** Whether a node takes any array, and so hands on its items as they came. */
function onlyCopies(node: Node): boolean {
  return node.kind === 'array' && node.print(0) === 'Array<unknown>';
}

/** Copies nodes so that they read text. Each is copied once, so that a recursive schema stays finite. */
class Coercer {
  private readonly adapted = new WeakMap<Node, Node>();
  private readonly readers = new WeakMap<Node, Reader>();

  constructor(
    private readonly options: ReadingOptions,
    /** The coercers for the `coerce` nodes within, by their options. */
    private readonly family = new Map<string, Coercer>(),
  ) {
    family.set(JSON.stringify(options), this);
  }

  /** A place where a value enters: it is read once, for all the branches that may see it. */
  entry(node: Node, key?: string): Node {
    const original = originalOf(node);
    if (original) return this.within(node).entry(original, key);
    const reader = this.readerOf(node);
    return reader.idle ? node : new PipeNode(new ReadAsNode(reader, key), this.adapt(node));
  }

  private within(coerced: Node): Coercer {
    const { separator = this.options.separator, form } = (coerced as CoerceNode).options;
    const options = { separator, form: form || this.options.form };
    return this.family.get(JSON.stringify(options)) ?? new Coercer(options, this.family);
  }

  private readerOf(node: Node): Reader {
    const original = originalOf(node);
    if (original) return this.within(node).readerOf(original);
    if (!this.readers.has(node)) this.readers.set(node, new Reader(node, this.options, this.readerOf.bind(this)));
    return this.readers.get(node)!;
  }

  private adapt(node: Node): Node {
    if (!this.adapted.has(node)) this.adapted.set(node, this.rebuild(node));
    return this.adapted.get(node)!;
  }

  private rebuild(node: Node): Node {
    if (node.kind === 'not') return node;
    if (node.kind === 'type' && node.gives === 'date') return new TypeNode(DATE_TEXT, (node as TypeNode).message);
    if (originalOf(node)) return this.entry(node);
    if (node.next) {
      const inner = node.inner!;
      // What a conversion hands on is no longer the user's text.
      const handsOn = inner.passive === true || onlyFills(inner) || onlyCopies(inner);
      return node.map((child) => (handsOn || child === inner ? this.adapt(child) : child));
    }
    if (node.kind === 'object') {
      const { entries, unknownKeys, alsoKnown } = node as ObjectNode;
      return new ObjectNode(
        entries.map((field) => ({ ...field, node: this.entry(field.node, String(field.key)) })),
        unknownKeys?.map?.((rest) => this.entry(rest)) ?? unknownKeys,
        alsoKnown,
      );
    }
    const key = node.kind === 'record' && (node as Node & { key: Node }).key;
    const enters = node.container ?? 'subject' in node;
    const copy = node.map((child) => (child === key ? child : enters ? this.entry(child) : this.adapt(child)));
    return node.kind === 'union' || node.kind === 'guarded' ? this.forForms(node, copy) : copy;
  }

  private forForms(union: Node, copy: Node): Node {
    const branches = union.branches!;
    if (branches.filter(({ type = 'object', values }) => type === 'object' && !values).length < 2) return copy;
    const withGuard = (branch: Node, index: number): Node => {
      const guard = (union as Partial<GuardedNode>).variants?.[index]?.guard;
      return guard ? new MergeNode([guard, branch]) : branch;
    };
    let readers: Reader[] | undefined;
    const readerOf = this.readerOf.bind(this);
    return new FormUnionNode(copy, () => (readers ??= branches.map(withGuard).map(readerOf)));
  }
}

/** A schema under `coerce`. Its `inner` is a copy of `original` that reads text wherever a value enters. */
export class CoerceNode extends Deferred {
  readonly kind = 'deferred';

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
  return (node as Partial<CoerceNode>).original;
}

/**
 * Reads text input (`process.env`, `URLSearchParams`, `FormData`) as the schema's types, all the way down.
 * Repeated keys become arrays, a blank field is absent, and a form's unticked checkbox is `false`.
 * A number in place of the options is the index that `map` passes, and is ignored.
 */
export function coerce<S extends AnySchema>(schema: S, options?: CoerceOptions | number): Schema<Infer<S>, unknown> {
  const { separator, from } = Object(options) as { [Name in keyof CoerceOptions]: unknown };
  demand(from === undefined || from === 'form', `from is 'form', or left out`);
  demand(
    separator === undefined || (typeof separator === 'string' && separator !== ''),
    'A separator is a text such as ","',
  );
  return new Handle(new CoerceNode(toNode(schema), { separator, form: from === 'form' }));
}
