// The compiler's own share of what a compiled module may need. See core's `runtime.ts`.
export { adopt } from './adopt.js';
export { exactly, itself, standalone, withClear } from './standalone.js';
