import { FOREIGN, type Node } from '../../../engine/node.js';
import { sameIssue } from '../../../engine/repeats.js';
import { resolveFlags } from '../../../engine/resolve-flags.js';
import type { Run } from '../../../engine/run.js';
import { listAlternatives } from '../../../issues/choices.js';
import { keysOf } from '../../../issues/draft-path.js';
import type { Offer } from '../../../issues/wanted.js';
import { isObject, readProperty } from '../../../values/properties.js';
import { wantedBy } from '../wanted-by.js';
import { inputFormsOf } from './input-forms.js';

/** What the one issue names for an input that was meant for no branch. */
export function offerOf(branches: readonly Node[]): Offer {
  const forms = branches.flatMap((branch) => inputFormsOf(branch));
  if (forms.every(({ values }) => values)) return { choices: [...new Set(forms.flatMap(({ values }) => values!))] };
  const expected = listAlternatives([...new Set(branches.map((branch) => branch.print(0)))]);
  return { wanted: branches.flatMap((branch) => wantedBy(branch)), expected };
}

const keysOfBranch = /* @__PURE__ */ new WeakMap<Node, readonly string[]>();

function keysPresent(branch: Node, input: unknown): number {
  if (!isObject(input)) return 0;
  let keys = keysOfBranch.get(branch);
  if (!keys)
    keysOfBranch.set(
      branch,
      (keys = [...new Set(inputFormsOf(branch).flatMap(({ fields = [] }) => fields.map(({ key }) => key)))]),
    );
  return keys.filter((key) => readProperty(input, key) !== undefined).length;
}

/** How far into the input the shallowest issue lies. */
function reach(trial: Run): number {
  return trial.issues!.reduce((least, { path }) => Math.min(least, path.length), Infinity);
}

function best<T>(items: T[], score: (item: T) => number): T[] {
  if (items.length === 1) return items;
  const scores = items.map(score);
  const top = scores.reduce((a, b) => Math.max(a, b));
  return items.filter((_, index) => scores[index] === top);
}

/**
 * How likely it is that a trial was meant, by the keys that it objects to. Another library's schema declares no keys to Kit,
 * but one that was meant takes the input's tag, which usually comes first, and misses none.
 */
function likelihood(trial: Run, keys: readonly string[]): number {
  const refused = new Set(trial.issues!.map(({ path }) => keysOf(path, 1)[0]));
  const places = keys.flatMap((key, index) => (refused.has(key) ? [index] : []));
  return (places[0] ?? Infinity) + (places.length === refused.size ? keys.length : 0);
}

function sameIssues(a: Run, b: Run): boolean {
  return a.count === b.count && a.issues!.every((draft, index) => sameIssue(draft, b.issues![index]!));
}

/**
 * The failed trial that the input was evidently meant for. For an object or an array, that is the one that
 * declares most of its keys, then got furthest in, then has the fewest issues. A tie names none, unless all say the same.
 */
export function meantTrial(branches: readonly Node[], trials: readonly Run[], input: unknown): Run | undefined {
  let candidates = trials.map((trial, index) => ({ trial, keys: keysPresent(branches[index]!, input) }));
  if (typeof input === 'object' && input !== null) {
    candidates = best(candidates, ({ keys }) => keys);
    candidates = best(candidates, ({ trial }) => reach(trial));
    const foreign = !candidates[0]!.keys && branches.some((branch) => resolveFlags(branch) & FOREIGN);
    if (foreign) candidates = best(candidates, ({ trial }) => likelihood(trial, Object.keys(input)));
    const evident = candidates[0]!.keys > 0 || candidates.some(({ trial }) => trial.issues![0]!.code !== 'required');
    if (evident) candidates = best(candidates, ({ trial }) => -trial.count);
  }
  const first = candidates[0]!.trial;
  return candidates.every(({ trial }) => trial === first || sameIssues(first, trial)) ? first : undefined;
}
