export { typeFilter as default } from '../../defaults/type-filter.js';
