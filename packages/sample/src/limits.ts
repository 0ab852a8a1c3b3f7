import type { CheckDescription } from '@kit/core';

export type Checks = readonly CheckDescription[];

/** Inclusive bounds on a count. */
export interface Size {
  readonly min: number;
  readonly max: number;
}

/** One param of each check of this name. */
export function paramsOf<T>(checks: Checks, name: string, param: string): T[] {
  return checks.filter((check) => check.name === name && param in check.params).map(({ params }) => params[param] as T);
}

/** The bounds on how many characters, items, keys or bytes a value has. */
export function sizeOf(checks: Checks): Size {
  const all = checks.flatMap((check) => (check.name === 'length' ? check.subject!.checks : [check]));
  const exact = checks.flatMap(({ name, subject }) =>
    name === 'length' && subject?.kind === 'literal' ? (subject.values as number[]) : [],
  );
  const limits = (name: string): number[] => [...paramsOf<number>(all, name, name), ...exact].filter(Number.isFinite);
  const min = Math.ceil(Math.max(0, ...limits('min')));
  return { min, max: Math.max(min, Math.floor(Math.min(...limits('max')))) };
}

/** What is left of the bounds on a size once this many characters or items are given. */
export function sizeLeft({ min, max }: Size, given: number): Size {
  return { min: Math.max(min - given, 0), max: Math.max(max - given, 0) };
}
