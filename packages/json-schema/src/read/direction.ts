import { withConjuncts, type Rules } from './rules.js';

/** Which way the data of an API travels. */
export type Direction = 'request' | 'response';

const WITHHELD = {
  request: ['readOnly', 'Is read-only, so a request must not have it'],
  response: ['writeOnly', 'Is write-only, so a response must not have it'],
} as const;

/** The rules that change once some keys are not required. Other schemas may share a subschema, so that is copied. */
function relaxed(rules: Rules, keys: ReadonlySet<string>, copies: Map<Rules, Rules>): Rules {
  const copyOf = (part: Rules): Rules => {
    if (copies.has(part)) return copies.get(part)!;
    copies.set(part, part);
    const changes = relaxed(part, keys, copies);
    // A checkpoint's number stands for one verdict. Any loop goes on through the original.
    const { checkpoint: _checkpoint, loop: _loop, ...kept } = part;
    if (Object.keys(changes).length) copies.set(part, { ...kept, ...changes });
    return copies.get(part)!;
  };
  const changes: Rules = {};
  if (rules.required?.some((key) => keys.has(key))) changes.required = rules.required.filter((key) => !keys.has(key));
  for (const name of ['references', 'allOf'] as const) {
    const parts = rules[name]?.map(copyOf);
    if (parts?.some((part, at) => part !== rules[name]![at])) changes[name] = parts;
  }
  return changes;
}

/** Forbids the properties that do not travel in a direction, and stops requiring them. */
export function applyDirection(all: readonly Rules[], direction: Direction): void {
  const [mark, reason] = WITHHELD[direction];
  const isMarked = (part: Rules): boolean =>
    withConjuncts(part).some(({ annotations }) => annotations?.[mark] === true);
  for (const rules of all) {
    const marked = [...(rules.properties ?? [])].filter(([, part]) => isMarked(part));
    if (marked.length) rules.withheld = new Map(marked.map(([key]) => [key, reason]));
  }
  for (const rules of all)
    if (rules.withheld)
      rules.properties = new Map(
        Array.from(rules.properties!, ([key, part]) => [key, rules.withheld!.has(key) ? { never: true } : part]),
      );
  // One side of an `allOf` may require what another declares.
  for (const rules of all) {
    const keys = new Set(withConjuncts(rules).flatMap(({ withheld }) => [...(withheld?.keys() ?? [])]));
    if (keys.size) Object.assign(rules, relaxed(rules, keys, new Map([[rules, rules]])));
  }
}
