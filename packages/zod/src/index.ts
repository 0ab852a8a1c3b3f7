export { toZod } from './to-zod.js';
export type { ZodOf } from './inference.js';
