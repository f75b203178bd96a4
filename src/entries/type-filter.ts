export { callRecheck, handler, map, recheck } from '../defaults/handlers.js';
export { typeFilter as default, typeFilter } from '../defaults/type-filter.js';
export { call } from '../facades/type-filter/handlers/call.js';
export { error } from '../facades/type-filter/handlers/error.js';
export * from '../facades/type-filter/handlers/simple.js';
