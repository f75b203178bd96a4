export { is as default } from '../defaults/is.js';
