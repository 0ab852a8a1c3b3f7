import type * as core from '@kit/core/internal';
import type { AnySchema, Shape } from '@kit/core/internal';
import { Chain, partsOf } from './chain.js';

/** The fields that were written for an object, and the schema of each. Edits change only the node, and pass this on. */
export type Written = readonly [entries: readonly core.Entry[], schemas: readonly AnySchema[]];

const shapes = /* @__PURE__ */ new WeakMap<object, readonly [parts: unknown, shape: Shape]>();

/** The schema of each field: the one that a chain was written with, unless an edit has changed it. */
export function schemasFor(entries: readonly core.Entry[], ...chains: AnySchema[]): AnySchema[] {
  const written = new Map<core.Entry, AnySchema | undefined>();
  for (const parts of chains.map(partsOf).filter(Array.isArray) as unknown as Written[])
    parts[0].forEach((entry, index) => written.set(entry, parts[1][index]));
  return entries.map((entry) => written.get(entry) ?? new Chain(entry.node));
}

/** The chain's frozen shape, in which a getter is still a getter. */
export function shapeOf(chain: AnySchema, { entries }: core.ObjectNode): Shape {
  const known = shapes.get(entries);
  if (known && known[0] === partsOf(chain)) return known[1];
  const shape = {};
  schemasFor(entries, chain).forEach((value, index) => {
    const get = (value as Partial<core.GetterField>)['~read'];
    Object.defineProperty(shape, entries[index]!.name, get ? { get, enumerable: true } : { value, enumerable: true });
  });
  shapes.set(entries, [partsOf(chain), Object.freeze(shape)]);
  return shape;
}
