import { isBare, opened, type Definition, type ObjectKind, type Plan } from '../print/plan.js';

/** The objects that a value must all be, if the plan is nothing but such objects, joined. */
function objectsIn(plan: Plan, seen: readonly Definition[] = []): Plan<ObjectKind>[] | undefined {
  if (plan.nullable === true || plan.absence) return undefined;
  const named = (to: Definition): Plan<ObjectKind>[] | undefined =>
    seen.includes(to) ? undefined : objectsIn(to.plan, [...seen, to]);
  const lists = (plan.steps ?? []).map(({ name, subject }) =>
    !subject ? [] : name === 'and' ? objectsIn(subject, seen) : undefined,
  );
  if (plan.kind === 'reference') lists.unshift(named(plan.to));
  else if (plan.kind === 'object') lists.unshift(plan.base ? named(plan.base) : [], [plan]);
  else
    lists.unshift(plan.kind === 'union' && plan.branches.length === 1 ? objectsIn(plan.branches[0]!, seen) : undefined);
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

/** The values of a key that must be there, if they are listed. */
function tagValues(plan: Plan, depth = 0): readonly string[] | undefined {
  if (plan.nullable === true || plan.absence || plan.steps?.length || depth > 8) return undefined;
  return plan.kind === 'reference'
    ? tagValues(plan.to.plan, depth + 1)
    : plan.kind === 'enum'
      ? plan.values
      : undefined;
}

/** The first key whose value tells objects apart. */
export function tagOf(branches: readonly Plan[], preferred?: string): string | undefined {
  const fields = branches.map((branch) => objectsIn(branch)?.flatMap((object) => object.fields) ?? []);
  return [...(preferred === undefined ? [] : [preferred]), ...fields[0]!.map(({ key }) => key)].find((tag) => {
    const lists = fields.map((own) =>
      own.flatMap(({ key, value }) => (key === tag ? [tagValues(value)] : [])).filter(Boolean),
    );
    // Cases are named by their text, so 1 and '1' would be one.
    const names = lists.flat(2).map((source) => source!.replace(/^'|'$/g, ''));
    return lists.every((list) => list.length === 1) && new Set(names).size === names.length;
  });
}

/** `Base.extend({ ... })` for a named object and one with other keys, where unknown keys pass both. */
export function asExtension(base: Plan, more: Plan): Plan | undefined {
  if (base.kind !== 'reference' || !isBare(base) || more.kind !== 'object' || !isBare(more)) return undefined;
  const objects = opened(base.to.plan).kind === 'object' && objectsIn(base);
  if (
    !objects ||
    [...objects, more].some(({ unknownKeys, rest, steps }) => unknownKeys !== 'loose' || (rest ?? steps?.length))
  )
    return undefined;
  const taken = new Set(objects.flatMap(({ fields }) => fields.map(({ key }) => key)));
  return more.fields.some(({ key }) => taken.has(key)) ? undefined : { ...more, base: base.to };
}
