import { partsOf, type Plan } from '../print/plan.js';

/** The objects that Kit's `and` looks at in one of its sides: those that the value, or an item of a list, may reach. */
function objectsReached(start: Plan): Plan[] {
  const plans = new Set([start]);
  for (const plan of plans) {
    const inner =
      plan.kind === 'reference' ? [plan.to.plan] : plan.kind === 'object' && plan.base ? [plan.base.plan] : [];
    const own = /^(?:object|record|not)$/.test(plan.kind) ? { kind: 'unknown' as const, steps: plan.steps } : plan;
    for (const part of [...inner, ...partsOf(own)]) plans.add(part);
  }
  return [...plans].filter(({ kind }) => /^(?:object|record|json|call)$/.test(kind));
}

function keysOf(plan: Plan): readonly string[] {
  return plan.kind === 'object' ? plan.fields.map(({ key }) => key) : plan.kind === 'call' ? (plan.keys ?? []) : [];
}

function limitsKeys(plan: Plan): boolean {
  if (plan.kind === 'record') return plan.key.kind !== 'string' || Boolean(plan.key.steps?.length);
  return plan.kind === 'object' && (plan.unknownKeys === 'strict' || plan.rest !== undefined);
}

/** Whether a plan has something to say about keys that it does not declare. */
export function isClosed(plan: Plan): boolean {
  return objectsReached(plan).some(limitsKeys);
}

function widens(closed: Plan, other: Plan): boolean {
  if (!limitsKeys(closed)) return false;
  if (other.kind === 'record' || other.kind === 'json')
    return closed.kind === 'object' && closed.unknownKeys === 'strict';
  const own = new Set(keysOf(closed));
  return keysOf(other).some((key) => !own.has(key));
}

/** Whether Kit's `and` would take more than `allOf` does: it lets an object have the keys of the other side, at any depth. */
export function clashes(first: Plan, second: Plan): boolean {
  const seen = new Map<Plan, Set<Plan>>();
  const objectsClash = (a: Plan, b: Plan): boolean => {
    if (seen.get(a)?.has(b)) return false;
    seen.set(a, (seen.get(a) ?? new Set<Plan>()).add(b));
    if (widens(a, b) || widens(b, a)) return true;
    if (a.kind !== 'object' || b.kind !== 'object') return false;
    const twins = new Map(b.fields.map(({ key, value }) => [key, value]));
    return a.fields.some(({ key, value }) => twins.has(key) && clash(value, twins.get(key)!));
  };
  const clash = (a: Plan, b: Plan): boolean => {
    const theirs = objectsReached(b);
    return theirs.length > 0 && objectsReached(a).some((ours) => theirs.some((other) => objectsClash(ours, other)));
  };
  return clash(first, second);
}
