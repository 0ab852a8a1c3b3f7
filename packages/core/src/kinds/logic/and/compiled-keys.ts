import type { Entry, Node } from '../../../engine/node.js';
import { demand } from '../../../issues/errors.js';
import { CompiledNode, STRICT, VARIES, type Outline } from '../../../schema/compiled.js';

const CURE = 'and cannot share keys with this compiled schema: join the sources, and compile the result';

function outlineOf(node: Node): Outline {
  return (node as { outline?: Outline }).outline ?? [];
}

/** The fields that a compiled schema declares. Their nodes are only there to be asked for their own. */
export function compiledFields(node: Node): Entry[] {
  return outlineOf(node).flatMap((item) => {
    if (typeof item === 'number') return [];
    const [key, inner] = typeof item === 'string' ? [item, []] : item;
    return { key, name: key, node: new CompiledNode((node as CompiledNode).schema, undefined, inner) };
  });
}

/** Refuses to guess which keys are unknown beside a compiled schema whose own depend on the input. */
export function demandKnownKeys(theirs: readonly Node[]): void {
  demand(!theirs.some((node) => outlineOf(node).includes(VARIES)), CURE);
}

/** Refuses a key of the other side's that a compiled schema would take for unknown, which cannot be changed now. */
export function demandRoomFor(node: Node, declared: readonly Entry[]): void {
  const own = compiledFields(node);
  demand(
    !outlineOf(node).includes(STRICT) || declared.every(({ key }) => own.some((field) => field.key === key)),
    CURE,
  );
}
