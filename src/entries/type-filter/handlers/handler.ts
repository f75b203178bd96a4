export { handler as default } from '../../../defaults/handlers.js';
