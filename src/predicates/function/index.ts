export { isFunction } from './function.js';
export { isClass } from './class.js';
export { isAsyncFunction } from './async-function.js';
export { isGeneratorFunction } from './generator-function.js';
export { isAsyncGeneratorFunction } from './async-generator-function.js';
export { isBoundFunction } from './bound-function.js';
export { isGeneratorObject } from './generator-object.js';
export { isAsyncGeneratorObject } from './async-generator-object.js';
