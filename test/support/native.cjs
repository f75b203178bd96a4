// Loads the built package as Node does. An import in a test file goes to the source instead.
module.exports = { nativeImport: (path) => import(path), nativeRequire: require };
