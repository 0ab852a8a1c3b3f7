// What a compiled module may need of this package. See core's `runtime.ts`.
export { formatCheck } from './import/formats/formats.js';
export { CheckpointNode } from './import/kinds/checkpoint.js';
export { FillingNode } from './import/kinds/filling.js';
export { ImportedNode } from './import/kinds/imported.js';
export { hidesNothing, PropertiesNode } from './import/kinds/properties.js';
export { subschemaOf } from './import/nodes.js';
export { choiceNode, isAmong, typeNode } from './import/values.js';
export { haltAtLimit, Memory } from './import/verdict/memory.js';
