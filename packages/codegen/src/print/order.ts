import { partsOf, type Definition, type Plan } from './plan.js';

function referencesIn(plan: Plan): Definition[] {
  return [...(plan.kind === 'reference' ? [plan.to] : []), ...partsOf(plan).flatMap(referencesIn)];
}

/**
 * The definitions and all that they lead to, each after those that it uses, and those that lead back to themselves.
 * It is Tarjan's search for components, with its own stack, since a chain of references may be long.
 */
export function inOrder(roots: readonly Definition[]): { ordered: Definition[]; recursive: Set<Definition> } {
  const ordered: Definition[] = [];
  const recursive = new Set<Definition>();
  const numbers = new Map<Definition, number>();
  const open: Definition[] = [];
  const path: { definition: Definition; uses: Definition[]; low: number }[] = [];
  const enter = (definition: Definition): void => {
    const uses = [...new Set(referencesIn(definition.plan))].reverse();
    if (uses.includes(definition)) recursive.add(definition);
    path.push({ definition, uses, low: numbers.size });
    numbers.set(definition, numbers.size);
    open.push(definition);
  };
  for (const root of roots) {
    if (!numbers.has(root)) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.uses.pop();
      if (next && numbers.has(next)) top.low = Math.min(top.low, numbers.get(next)!);
      else if (next) enter(next);
      else {
        path.pop();
        ordered.push(top.definition);
        if (top.low < numbers.get(top.definition)!) path.at(-1)!.low = Math.min(path.at(-1)!.low, top.low);
        else {
          const component = open.splice(open.lastIndexOf(top.definition));
          for (const member of component) {
            numbers.set(member, Infinity);
            if (component.length > 1) recursive.add(member);
          }
        }
      }
    }
  }
  return { ordered, recursive };
}
