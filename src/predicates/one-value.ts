// The families whose predicates take no parameters.
export * from './nothing/index.js';
export * from './primitive/index.js';
export * from './number/index.js';
export * from './string/index.js';
export * from './object/index.js';
export * from './collection/index.js';
export * from './function/index.js';
export * from './binary/index.js';
export * from './platform/index.js';
