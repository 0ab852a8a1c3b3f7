export type { JsonSchema, Target } from './export/json.js';
export type { ExportOptions } from './export/options.js';
export { toJsonSchema } from './export/to-json-schema.js';
export { toJsonSchemas, type NamedExportOptions } from './export/to-json-schemas.js';
export type { JsonSchemaConverter } from './export/converters.js';
export { withJsonSchema, type WithJsonSchema } from './export/with-json-schema.js';
export { fromJsonSchema, type ImportOptions } from './import/from-json-schema.js';
export type { Dialect } from './read/dialects.js';
