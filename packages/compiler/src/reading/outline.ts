import {
  asKind,
  baseOf,
  EXACT_OPTIONAL,
  STRICT,
  surveyOf,
  VARIES,
  type Node,
  type ObjectNode,
  type Outline,
} from '@kit/core/internal';

/** `and` rarely meets below this level, and a recursive schema has no last one. */
const DEEPEST = 4;

function keysOf(node: Node, depth: number, known: readonly Map<Node, Outline>[]): Outline {
  const { objects } = surveyOf(node);
  const isStrict = (each: Node): boolean => asKind<ObjectNode>(each, 'object')?.unknownKeys?.policy === 'strict';
  const marks = objects.some(isStrict) ? [STRICT] : [];
  const [only] = objects;
  if (!only) return [];
  if (objects.length > 1 || only.kind !== 'object' || depth === DEEPEST) {
    const shared = only.fields?.filter(({ key }) =>
      objects.every(({ fields }) => fields?.some((each) => each.key === key)),
    );
    return [VARIES, ...marks, ...(marks.length && shared ? shared.map(({ key }) => key) : [])];
  }
  if (!known[depth]!.has(only)) {
    const keys = only.fields!.map(({ key, node: field }) => {
      const inner = keysOf(field, depth + 1, known);
      return inner.length ? ([key, inner] as const) : key;
    });
    known[depth]!.set(only, [...marks, ...keys]);
  }
  return known[depth]!.get(only)!;
}

/** What a schema that holds the compiled one must know of it, if anything. */
export function outlineOf(node: Node): Outline | undefined {
  const known = Array.from({ length: DEEPEST }, () => new Map<Node, Outline>());
  const outline = [...(baseOf(node).kind === 'exactOptional' ? [EXACT_OPTIONAL] : []), ...keysOf(node, 0, known)];
  return outline.length ? outline : undefined;
}
