export { isit as default } from '../defaults/isit.js';
