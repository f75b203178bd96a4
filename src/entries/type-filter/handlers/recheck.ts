export { recheck as default } from '../../../defaults/handlers.js';
