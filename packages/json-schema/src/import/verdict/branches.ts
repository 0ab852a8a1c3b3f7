import type { ValueType } from '@kit/core/internal';
import { keywordsOf, type Rules } from '../../read/rules.js';
import type { Keyword } from '../kinds/keyword.js';
import { isOpen, summaryOf } from '../summary.js';

/** With fewer branches that may be objects, looking for a tag costs more than it saves. */
const LEAST_TAGGED = 3;

/** A branch of `anyOf` or `oneOf` that is worth trying. */
export interface Candidate {
  readonly index: number;
  readonly node: Keyword;
  /** The only types of input that can pass, unless any can. */
  readonly types: readonly ValueType[] | undefined;
}

/** The branches that list the values of one key of an object. */
export interface Tagged {
  readonly key: string;
  readonly byValue: ReadonlyMap<unknown, readonly Candidate[]>;
  /** Those that may take an input without the key. */
  readonly without: readonly Candidate[];
}

/** The branches, sorted by how to find out cheaply which of them an input matches. */
export interface Branches {
  /** The values of the branches that only list primitives. Each counts as one match. */
  readonly values: readonly unknown[];
  readonly tagged: Tagged | undefined;
  readonly others: readonly Candidate[];
}

/** The values that a schema lists for each key of an object. */
function tagsOf(rules: Rules): Map<string, readonly unknown[]> {
  const tags = new Map<string, readonly unknown[]>();
  for (const [key, part] of summaryOf(rules).properties) {
    const values = (part.const ?? part.enum ?? part.references ?? part.allOf) && summaryOf(part).values;
    if (values) tags.set(key, values);
  }
  return tags;
}

/** The key that tells the most branches apart. */
function bestKey(tags: readonly ReadonlyMap<string, readonly unknown[]>[]): string | undefined {
  const lists = new Map<string, Set<unknown>>();
  for (const each of tags) for (const [key, [first]] of each) lists.set(key, (lists.get(key) ?? new Set()).add(first));
  let best: string | undefined;
  for (const [key, { size }] of lists) if (size > (best === undefined ? 1 : lists.get(best)!.size)) best = key;
  return best;
}

function byTag(branches: readonly Rules[], candidates: readonly Candidate[]): Pick<Branches, 'tagged' | 'others'> {
  const objects = candidates.filter(({ types }) => types?.includes('object') !== false);
  const tags = new Map(
    objects.length < LEAST_TAGGED ? [] : objects.map((each) => [each, tagsOf(branches[each.index]!)]),
  );
  const key = bestKey([...tags.values()]);
  if (key === undefined) return { tagged: undefined, others: candidates };
  const byValue = new Map<unknown, Candidate[]>();
  const without: Candidate[] = [];
  const others: Candidate[] = [];
  for (const candidate of candidates) {
    const { index, types } = candidate;
    const values = tags.get(candidate)?.get(key);
    if (!values) others.push(candidate);
    else if (types?.length !== 1 || !summaryOf(branches[index]!).required.includes(key)) without.push(candidate);
    const known = { ...candidate, types: undefined };
    for (const value of new Set(values)) if (!byValue.get(value)?.push(known)) byValue.set(value, [known]);
  }
  return { tagged: { key, byValue, without }, others };
}

/** Sorts the branches of `anyOf`, or with `exclusive` of `oneOf`. */
export function sortBranches(
  branches: readonly Rules[],
  exclusive: boolean,
  nodeOf: (rules: Rules) => Keyword,
): Branches {
  const values = new Set<unknown>();
  const candidates: Candidate[] = [];
  branches.forEach((rules, index) => {
    const summary = summaryOf(rules);
    const listed = (rules.const ?? rules.enum) && keywordsOf(rules).length === 1 ? summary.values : undefined;
    if (listed && !(exclusive && listed.some((value) => values.has(value))))
      for (const value of listed) values.add(value);
    else if (summary.types.length)
      candidates.push({ index, node: nodeOf(rules), types: isOpen(summary) ? undefined : summary.types });
  });
  return { values: [...values], ...byTag(branches, candidates) };
}
