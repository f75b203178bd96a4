export { map as default } from '../../../defaults/handlers.js';
