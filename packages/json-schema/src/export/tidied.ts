import { asKind, baseOf, isKind, type CheckNode, type ConvertNode, type Node } from '@kit/core/internal';
import { checkSchema } from './checks.js';
import { both } from './combine.js';
import type { JsonSchema } from './json.js';
import { isPlainlyTyped } from './stand-ins.js';
import type { Audience } from './options.js';

const TIDYING = /^(?:trim|toLowerCase|toUpperCase)$/;
const ATOM = "[\\w!#$%&'*+/=?^`{|}~-]+";
const LABEL = '[A-Za-z\\d]+(?:-+[A-Za-z\\d]+)*';

/** Whether a node only tidies text, which it cannot fail to do. */
export function tidies(node: Node): node is ConvertNode {
  return isKind<ConvertNode>(node, 'convert') && TIDYING.test(node.conversion.name);
}

/** The names of the conversions in a node, if all of them only tidy text. */
export function tidyingsOf(node: Node, audience: Audience): string[] | undefined {
  if (node.passive === true || isPlainlyTyped(node, audience)) return [];
  if (tidies(node)) return [node.conversion.name];
  if (!node.next && !node.decorator) return undefined;
  const [first, second] = [tidyingsOf(node.inner!, audience), node.next ? tidyingsOf(node.next, audience) : []];
  return first && second && [...first, ...second];
}

function trimmedPattern(min: number, max: number | undefined): string {
  if (max === undefined) return min > 1 ? `\\S[\\s\\S]{${min - 2},}\\S` : '\\S';
  if (max === 0 || max < min) return min ? '[^\\s\\S]' : '^\\s*$';
  // Each part can match in one way only, which keeps the time linear.
  const rest = max > 1 ? `(?:[\\s\\S]{${Math.max(min - 2, 0)},${max - 2}}\\S)${min > 1 ? '' : '?'}` : '';
  return min ? `^\\s*\\S${rest}\\s*$` : `^\\s*(?:\\S${rest}\\s*)?$`;
}

/** Turns the bounds that `tidiedSchema` noted into one pattern, now that all of them are known. */
export function withTrimmedLength({ minTrimmed = 0, maxTrimmed, ...rest }: JsonSchema): JsonSchema {
  if (!minTrimmed && maxTrimmed === undefined) return rest;
  const pattern = trimmedPattern(minTrimmed as number, maxTrimmed as number | undefined);
  return both(rest, { ...(minTrimmed ? { minLength: minTrimmed } : {}), pattern });
}

/** The input that passes a check once `inner` has trimmed it or changed its case, or nothing if that cannot be said. */
export function tidiedSchema(inner: Node, step: Node, audience: Audience): JsonSchema | undefined {
  const tidyings = tidyingsOf(inner, audience);
  const definition = asKind<CheckNode>(baseOf(step), 'check')?.definition;
  if (!tidyings?.length || !definition) return undefined;
  const own = checkSchema(definition);
  const trimmed = tidyings.includes('trim');
  if (definition.rule === 'size') {
    const { min, max } = definition.params;
    return trimmed ? (min === undefined ? { maxTrimmed: max } : { minTrimmed: min }) : own;
  }
  if (own?.format !== 'email') return undefined;
  return trimmed ? { anyOf: [own, { pattern: `^\\s*${ATOM}(?:\\.${ATOM})*@${LABEL}(?:\\.${LABEL})+\\s*$` }] } : own;
}
