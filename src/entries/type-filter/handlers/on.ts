export { on as default } from '../../../facades/type-filter/handlers/simple.js';
