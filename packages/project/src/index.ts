export { checkSource, MOST_ISSUES, type Finding, type Verdict } from './check/check-source.js';
export { ModuleError, ProjectError, reasonOf } from './errors.js';
export { disk, realPath, type FileSystem } from './files/file-system.js';
export { expandGlobs } from './files/globs.js';
export { loadSchema, type LoadOptions } from './schemas/load-schema.js';
export { chooseExport, loadModule, type SchemaModule } from './schemas/module.js';
export { isModule, parseReference, type SchemaReference } from './schemas/reference.js';
