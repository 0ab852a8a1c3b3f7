import type { Issue } from './issue.js';
import { issueLine } from './readable.js';

/**
 * One line for each issue, as `path: message`. It is safe to print: control characters are escaped, and very long
 * keys, paths and messages are cut.
 */
export function formatIssues(issues: readonly Issue[]): string {
  return issues.map(issueLine).join('\n');
}
