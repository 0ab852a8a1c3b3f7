import type { Description, Issue } from '@kit/core';
import fc from 'fast-check';
import { copyOf } from './copy-of.js';
import type { Place } from './place.js';
import { DeadEnd } from './search/dead-end.js';
import { draw } from './search/draw.js';
import { judge } from './search/judge.js';
import { WORD } from './text/strings.js';

type Bag = Record<string, unknown>;

const MOST_ROUNDS = 6;

/** Every description of each key: the object's own, and those in its conditions and further schemas. */
function declarations(root: Description): Map<string, Description[]> {
  const found = new Map<string, Description[]>();
  const add = (key: string, value: Description): void => void found.set(key, [...(found.get(key) ?? []), value]);
  const parts = new Set([root]);
  for (const part of parts) {
    for (const { name, subject } of part.checks) if (name === 'also' && subject) parts.add(subject);
    if (part.kind === 'union') for (const branch of part.branches) parts.add(branch);
    if (part.kind === 'conditional') parts.add(part.then).add(part.otherwise);
    if (part.kind === 'object') for (const { key, value } of part.fields) add(key, value);
  }
  return found;
}

/**
 * Objects whose fields were made one by one, mended where a rule across fields fails: the field is made anew,
 * left out, or copied from another, as for a password that is typed twice.
 */
export function mended(
  objects: fc.Arbitrary<unknown>,
  part: Description<'object'>,
  place: Place,
): fc.Arbitrary<unknown> {
  const crossed = part.checks.some(({ name }) => !['min', 'max'].includes(name));
  if (!crossed && !part.fields.some(({ value }) => value.kind === 'conditional')) return objects;
  const declared = declarations(part);
  const makers = new Map<string, fc.Arbitrary<unknown>[]>();

  /** What may stand at a key that has an issue. `undefined` takes it out. */
  function remedy(object: Bag, key: string, { code, params }: Issue): fc.Arbitrary<unknown> {
    if (typeof params?.sameAs === 'string') return fc.constant(copyOf(object[params.sameAs]));
    const known = declared.get(key) ?? [];
    const telling = known.filter(({ kind, checks }) => kind !== 'unknown' || checks.length > 0);
    if (!makers.has(key))
      makers.set(
        key,
        telling.map((value) => place.at(key).present(value)),
      );
    const fresh = telling.length ? makers.get(key)! : [place.search.vocabulary?.word ?? WORD];
    const twins = Object.values(object).filter(
      (other) => code === 'custom' && other !== object[key] && typeof other === typeof object[key],
    );
    const optional = code !== 'required' && part.fields.every((field) => field.key !== key || field.value.optional);
    return fc.oneof(...fresh, ...[...twins, ...(optional ? [undefined] : [])].map((value) => fc.constant(value)));
  }

  function mend(given: Bag, seed: number): Bag {
    let object = given;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const issues = judge(part.schema, object, place.search);
      if ('thrown' in issues || issues.length === 0) break;
      const entries = new Map(Object.entries(object));
      for (const [index, issue] of issues.entries()) {
        const turn = seed + 31 * round + index;
        const key = issue.path[0] ?? part.fields[turn % part.fields.length]?.key;
        if (typeof key !== 'string') continue;
        const value = draw(remedy(object, key, issue), turn);
        if (value === undefined) entries.delete(key);
        else entries.set(key, value);
      }
      object = Object.fromEntries(entries);
    }
    return object;
  }

  return fc.tuple(objects, fc.noShrink(fc.noBias(fc.nat()))).map(([object, seed]) => {
    try {
      return mend(object as Bag, seed);
    } catch (error) {
      if (error instanceof DeadEnd) return object;
      throw error;
    }
  });
}
