export * from './issues.js';
export * from './random-values.js';
export * from './random.js';
export * from './snapshot.js';
