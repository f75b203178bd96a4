export { compile, type CompileOptions } from '../operations/compile/compile.js';
