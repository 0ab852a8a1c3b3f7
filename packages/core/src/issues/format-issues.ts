import { dotPath } from './dot-path.js';
import type { Issue } from './issue.js';

/** One line for each issue, as `path: message`. Control characters are escaped, so it is safe to print. */
export function formatIssues(issues: readonly Issue[]): string {
  return issues
    .map(({ path, message }) =>
      (path.length ? `${dotPath(path)}: ${message}` : message).replace(
        /[\p{Cc}\p{Bidi_C}\u2028\u2029]/gu,
        (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
      ),
    )
    .join('\n');
}
