export { callRecheck as default } from '../../../defaults/handlers.js';
