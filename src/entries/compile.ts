export { compile, type CompileOptions } from '../operations/compile/compile.js';
export { setAutoCompile } from '../operations/compile/hot/permission.js';
