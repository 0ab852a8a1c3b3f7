import { isKind } from '../../engine/kind.js';
import { baseOf, type Node } from '../../engine/node.js';
import type { Wanted } from '../../issues/alternative.js';
import type { CheckNode } from '../leaves/check.js';
import type { TypeNode } from '../leaves/type.js';
import { fitsForm, inputFormsOf, onlyFills } from './union/input-forms.js';

/** A message has room for ten alternatives, and shared branches may double their number at each level. */
const MOST_VISITED = 2000;

function bothWanted(first: readonly Wanted[], second: readonly Wanted[]): Wanted[] {
  const both = (a: Wanted, b: Wanted): Wanted => ({
    type: a.type ?? b.type,
    name: a.name ?? b.name,
    value: a.value ?? b.value,
    keys: [...new Set([...(a.keys ?? []), ...(b.keys ?? [])])],
    checks: [...(a.checks ?? []), ...(b.checks ?? [])],
  });
  const family = ({ type }: Wanted): string | undefined => (type === 'integer' ? 'number' : type);
  if (first.length * second.length > MOST_VISITED) return [...first];
  return first.flatMap((a) =>
    second.filter((b) => !a.type || !b.type || family(a) === family(b)).map((b) => both(a, b)),
  );
}

/** What a node takes, as the alternatives that a message can name. */
export function wantedBy(root: Node): Wanted[] {
  const above: Node[] = [];
  let visited = 0;
  const visit = (node: Node): Wanted[] => {
    if (above.includes(node) || ++visited > MOST_VISITED) return [];
    above.push(node);
    const wanted = own(node);
    above.pop();
    return wanted;
  };
  const own = (node: Node): Wanted[] => {
    if (node.alternatives) return node.alternatives();
    const { values, branches, sides, inner, next, steps = [], passes = [], fields, gives } = node;
    if (values) return values.map((value) => ({ value: [value] }));
    if (gives === 'json') return [{ name: 'a JSON value' }];
    if (branches) return branches.flatMap(visit);
    if (sides) return sides.map(visit).reduce(bothWanted);
    if (inner) {
      if (next && (onlyFills(inner) || inner.kind === 'readAs')) return visit(next);
      // What follows a conversion is said of its result, as "an email address" is after `trim`.
      const later = [...steps, ...(next?.passive ? [next] : [])];
      const converts = !inner.passive && (baseOf(inner).next?.gives ?? 'string') !== 'string';
      const wanted = (converts ? [] : later).map(visit).reduce(bothWanted, visit(inner));
      return passes.includes(null) ? [...wanted, { type: 'null' }] : wanted;
    }
    if (isKind<CheckNode>(node, 'check')) {
      const { rule, code, params, expected: words } = node.definition;
      if (code !== 'invalid_type') return [{ checks: [{ code, params, words }] }];
      return [{ name: rule === 'fractional' ? 'a number with a fraction' : 'an integer' }];
    }
    if (node.kind === 'hasKey') return [{ keys: [(node as Node & { required: string }).required] }];
    const keys = fields?.filter((field) => !inputFormsOf(field.node).some((form) => fitsForm(form, undefined)));
    if (keys) return [{ type: 'object', keys: keys.map(({ key }) => key) }];
    if (isKind<TypeNode>(node, 'type') && node.definition.of) return [{ name: gives }];
    return [{ type: node.type === 'string' ? 'string' : gives === 'unknown' ? undefined : gives }];
  };
  return visit(root);
}
