export * from '../predicates/index.js';
