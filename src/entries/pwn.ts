export { pwn as default } from '../defaults/pwn.js';
