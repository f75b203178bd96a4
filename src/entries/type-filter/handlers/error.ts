export { error as default } from '../../../facades/type-filter/handlers/error.js';
