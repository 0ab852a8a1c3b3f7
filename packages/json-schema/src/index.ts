export type { JsonSchema, Target } from './export/json.js';
export { toJsonSchema, type ExportOptions } from './export/to-json-schema.js';
export { withJsonSchema, type WithJsonSchema } from './export/with-json-schema.js';
export { fromJsonSchema, type ImportOptions } from './import/from-json-schema.js';
export type { Dialect } from './read/dialects.js';
