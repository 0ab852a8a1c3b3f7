export { formatOf, type Format } from './format.js';
export { parseSource } from './parse-source.js';
export type { Position, Range, Source, SourceDocument, SourceError, SourceWarning } from './source.js';
export { streamSource } from './stream-source.js';
