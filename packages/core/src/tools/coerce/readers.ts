import { isKind } from '../../engine/kind.js';
import type { Node } from '../../engine/node.js';
import { Reader, type ReadingOptions } from './reader.js';

/** What is needed here of a `CoerceNode`. */
interface Coercion extends Node {
  readonly kind: 'coerce';
  readonly original: Node;
  readonly options: ReadingOptions;
}

const readers = /* @__PURE__ */ new WeakMap<Node, Map<string, Reader>>();

/** The options of a `coerce` within another. */
export function nestedOptions(
  outer: ReadingOptions,
  { separator = outer.separator, form }: ReadingOptions,
): ReadingOptions {
  return { separator, form: form || outer.form };
}

/** The one reader of a node under these options. */
export function readerOf(node: Node, options: ReadingOptions): Reader {
  if (isKind<Coercion>(node, 'coerce')) return readerOf(node.original, nestedOptions(options, node.options));
  const name = `${Number(options.form)}${options.separator ?? ''}`;
  const known = readers.get(node) ?? new Map<string, Reader>();
  if (!known.has(name)) readers.set(node, known.set(name, new Reader(node, options, remembering(options))));
  return known.get(name)!;
}

/** A reader asks for those of its parts with each value, and this is several times quicker than making up a name. */
function remembering(options: ReadingOptions): (node: Node) => Reader {
  let parts: WeakMap<Node, Reader> | undefined;
  return (node) => {
    parts ??= new WeakMap();
    return parts.get(node) ?? parts.set(node, readerOf(node, options)).get(node)!;
  };
}
