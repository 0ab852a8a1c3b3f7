export type { Dialect } from './import/rules.js';
