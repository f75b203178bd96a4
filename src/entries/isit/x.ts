export { extendIsit as default } from '../../defaults/isit-x.js';
