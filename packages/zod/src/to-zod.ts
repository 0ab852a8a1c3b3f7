import { inspect, type AnySchema, type Description } from '@kit/core';
import { Handle, known, toNode, type CheckedNode, type Node } from '@kit/core/internal';
import * as z from 'zod';
import { checksOf } from './checks.js';
import { delegate } from './delegate.js';
import type { ZodOf } from './inference.js';
import { structureOf } from './structure.js';

// A function that makes a new schema at each level has no end. Past these limits, parts are made when they are read.
const MOST_LEVELS = 100;
const MOST_PARTS = 2_000;

/** One zod schema for each part, since zod's tools know a shared or a recursive schema by its identity. */
const twins = new WeakMap<Description, z.ZodType>();

/** The schema that first had each id, by the node under its metadata. */
const owners = new WeakMap<Node, Map<string, { node: CheckedNode; twin: z.ZodType }>>();

/** The part inside a wrapper or metadata. `inspect` folds the two into one, where zod has a schema for each. */
function unwrapped(part: Description): Description | undefined {
  const node = known(toNode(part.schema));
  const wraps =
    ['optional', 'default', 'exactOptional'].includes(node.kind) || (node.kind === 'checked' && !node.steps.length);
  const inner = node.kind === 'fallback' ? node.subject : wraps ? node.inner : undefined;
  const inside = inner && inspect(new Handle(inner));
  // `default(x).optional()` has no default, and must show none.
  return inside && ('default' in part || !('default' in inside)) ? inside : undefined;
}

type Wrap = (inner: z.ZodType) => z.ZodType;

/** zod's wrappers for what a part says and the one inside it does not, innermost first, with the value that each lets in. */
function wrappersOf(part: Description, inside: Description | undefined): [Wrap, ...unknown[]][] {
  const adds = (flag: 'optional' | 'nullable'): boolean => part[flag] && !inside?.[flag];
  const gains = (name: 'default' | 'fallback'): boolean =>
    name in part && (!inside || toNode(part.schema).kind === name);
  if (inside && gains('fallback')) return [[(inner) => inner.catch(() => part.fallback)]];
  const wrappers: [Wrap, ...unknown[]][] = [];
  if (adds('nullable') && part.kind !== 'null' && part.kind !== 'unknown') wrappers.push([z.nullable, null]);
  // zod's tools cannot write a default of `undefined`.
  if (gains('default') && (part.defaultIsFactory ?? part.default !== undefined))
    wrappers.push([(inner) => inner[part.defaultIsInput ? 'prefault' : 'default'](() => part.default), undefined]);
  else if (gains('fallback')) wrappers.push([(inner) => inner.catch(() => part.fallback)]);
  else if (adds('optional') && (inside !== undefined || part.kind !== 'conversion' || !part.from.optional))
    wrappers.push(part.exactOptional ? [z.exactOptional] : [z.optional, undefined]);
  // A wrapper that lets in nothing new still keeps its values from the callbacks inside it.
  if (inside && !wrappers.length && toNode(part.schema).kind !== 'checked')
    wrappers.push([part.optional ? z.optional : z.nullable]);
  return wrappers;
}

/** Adds the metadata. An id stays with one schema, since zod's tools refuse two of a name. */
function annotated(twin: z.ZodType, part: Description, inside: Description | undefined): z.ZodType {
  const node = known(toNode(part.schema));
  const own = node.kind === 'checked' ? node.metadata : undefined;
  const { id: _inherited, ...meta } = (inside ? own : part.meta) ?? {};
  if (node.kind !== 'checked' || own?.id === undefined) return Object.keys(meta).length ? twin.meta(meta) : twin;
  const named = owners.get(node.inner) ?? new Map<string, { node: CheckedNode; twin: z.ZodType }>();
  const owner = named.get(own.id);
  if (owner) {
    const { steps } = owner.node;
    const alike = steps.length === node.steps.length && steps.every((step, index) => step === node.steps[index]);
    return (alike ? owner.twin : twin).meta(meta);
  }
  const first = twin.meta({ ...meta, id: own.id });
  owners.set(node.inner, named.set(own.id, { node, twin: first }));
  return first;
}

function convert(root: Description): z.ZodType {
  const open = new Set<Description>();
  let room = MOST_PARTS;

  function twinOf(part: Description): z.ZodType {
    const made = twins.get(part);
    if (made) return made;
    if (open.has(part) || open.size > MOST_LEVELS || room-- < 0)
      return delegate(
        z.lazy(() => convert(part)),
        part,
      );
    open.add(part);
    const inside = unwrapped(part);
    const wrappers = wrappersOf(part, inside);
    const refusedBy = (level: number): unknown[] => wrappers.slice(level).flatMap(([, ...values]) => values);
    const body = inside
      ? twinOf(inside)
      : delegate(structureOf(part, twinOf).check(...(checksOf(part) as [])), part, refusedBy(0));
    const wrapped = wrappers.reduce((inner, [wrap], level) => delegate(wrap(inner), part, refusedBy(level + 1)), body);
    const twin = annotated(wrapped, part, inside);
    open.delete(part);
    twins.set(part, twin);
    return twin;
  }

  return twinOf(root);
}

/**
 * A zod 4 schema with the same verdicts, outputs and types. zod's tools can read its structure, and Kit validates.
 * Its issues have the code `custom`, with Kit's own as `params.code`.
 */
export function toZod<S extends AnySchema>(schema: S): ZodOf<S> {
  const [node, part] = [toNode(schema), inspect(schema)];
  const twin = convert(part);
  if (node === toNode(part.schema)) return twin as ZodOf<S>;
  // A `lazy` is described as its body, but it is what counts the depth and spares a repeated callback.
  const whole = delegate(twin, part, [], new Handle(node));
  whole._zod.parent = twin;
  return whole as ZodOf<S>;
}
