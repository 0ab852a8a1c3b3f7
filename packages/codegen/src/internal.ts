// For the command and the editor, and not for users. Like `source.ts`, it imports neither TypeScript nor Node.
export { dataSource, type DataOptions } from './data/data-source.js';
export { documentSource, type DocumentOptions } from './json-schema/document-source.js';
export { headerFor, isGenerated, originOf } from './print/header.js';
export { FLAVOURS, type Flavour } from './print/plan.js';
