import { childrenOf, classDepth, declaredFields, formsOf, isSequence, resolved, restOf, tagsOf } from './facts.js';
import type { ObjectShape, Shape } from './shape.js';

/** Whether one key has a value of its own in each object, so that no data matches two. */
function areTagged(objects: readonly ObjectShape[]): boolean {
  return objects[0]!.fields.some(({ name, key }) => {
    const keyed = objects.every(({ fields }) => fields.some((field) => field.name === name && field.key === key));
    const tags = objects.map((object) => tagsOf(object, name));
    return keyed && tags.every(Boolean) && new Set(tags.flat()).size === tags.flat().length;
  });
}

type Demand = [required: number, all: number];

function byDemand(a: Demand, b: Demand): number {
  return b[0] - a[0] || b[1] - a[1] || 0;
}

function demandOf(member: Shape): Demand {
  const demands = formsOf(member).flatMap((form): Demand[] => {
    if (form.kind === 'object') return [[form.fields.filter((field) => !field.optional).length, form.fields.length]];
    return form.kind === 'record' || form.kind === 'anyObject' ? [[0, Infinity]] : [];
  });
  return demands.sort(byDemand)[0] ?? [Number.MAX_VALUE, 0];
}

/**
 * The first match decides what the value becomes, so of objects that no tag tells apart, the most demanding goes first.
 * On the way back an instance also matches its base class, so a subclass goes before that.
 */
export function inTrialOrder(members: readonly Shape[]): readonly Shape[] {
  const forms = members.flatMap(formsOf);
  const objects = forms.filter((form) => form.kind === 'object');
  if (objects.length === 0) return members;
  if (objects.length === forms.length && areTagged(objects))
    return members.toSorted((a, b) => classDepth(b) - classDepth(a));
  return members.toSorted((a, b) => byDemand(demandOf(a), demandOf(b)));
}

function keepsUnknownKeys(object: ObjectShape): boolean {
  return object.unknownKeys === 'loose' || restOf(object) !== undefined;
}

/** Compares what two shapes keep of one value. Each pair is compared once, which ends a recursion. */
class Comparison {
  private readonly seen = new Map<Shape, Set<Shape>>();

  /** Whether a value that matches both may have a part that `first` strips and `later` keeps. In doubt, it may. */
  adds(first: Shape, later: Shape): boolean {
    if (resolved(first) === resolved(later)) return false;
    const others = formsOf(later);
    return formsOf(first).some((form) => others.some((other) => this.isNew(form, other) && this.formAdds(form, other)));
  }

  private isNew(first: Shape, later: Shape): boolean {
    const met = this.seen.get(first) ?? new Set([first]);
    this.seen.set(first, met);
    return !met.has(later) && !!met.add(later);
  }

  private formAdds(first: Shape, later: Shape): boolean {
    // An instance holds the fields of its own class, and no others.
    if (classDepth(first) >= 0 || classDepth(later) >= 0) return false;
    const isKeyed = ({ kind }: Shape): boolean => kind === 'object' || kind === 'record' || kind === 'handWritten';
    if (later.kind === 'unknown') return isKeyed(first) || childrenOf(first).length > 0;
    if (first.kind === 'object' && later.kind === 'object') return this.objectAdds(first, later);
    if (first.kind === 'handWritten') return isKeyed(later);
    if (first.kind === later.kind || (isSequence(first) && isSequence(later)))
      return childrenOf(first).some((child) => childrenOf(later).some((other) => this.adds(child, other)));
    return isKeyed(first) && isKeyed(later);
  }

  private objectAdds(first: ObjectShape, later: ObjectShape): boolean {
    if (areTagged([first, later])) return false;
    if (keepsUnknownKeys(first) || keepsUnknownKeys(later)) return true;
    return declaredFields(later).some(({ key, name, shape }) => {
      const twin = first.fields.find((field) => field.key === key);
      return twin ? twin.name !== name || this.adds(twin.shape, shape) : first.unknownKeys !== 'strict';
    });
  }
}

/** Whether the first member that matches may strip a field that a later match declares. */
export function mayLoseFields(members: readonly Shape[]): boolean {
  const objects = members.map(resolved).filter((member) => member.kind === 'object');
  if (objects.length === members.length && objects.length > 0 && areTagged(objects)) return false;
  const comparison = new Comparison();
  return members.some((first, index) => members.slice(index + 1).some((later) => comparison.adds(first, later)));
}
