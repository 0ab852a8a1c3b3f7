import { baseOf, type CheckNode, type Node } from '@kit/core/internal';
import { checkSchema } from './checks.js';
import type { JsonSchema } from './json.js';

const TIDYING = /^(?:trim|toLowerCase|toUpperCase)$/;
const ATOM = "[\\w!#$%&'*+/=?^`{|}~-]+";
const LABEL = '[A-Za-z\\d]+(?:-+[A-Za-z\\d]+)*';

/** Whether a node only tidies text, which it cannot fail to do. */
export function tidies(node: Node): boolean {
  return node.kind === 'convert' && TIDYING.test(node.print(0));
}

/** The names of the conversions in a node, if all of them only tidy text. */
function tidyingsOf(node: Node): string[] | undefined {
  if (node.passive) return [];
  if (tidies(node)) return [node.print(0)];
  if (!['pipe', 'checked', 'message'].includes(node.kind)) return undefined;
  const [first, second] = [tidyingsOf(node.inner!), node.next ? tidyingsOf(node.next) : []];
  return first && second && [...first, ...second];
}

function trimmedLength({ min, max }: { min?: number; max?: number }): JsonSchema {
  // Each part can match in one way only, which keeps the time linear.
  const rest = max! > 1 ? `(?:[\\s\\S]{0,${max! - 2}}\\S)?` : '';
  if (min === undefined) return { pattern: max ? `^\\s*(?:\\S${rest}\\s*)?$` : '^\\s*$' };
  return min ? { minLength: min, pattern: min > 1 ? `\\S[\\s\\S]{${min - 2},}\\S` : '\\S' } : {};
}

/** The input that passes a check once `inner` has trimmed it or changed its case, or nothing if that cannot be said. */
export function tidiedSchema(inner: Node, step: Node): JsonSchema | undefined {
  const tidyings = tidyingsOf(inner);
  const { definition } = baseOf(step) as Partial<CheckNode>;
  if (!tidyings?.length || !definition) return undefined;
  const own = checkSchema(definition);
  const trimmed = tidyings.includes('trim');
  if (definition.rule === 'size') return trimmed ? trimmedLength(definition.params) : own;
  if (own?.format !== 'email') return undefined;
  return trimmed ? { anyOf: [own, { pattern: `^\\s*${ATOM}(?:\\.${ATOM})*@${LABEL}(?:\\.${LABEL})+\\s*$` }] } : own;
}
