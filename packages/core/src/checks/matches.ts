import { code, helper, type Code } from '../engine/code.js';
import { inlinePattern } from '../engine/inline-pattern.js';
import { MAX_DEPTH, type Halting } from '../engine/run.js';
import type { Path } from '../issues/issue.js';
import { problem } from '../issues/problem.js';

/** A shorter text cannot fill the stack of the regular expression engine. */
const LONG = 10_000;

/** The path of a text within an input, or the root's if a conversion made it. */
function pathOf(text: string, input: unknown): Path {
  const paths = new Map<unknown, Path>([[input, []]]);
  try {
    for (const [value, path] of paths) {
      for (const [key, part] of Object.entries(typeof value === 'object' ? (value ?? {}) : {})) {
        const place = (): Path => [...path, Array.isArray(value) ? Number(key) : key];
        if (part === text || key === text) return place();
        if (typeof part === 'object' && !paths.has(part) && path.length < MAX_DEPTH) paths.set(part, place());
      }
    }
  } catch {
    // A getter threw.
  }
  return [];
}

/**
 * `pattern.test(text)`. A repeated group can fill the engine's stack on a text of megabytes. Whether that text matches
 * is then unknown, so the run ends: a mere failure would let it pass under `not`.
 */
export function matches(pattern: RegExp, text: string): boolean {
  try {
    return pattern.test(text);
  } catch (error) {
    const haltRun: Halting['haltRun'] = (run, input) => {
      const params = { pattern: String(pattern) };
      run.halt(problem('too_complex', 'The text is too long for its pattern', params), text, pathOf(text, input));
    };
    throw text.length < LONG ? error : Object.assign(new RangeError(), { haltRun });
  }
}

/** `matches` as an expression. Only a group can fill the stack. */
export function inlineMatches(pattern: RegExp, text: Code): Code {
  const quick = inlinePattern(pattern, text);
  return /\)[*+{]/.test(pattern.source)
    ? code`${text}.length < ${LONG} ? ${quick} : ${helper({ matches })}(${pattern}, ${text})`
    : quick;
}
