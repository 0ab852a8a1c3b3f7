import type { Node } from '../../../engine/node.js';
import type { Run } from '../../../engine/run.js';
import { expectChoice, listAlternatives } from '../../../issues/choices.js';
import { expectation, type Expectation } from '../../../issues/expectation.js';
import type { MessageOption } from '../../../issues/issue.js';
import { problem } from '../../../issues/problem.js';
import { didYouMean, suggest } from '../../../issues/suggest.js';
import { isObject, readProperty } from '../../../values/properties.js';
import { inputFormsOf } from './input-forms.js';

/** The one issue for an input that was meant for no branch. */
export function expectBranch(branches: readonly Node[], option?: MessageOption): Expectation {
  const forms = branches.flatMap((branch) => inputFormsOf(branch));
  if (forms.every(({ values }) => values))
    return expectChoice([...new Set(forms.flatMap(({ values }) => values!))], option);
  const expected = listAlternatives([...new Set(branches.map((branch) => branch.print(0)))]);
  const choices = forms.flatMap(({ values = [] }) => values);
  const plain = expectation(expected, option, 'no_match');
  return (input) => {
    const suggestion = choices.includes(input) ? undefined : suggest(input, choices);
    if (suggestion === undefined) return plain(input);
    const params = { expected, received: 'string', suggestion };
    return problem('no_match', `Expected ${expected}${didYouMean(suggestion)}`, params, option);
  };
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

function best<T>(items: readonly T[], score: (item: T) => number): T[] {
  const scores = items.map(score);
  const top = scores.reduce((a, b) => Math.max(a, b));
  return items.filter((_, index) => scores[index] === top);
}

function sameIssues(a: Run, b: Run): boolean {
  return a.issues!.every(({ code, message, path }, index) => {
    const other = b.issues![index]!;
    return (
      code === other.code &&
      message === other.message &&
      path.length === other.path.length &&
      path.every((key, at) => key === other.path[at])
    );
  });
}

/**
 * The failed trial that the input was evidently meant for. For an object or an array, that is the one that
 * declares most of its keys, then got furthest in, then has the fewest issues. A tie names none, unless all say the same.
 */
export function meantTrial(branches: readonly Node[], trials: readonly Run[], input: unknown): Run | undefined {
  let rivals = trials.map((trial, index) => ({ trial, keys: keysPresent(branches[index]!, input) }));
  if (typeof input === 'object' && input !== null) {
    rivals = best(rivals, ({ keys }) => keys);
    rivals = best(rivals, ({ trial }) => reach(trial));
    const evident = rivals[0]!.keys > 0 || rivals.some(({ trial }) => trial.issues![0]!.code !== 'required');
    if (evident) rivals = best(rivals, ({ trial }) => -trial.count);
  }
  const first = rivals[0]!.trial;
  return rivals.every(({ trial }) => trial.count === first.count && sameIssues(first, trial)) ? first : undefined;
}
