export { kit as default } from './plugin.js';
export { swaggerTransform } from './swagger.js';
export type { KitTypeProvider } from './type-provider.js';
