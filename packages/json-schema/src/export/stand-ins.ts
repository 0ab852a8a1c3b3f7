import {
  baseOf,
  decodes,
  inputFormsOf,
  isKind,
  isUnknown,
  originalOf,
  reachable,
  type ConvertNode,
  type Node,
} from '@kit/core/internal';
import type { JsonSchema } from './json.js';
import type { Audience } from './options.js';

/** A schema that describes the input of another as it is meant, and not each value that can be read as that. */
export interface StandIn {
  readonly node: Node;
  /** What is left out, if anything is. */
  readonly what?: string;
  readonly coerced?: boolean;
}

/** Whether a node takes anything, and at most hands it to a user's function. */
function onlyPrepares(node: Node): boolean {
  const base = baseOf(node);
  if (base.next) return onlyPrepares(base.inner!) && onlyPrepares(base.next);
  return base.kind === 'transform' ? !decodes(base) : isUnknown(base);
}

/** Whether `coerce` has nothing to read for a node. */
function takesOnlyText(node: Node): boolean {
  return inputFormsOf(node).every(
    ({ type, values }) => values?.every((value) => value == null || typeof value === 'string') ?? type === 'string',
  );
}

/** What describes the input of `coerce`, `preprocess` or `around`. Nothing for any other node. */
export function standInFor(node: Node, { leniency, model }: Audience): StandIn | undefined {
  const piped = node.next !== undefined;
  const original = originalOf(node) ?? (piped && node.inner!.kind === 'readAs' ? node.next : undefined);
  if (original && takesOnlyText(original)) return { node: original };
  if (original) return { node: original, what: 'the text that coerce reads', coerced: true };
  // A user's function may take anything, and only `'checks'` asks for the type all the same.
  if (leniency !== 'checks' && !model) return undefined;
  if (node.kind === 'around') return { node: node.subject!, what: 'around' };
  const prepares = piped && !node.inner!.passive && onlyPrepares(node.inner!) && !onlyPrepares(node.next);
  return prepares ? { node: node.next, what: 'the input of preprocess' } : undefined;
}

/** Whether the document may be other than exact. */
export function isLenient({ leniency, model }: Audience): boolean {
  return model || leniency !== 'throw';
}

/** Whether a node is one such as `coerce.number()`, and is described by the type that it reads. */
export function isPlainlyTyped(node: Node, audience: Audience): boolean {
  return isLenient(audience) && isKind<ConvertNode>(node, 'convert') && node.conversion.name.startsWith('coerce.');
}

/** The text that `coerce` reads as a type that JSON lacks. */
export function coercedSchema(type: string): JsonSchema | undefined {
  if (type === 'bigint') return { type: 'string', pattern: '^[+-]?\\d+$' };
  return type === 'date' ? { anyOf: ['date-time', 'date'].map((format) => ({ type: 'string', format })) } : undefined;
}

/** Whether `coerce` makes any difference to the document of a node. */
export function holdsCoercedType(root: Node): boolean {
  for (const node of reachable(root))
    if (node.endless === true || node.kind === 'set' || (node.kind === 'type' && coercedSchema(node.gives!)))
      return true;
  return false;
}
