export * from './relation/index.js';
export * from './equality/index.js';
