import { demand, type Check, type IssueOptions, type MessageOption } from '@kit/core/internal';
import { asCheck } from '../as-check.js';
import { countBound, Together, type Measure } from './count.js';
import { hasGraphemes } from './grapheme-count.js';

/** Inclusive bounds on a length. At least one is needed. */
export interface LengthOptions extends IssueOptions {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

/** A lone surrogate counts as the three bytes of the replacement character, as in `TextEncoder`. */
function hasBytes(text: string, wanted: number): boolean {
  if (text.length * 3 < wanted) return false;
  let bytes = text.length;
  for (let at = 0; at < text.length && bytes < wanted; at++) {
    const point = text.codePointAt(at)!;
    if (point > 0x7f) bytes += point > 0x7ff ? 2 : 1;
    if (point > 0xffff) at++;
  }
  return bytes >= wanted;
}

function bounded(
  measure: Measure,
  named: { byteLength: typeof byteLength } | { graphemes: typeof graphemes },
  options: LengthOptions | undefined,
  message: MessageOption | undefined = options,
): Check<string> {
  const { min, max } = options ?? {};
  demand(min !== undefined || max !== undefined, `${measure.rule} takes { min }, { max } or both`);
  demand(!(min! > max!), `No value fits a minimum of ${min!} and a maximum of ${max!}`);
  const bound = (side: 'min' | 'max', limit: number): Check<string> =>
    asCheck(countBound(measure, side, limit, message), named, { [side]: limit }, message);
  if (min === undefined) return bound('max', max!);
  if (max === undefined) return bound('min', min);
  return asCheck(new Together([bound('min', min), bound('max', max)]), named, { min, max }, message);
}

/** Bounds a text's length in UTF-8, as a database column or a password hash counts it. */
export function byteLength(options: LengthOptions, message?: MessageOption): Check<string> {
  const measure: Measure = { rule: 'byteLength', type: 'bytes', noun: 'byte', reaches: hasBytes };
  return bounded(measure, { byteLength }, options, message);
}

/** Bounds how many characters a reader sees, so that a flag or a letter with its accents is one. */
export function graphemes(options: LengthOptions, message?: MessageOption): Check<string> {
  const measure: Measure = { rule: 'graphemes', type: 'graphemes', noun: 'character', reaches: hasGraphemes };
  return bounded(measure, { graphemes }, options, message);
}
