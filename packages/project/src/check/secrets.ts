import type { Issue } from '@kit/core';

/** The codes of Kit's own checks, whose messages never hold a value. */
const BUILT_IN = /^(?:required|invalid_(?:type|value|format|key)|too_\w+|not_\w+|unknown_key|no_match|ambiguous)$/;
/** A message that shares this many characters in a row with a value is taken to quote it. */
const TELLING = 5;

/** A message with `***` for each part of it that comes from a value, in any letter case. */
function masked(message: string, values: readonly string[]): string {
  const text = values.join('\n').toLowerCase();
  const whole = new Set(values.map((value) => value.trim().toLowerCase()));
  const hidden = new Set<number>();
  for (let start = 0; start + TELLING <= message.length; start++) {
    if (!text.includes(message.slice(start, start + TELLING).toLowerCase())) continue;
    for (let at = start; at < start + TELLING; at++) hidden.add(at);
  }
  return message
    .replace(/[^]/g, (unit, at: number) => (hidden.has(at) ? (hidden.has(at - 1) ? '' : '***') : unit))
    .replace(/[^\s"'`,:;()]+/g, (word) => (whole.has(word.toLowerCase()) ? '***' : word));
}

/**
 * An issue of a .env file, with nothing of any value. A callback or another library may quote one in its message,
 * and the keys below a variable are a part of one.
 */
export function withoutSecrets({ path, code, message }: Issue, variables: unknown): Issue {
  const values = Object.values(variables as Record<string, string>);
  return { path: path.slice(0, 1), code, message: BUILT_IN.test(code) ? message : masked(message, values) };
}
