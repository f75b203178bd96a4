export { call as default } from '../../../facades/type-filter/handlers/call.js';
