// For Kit's own packages, and not for users.
export type { JsonType, Rules } from './read/rules.js';
