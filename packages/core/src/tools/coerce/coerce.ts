import type { Node } from '../../engine/node.js';
import { Deferred } from '../../kinds/wrappers/deferred.js';
import { PipeNode } from '../../kinds/wrappers/pipe.js';
import { inputFormsOf, onlyFills } from '../../kinds/logic/union/input-forms.js';
import { Handle, toNode } from '../../schema/handle.js';
import type { Schema } from '../../schema/schema.js';
import type { AnySchema, Infer } from '../../schema/standard.js';
import { ReadAsNode } from './read-as.js';

/** Whether a node takes any array, and so hands on its items as they came. */
function onlyCopies(node: Node): boolean {
  return node.kind === 'array' && node.print(0) === 'Array<unknown>';
}

function coerceTree(root: Node): Node {
  const adapted = new Map<Node, Node>();

  /** A place where a value enters: it is read once, for all the branches that may see it. */
  function entry(node: Node): Node {
    const forms = inputFormsOf(node);
    const textOnly = forms.every(
      ({ type, values }) => values?.every((value) => value == null || typeof value === 'string') ?? type === 'string',
    );
    return textOnly ? node : new PipeNode(new ReadAsNode(forms), adapt(node));
  }

  function rebuild(node: Node): Node {
    if (node.kind === 'not') return node;
    // What a conversion hands on is no longer the user's text.
    if (node.next) {
      const { inner, next } = node as PipeNode;
      return new PipeNode(adapt(inner), inner.passive || onlyFills(inner) || onlyCopies(inner) ? adapt(next) : next);
    }
    const key = (node as { key?: Node }).key;
    return node.map((child) =>
      child === key && node.kind === 'record'
        ? child
        : node.container || 'subject' in node
          ? entry(child)
          : adapt(child),
    );
  }

  function adapt(node: Node): Node {
    if (!adapted.has(node)) adapted.set(node, rebuild(node));
    return adapted.get(node)!;
  }

  return entry(root);
}

/** A schema under `coerce`. Its `inner` is a copy of `original` that reads text wherever a value enters. */
export class CoerceNode extends Deferred {
  readonly kind = 'deferred';

  constructor(
    /** The schema as the user wrote it. */
    readonly original: Node,
    /** What text is split on where a list is expected. */
    readonly separator?: string,
  ) {
    super();
  }

  /** The same `coerce` of another schema. */
  withOriginal(original: Node): Node {
    return original === this.original ? this : new CoerceNode(original, this.separator);
  }

  protected build(): Node {
    return coerceTree(this.original);
  }
}

/** If the node is a `coerce`, the schema that the user gave it. */
export function originalOf(node: Node): Node | undefined {
  return (node as Partial<CoerceNode>).original;
}

/**
 * Reads text input (`process.env`, `URLSearchParams`, `FormData`) as the schema's types, all the way down.
 * Repeated keys become arrays, a blank field is absent, and a form's unticked checkbox is `false`.
 */
export function coerce<S extends AnySchema>(schema: S): Schema<Infer<S>, unknown> {
  return new Handle(new CoerceNode(toNode(schema)));
}
