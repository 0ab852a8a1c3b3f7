export { migrate, type Change, type Migration, type Note } from './migrate.js';
