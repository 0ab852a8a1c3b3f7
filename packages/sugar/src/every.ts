import * as core from '@kit/core/internal';
import type { AllOf, AnyCheck, AnySchema, Check, Infer, NotARule } from '@kit/core/internal';
import { Expression } from './expression.js';

// No list has this type. The later items all run, so none may count on another having passed.
/** Only for the type checker: lets a `validator` in `every` infer its value from the first item. */
export type EveryHint<First> = readonly [
  First,
  ...NoInfer<Check<First extends AnyCheck ? unknown : First extends AnySchema ? Infer<First> : unknown>>[],
] & { readonly '~hint': true };

/** Adds a test beside the node's others, without its own test of the type if the node has settled that. */
function beside(node: core.Node, test: core.Operand): core.Node {
  return (test.after?.(node) ?? [test]).reduce(core.withStep, node);
}

/** The first item, as a node that fails only where the others could not judge the value. */
function opening(first: core.Operand, others: readonly core.Node[]): core.Node {
  const base = core.baseOf(first);
  if (!first.passive || base.kind === 'type') return first;
  const types = others.map(core.baseOf).filter(({ kind }) => kind === 'type');
  const cases = core.asKind<core.StandaloneNode>(base, 'standalone')?.cases;
  if (cases) {
    const shared = types.find((type) => (base as core.Operand).after!(type));
    return beside(shared ?? core.standalone(cases.map(([type]) => [type])), first);
  }
  // A function of the user's was promised the type that the first item gives.
  const promises = base.kind !== 'refine' && base.kind !== 'not' && core.flagsOf(others) & core.CALLS;
  return promises ? first : beside(types[0] ?? new core.TypeNode(core.UNKNOWN), first);
}

/**
 * Like `all`, but reports every failure, as a password's rules need. A value of the wrong type is one issue.
 * Only the first item may be a shape or a conversion, and the others then judge its output.
 */
export function every<const T extends readonly ((AnySchema | AnyCheck) & NotARule)[], First = unknown>(
  tests: T | EveryHint<First>,
): Expression<AllOf<T>[0], AllOf<T>[1], AllOf<T>[2]> {
  const listed: boolean = Array.isArray(tests);
  core.demand(listed, 'Expected a list of schemas');
  const [first, ...others] = (tests as T).map(core.toLink);
  core.demand(first, 'Expected at least one schema');
  core.demand(
    others.every(({ passive }) => passive),
    'Only the first item of every may build or change the value: write a.and(b).and(every([...]))',
  );
  return new Expression(others.reduce(beside, opening(first, others)));
}
