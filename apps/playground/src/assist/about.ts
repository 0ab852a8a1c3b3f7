import { inspect as print, isDeepStrictEqual } from 'node:util';
import type { Description } from '@kit/core';
import { shorten } from '@kit/core/internal';
import type { About } from '../protocol.js';
import { inputOf } from './branches.js';
import type { Part } from './parts.js';
import { limitText, typeText } from './type-text.js';

const LONGEST_DESCRIPTION = 4000;
const LONGEST_DEFAULT = 300;

function valueText(value: unknown): string {
  try {
    const json = JSON.stringify(value);
    if (isDeepStrictEqual(JSON.parse(json), value)) return json;
  } catch {
    // It has no JSON.
  }
  return print(value, { breakLength: Infinity, compact: true });
}

/** The title and the description of the first of these that has either. */
export function descriptionOf(parts: readonly (Description | undefined)[]): string | undefined {
  for (const { meta } of parts.filter((part) => !!part)) {
    const texts = new Set([meta.title, meta.description].filter((text) => typeof text === 'string' && text !== ''));
    if (texts.size > 0) return shorten([...texts].join('\n\n'), LONGEST_DESCRIPTION);
  }
  return undefined;
}

/** Whether a key with these parts must be there. */
export function isRequired(parts: readonly Part[]): boolean {
  const demands = ({ description }: Part): boolean => !description.optional;
  return parts.every(demands) || parts.some((part) => part.certain && demands(part));
}

/** The parts whose type is shown: the most telling of those that apply for certain, or else all that may. */
function typed(parts: readonly Part[]): Description[] {
  const known = parts.filter(({ description }) => description.kind !== 'unknown');
  const certain = known.filter((part) => part.certain).map(({ description }) => description);
  const best = certain.findLast((part) => 'values' in part) ?? certain[0];
  return best ? [best] : (known.length > 0 ? known : parts).map(({ description }) => description);
}

/** What there is to say of a value. Its parts come first as declared, then any that they unfold to. */
export function aboutOf(declared: readonly Part[], unfolded: readonly Part[] = []): About {
  const shown = typed(declared);
  const sides = (part: Description): Description[] =>
    part.kind === 'conversion' ? [part, part.from, part.to] : [part];
  const all = [...declared, ...unfolded.filter(({ certain }) => certain)].flatMap((part) => sides(part.description));
  const filled = all.find((part) => 'default' in part);
  const limits = shown.length === 1 ? inputOf(shown[0]!).checks.flatMap((check) => limitText(check) ?? []) : [];
  return {
    type: typeText(shown),
    description: descriptionOf(all),
    // A factory is the user's code, and what it gives now says little of what it will give.
    default: filled && (filled.defaultIsFactory ? '(computed)' : shorten(valueText(filled.default), LONGEST_DEFAULT)),
    limits: limits.join(', ') || undefined,
    deprecated: declared.every(({ description }) => description.meta.deprecated === true) || undefined,
  };
}
