import { childrenOf, isRebuilt, isRecursive, isSequence } from '../model/facts.js';
import type { Definition, Shape } from '../model/shape.js';
import { MOST_INFERRED } from '../print/module.js';

/**
 * Whether the compiler would refuse a schema that is right. Nothing with `a` is assignable to `JsonObject & { a?: Row }`,
 * and `nullable()` of an array is not to the chain of an interface that extends the array.
 */
export function needsCast({ shape, type }: Definition): boolean {
  if (shape.kind === 'object') return shape.index !== undefined && type?.package !== undefined;
  return (
    shape.kind === 'union' &&
    shape.members.some(({ kind }) => kind === 'null' || kind === 'undefined') &&
    shape.members.some((member) => member.kind === 'reference' && isSequence(member.to.shape) && isRecursive(member.to))
  );
}

/** Decides which constants state their type. An inferred one is better, since it keeps `shape`, `pick` and the like. */
export class Annotations {
  private readonly known = new Map<Definition, boolean>();
  /** What marked aliases stand for: users hold these schemas. */
  private readonly aliased: readonly Definition[];

  constructor(marked: readonly Definition[]) {
    this.aliased = marked.flatMap(({ shape }) => (shape.kind === 'reference' ? shape.to : []));
  }

  has(definition: Definition): boolean {
    if (!this.known.has(definition)) this.known.set(definition, this.needs(definition));
    return this.known.get(definition)!;
  }

  private needs(definition: Definition): boolean {
    const { shape, type } = definition;
    if (isRecursive(definition)) return true;
    if (shape.kind === 'object' ? isRebuilt(shape) : shape.kind === 'union' && shape.base) return true;
    if (type?.package === undefined) return false;
    return shape.kind === 'union' || (!this.aliased.includes(definition) && this.sizeOf(shape) > MOST_INFERRED);
  }

  /** About how many types the inferred one is made of. An optional field has its input, its output and its chain. */
  private sizeOf(shape: Shape): number {
    if (shape.kind === 'reference') return this.has(shape.to) ? 1 : this.sizeOf(shape.to.shape);
    const parts =
      shape.kind === 'object'
        ? shape.fields.map((field) => this.sizeOf(field.shape) * (field.optional ? 3 : 1))
        : childrenOf(shape).map((child) => this.sizeOf(child));
    return parts.reduce((sum, size) => sum + size, 1);
  }
}
