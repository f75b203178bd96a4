export { no as default } from '../../../facades/type-filter/handlers/simple.js';
